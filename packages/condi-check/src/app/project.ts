import path from 'node:path'
import ts from 'typescript'
import { Misuse } from '../errors.js'
import type { FileStore } from '../file-store.js'
import { PRELUDE } from '../markers.js'
import { compilerHost, configHost, type HostFactory } from './compiler-host.js'
import type { Location } from './locate.js'

export interface Project {
  folder: string
  store: FileStore
  host: ts.CompilerHost
  program: ts.Program
  checker: ts.TypeChecker
  /** The app's own source files, each after those that it imports. */
  files: ts.SourceFile[]
}

interface Sources {
  fileNames: string[]
  options: ts.CompilerOptions
}

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs']
const NOT_SOURCE = ['**/node_modules', '**/*.min.js', 'dist', 'build', 'coverage']
const TEST_FILE = /(^|\/)(tests?|test[-_]?utils|__tests__|__mocks__)\/|\.(test|spec)\.[cm]?[jt]sx?$/
const CANNOT_READ_FILE = 5083
const FILE_NOT_FOUND = 6053

export function isSourceFile(file: string): boolean {
  return EXTENSIONS.includes(path.extname(file))
}

/** With `oldProgram`, the compiler keeps what it knows of the files that the host gives it again. */
export function loadProject(
  { folder, config, store }: Location,
  createHost: HostFactory = compilerHost,
  oldProgram?: ts.Program,
): Project {
  const disk = configHost(store)
  const sources = config ? readConfig(config, disk) : scanFolder(folder, disk)
  const options = { ...sources.options, allowJs: true, noEmit: true, maxNodeModuleJsDepth: 0 }
  // Tests build apps of their own, with helpers and templates that no visitor meets.
  const rootNames = sources.fileNames.filter(
    (file) => !TEST_FILE.test(path.relative(folder, file).replaceAll(path.sep, '/')),
  )
  const prelude = path.join(folder, 'condi-check.d.ts').replaceAll(path.sep, '/')
  const host = withPrelude(createHost(options, store), prelude)
  const program = ts.createProgram({
    rootNames: [...rootNames, prelude],
    options,
    host,
    oldProgram,
  })
  const files = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !file.fileName.endsWith('.json'))
    .filter((file) => !program.isSourceFileFromExternalLibrary(file))
  return { folder, store, host, program, checker: program.getTypeChecker(), files }
}

/** The prelude declares the markers for the templates' code, and is on no disk. */
function withPrelude(host: ts.CompilerHost, prelude: string): ts.CompilerHost {
  const getSourceFile: ts.CompilerHost['getSourceFile'] = (name, language, ...rest) =>
    name === prelude
      ? ts.createSourceFile(name, PRELUDE, language)
      : host.getSourceFile(name, language, ...rest)
  return { ...host, getSourceFile }
}

function scanFolder(folder: string, disk: ts.ParseConfigHost): Sources {
  return {
    fileNames: [...disk.readDirectory(folder, EXTENSIONS, NOT_SOURCE, ['**/*'])],
    options: {
      target: ts.ScriptTarget.ES2023,
      lib: ['lib.es2023.d.ts'],
      // The most lenient resolution: `import` and `require`, with or without an extension.
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      moduleDetection: ts.ModuleDetectionKind.Force,
    },
  }
}

function readConfig(config: string, disk: ts.ParseConfigHost, seen = new Set<string>()): Sources {
  seen.add(config)
  const refuse = ({ messageText }: ts.Diagnostic): never => {
    const reason = ts.flattenDiagnosticMessageText(messageText, ' ')
    throw new Misuse('CONDI_CHECK_PROJECT', `Cannot use ${config} as a tsconfig.json: ${reason}`)
  }
  const json = ts.readConfigFile(config, disk.readFile)
  if (json.error) refuse(json.error)
  const parsed = ts.parseJsonConfigFileContent(json.config, disk, path.dirname(config), {}, config)
  // An option from another compiler version does no harm here; a missing base config does.
  const fatal = parsed.errors.find(
    ({ code }) => code === CANNOT_READ_FILE || code === FILE_NOT_FOUND,
  )
  if (fatal) refuse(fatal)

  const referenced = (parsed.projectReferences ?? [])
    .map((reference) => ts.resolveProjectReferencePath(reference))
    .flatMap((file) => (seen.has(file) ? [] : [readConfig(file, disk, seen)]))
  const parts = [parsed, ...referenced]
  return {
    fileNames: parts.flatMap((part) => part.fileNames),
    options: (parts.find((part) => part.fileNames.length > 0) ?? parsed).options,
  }
}
