import path from 'node:path'
import ts from 'typescript'
import { Misuse } from '../errors.js'
import { PRELUDE } from '../markers.js'
import { compilerHost, configHost, type HostFactory } from './compiler-host.js'
import type { Location, Project } from './locate.js'
import { autoloadedFiles } from './routing/registrations.js'
import { unlistedScripts } from './scripts.js'
import { Evaluator } from './values/evaluator.js'

export type { Project }

interface Sources {
  fileNames: string[]
  options: ts.CompilerOptions
}

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs']
const NOT_SOURCE = ['**/node_modules', '**/*.min.js', 'dist', 'build', 'coverage']
const TEST_FOLDER = /(^|\/)(tests?|test[-_]?utils|__tests__|__mocks__)\//
const TEST_FILE = /\.(test|spec)\.[cm]?[jt]sx?$/
const CANNOT_READ_FILE = 5083
const UNKNOWN_VALUE = 6046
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
  const rootNames = sources.fileNames.filter((file) => {
    const name = path.relative(folder, file).replaceAll(path.sep, '/')
    return !TEST_FOLDER.test(name) && !TEST_FILE.test(name)
  })
  const prelude = path.join(folder, 'condi-check.d.ts').replaceAll(path.sep, '/')
  const host = withPrelude(createHost(options, store), prelude)
  const compile = (names: string[], oldProgram?: ts.Program): Project => {
    const program = ts.createProgram({ rootNames: [...names, prelude], options, host, oldProgram })
    const files = program
      .getSourceFiles()
      .filter((file) => !file.isDeclarationFile && !file.fileName.endsWith('.json'))
      .filter((file) => !program.isSourceFileFromExternalLibrary(file))
    return { folder, store, host, program, checker: program.getTypeChecker(), files }
  }
  const project = compile(rootNames, oldProgram)
  const missed = missedByCompiler(project)
  if (missed.length === 0) return project
  // The second program need not parse again what the first one has.
  const { getSourceFile } = host
  host.getSourceFile = (name, ...rest) =>
    project.program.getSourceFile(name) ?? getSourceFile(name, ...rest)
  return compile([...rootNames, ...missed])
}

/** @fastify/autoload also runs files that nothing imports or lists, such as `.autohooks.js`. */
function missedByCompiler(project: Project): string[] {
  if (!project.files.some(({ text }) => /fastify[/-]autoload/.test(text))) return []
  return autoloadedFiles(new Evaluator(project)).filter(
    (file) => !TEST_FILE.test(file) && !project.program.getSourceFile(file),
  )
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
  const parts = [
    { fileNames: parsed.fileNames, options: withNewestLanguage(parsed) },
    ...referenced,
  ]
  return {
    fileNames: [
      ...parts.flatMap((part) => part.fileNames),
      ...unlistedScripts(config, parsed, disk),
    ],
    options: (parts.find((part) => part.fileNames.length > 0) ?? parsed).options,
  }
}

/** The compiler drops a `lib` or `target` that is newer than itself, and with it the types of arrays. */
function withNewestLanguage({ options, errors }: ts.ParsedCommandLine): ts.CompilerOptions {
  const isUnknown = (name: string) =>
    errors.some(
      ({ code, messageText }) => code === UNKNOWN_VALUE && `${messageText}`.includes(`'--${name}'`),
    )
  return {
    ...options,
    ...(isUnknown('target') && { target: options.target ?? ts.ScriptTarget.ESNext }),
    ...(isUnknown('lib') && { lib: [...(options.lib ?? []).filter(Boolean), 'lib.esnext.d.ts'] }),
  }
}
