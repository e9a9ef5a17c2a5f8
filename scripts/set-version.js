// Sets the version of each package, and of each tarball that the docs name. Run it from the root.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'

const VERSION = String.raw`\d+\.\d+\.\d+(?:-[\w.]+)?`
const IN_MANIFEST = new RegExp(`(?<=^  "version": ")${VERSION}`, 'm')
const IN_TARBALL = new RegExp(String.raw`(?<=\bcondi(?:-check)?-)${VERSION}(?=\.tgz)`, 'g')

const [version = '', ...others] = process.argv.slice(2)
if (!new RegExp(`^${VERSION}$`).test(version) || others.length > 0) {
  console.error('Give one version, as in: npm run set-version 1.2.0')
  process.exit(2)
}

const inside = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`)
const packages = ['.', ...inside('packages')]
const manifests = packages.map((folder) => `${folder}/package.json`)
const pages = [...packages.map((folder) => `${folder}/README.md`), ...inside('docs')]

for (const file of manifests.filter(existsSync)) setIn(file, IN_MANIFEST)
for (const file of pages.filter((file) => file.endsWith('.md') && existsSync(file))) {
  setIn(file, IN_TARBALL)
}

function setIn(file, pattern) {
  const before = readFileSync(file, 'utf8')
  const after = before.replace(pattern, version)
  if (after === before) return
  writeFileSync(file, after)
  console.log(`Set ${version} in ${file}`)
}
