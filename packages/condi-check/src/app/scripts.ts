import path from 'node:path'
import ts from 'typescript'
import { isInside } from '../folders.js'
import { isBuiltScript } from './guesses.js'

const SCRIPT = /\.([cm]?js|jsx)$/
const TYPED_PATTERN = /(?<=\*)\.[cm]?tsx?$/
const BUILD_FOLDERS = ['dist', 'build', 'coverage']
const OF_A_SERVER = /^(express|fastify|condi)(\/|$)/

/**
 * The app's JavaScript files, which a tsconfig.json without `allowJs` does not list. They are those
 * in the places that it includes, and a server that stands beside it. What it excludes stays out.
 */
export function unlistedScripts(
  config: string,
  { options, raw }: ts.ParsedCommandLine,
  disk: ts.ParseConfigHost,
): string[] {
  if (options.allowJs ?? options.checkJs) return []
  const folder = path.dirname(config)
  const list = (include: string[]) =>
    ts
      .parseJsonConfigFileContent(
        { include, exclude: raw.exclude, compilerOptions: { allowJs: true } },
        disk,
        folder,
      )
      .fileNames.filter((file) => SCRIPT.test(file) && !file.endsWith('.min.js'))
  const patterns: unknown[] = Array.isArray(raw.include) ? raw.include : raw.files ? [] : ['**/*']
  const included = new Set(list(patterns.map((one) => `${one}`.replace(TYPED_PATTERN, ''))))
  const outputs = [...BUILD_FOLDERS, options.outDir ?? []]
    .flat()
    .map((one) => path.resolve(folder, one))
    .filter((one) => !isInside(one, folder))
  const isOutput = (file: string) => outputs.some((one) => isInside(one, file))

  return [...new Set([...included, ...list(['*'])])].filter((file) => {
    const text = isOutput(file) ? undefined : disk.readFile(file)
    if (text === undefined || isBuiltScript(text)) return false
    const imports = ts.preProcessFile(text, true, true).importedFiles.map((one) => one.fileName)
    // A launcher would bring in the built app as a second copy.
    if (imports.some((name) => name.startsWith('.') && isOutput(path.join(file, '..', name))))
      return false
    if (!included.has(file)) return imports.some((name) => OF_A_SERVER.test(name))
    // A script that neither imports nor exports is for the browser.
    return imports.length > 0 || /\bexports?\b/.test(text)
  })
}
