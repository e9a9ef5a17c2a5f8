// npm run bench [-- name [words]]. Each benchmark gets a fresh process.
import { spawnSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'

const BENCHMARKS = ['async', 'rules', 'check', 'editor', 'requests', 'shared', 'guards', 'table']
const [wanted, ...args] = process.argv.slice(2)
if (wanted && !BENCHMARKS.includes(wanted)) {
  console.error(`Name one of ${BENCHMARKS.join(', ')}, or none to run them all.`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
for (const name of wanted ? [wanted] : BENCHMARKS) {
  const file = fileURLToPath(new URL(`${name}.js`, import.meta.url))
  const { status } = spawnSync(process.execPath, ['--expose-gc', file, ...args], {
    stdio: 'inherit',
  })
  if (status !== 0) process.exit(1)
}
