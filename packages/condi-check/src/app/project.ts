import path from 'node:path'
import ts from 'typescript'
import { Misuse } from '../errors.js'
import type { Location } from './locate.js'

export interface Project {
  folder: string
  host: ts.CompilerHost
  program: ts.Program
  checker: ts.TypeChecker
  /** The app's own source files, each after those that it imports. */
  files: ts.SourceFile[]
}

export type HostFactory = (options: ts.CompilerOptions) => ts.CompilerHost

interface Sources {
  fileNames: string[]
  options: ts.CompilerOptions
}

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs']
const NOT_SOURCE = ['**/node_modules', '**/*.min.js', 'dist', 'build', 'coverage']
const TEST_FILE = /(^|\/)(tests?|test[-_]?utils|__tests__|__mocks__)\/|\.(test|spec)\.[cm]?[jt]sx?$/
const CANNOT_READ_FILE = 5083
const FILE_NOT_FOUND = 6053

export function loadProject(
  location: Location,
  createHost: HostFactory = ts.createCompilerHost,
): Project {
  const sources = location.config ? readConfig(location.config) : scanFolder(location.folder)
  const options = { ...sources.options, allowJs: true, noEmit: true, maxNodeModuleJsDepth: 0 }
  // Tests build apps of their own, with helpers and templates that no visitor meets.
  const rootNames = sources.fileNames.filter(
    (file) => !TEST_FILE.test(path.relative(location.folder, file).replaceAll(path.sep, '/')),
  )
  const host = parsingOnce(createHost(options))
  const program = ts.createProgram({ rootNames, options, host })
  const files = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !file.fileName.endsWith('.json'))
    .filter((file) => !program.isSourceFileFromExternalLibrary(file))
  return { folder: location.folder, host, program, checker: program.getTypeChecker(), files }
}

/** The app's program again, with files that are on no disk. */
export function programWith({ program, host }: Project, files: Map<string, string>): ts.Program {
  const getSourceFile: ts.CompilerHost['getSourceFile'] = (name, language, ...rest) => {
    const text = files.get(name)
    return text === undefined
      ? host.getSourceFile(name, language, ...rest)
      : ts.createSourceFile(name, text, language, true)
  }
  return ts.createProgram({
    rootNames: [...program.getRootFileNames(), ...files.keys()],
    options: program.getCompilerOptions(),
    host: { ...host, getSourceFile },
  })
}

/** Both programs then have the same nodes, so a node of one can be typed by the other. */
function parsingOnce(host: ts.CompilerHost): ts.CompilerHost {
  const parsed = new Map<string, ts.SourceFile | undefined>()
  const getSourceFile: ts.CompilerHost['getSourceFile'] = (name, ...rest) => {
    if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, ...rest))
    return parsed.get(name)
  }
  return { ...host, getSourceFile }
}

function scanFolder(folder: string): Sources {
  return {
    fileNames: ts.sys.readDirectory(folder, EXTENSIONS, NOT_SOURCE, ['**/*']),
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

function readConfig(config: string, seen = new Set<string>()): Sources {
  seen.add(config)
  const refuse = ({ messageText }: ts.Diagnostic): never => {
    const reason = ts.flattenDiagnosticMessageText(messageText, ' ')
    throw new Misuse('CONDI_CHECK_PROJECT', `Cannot use ${config} as a tsconfig.json: ${reason}`)
  }
  const json = ts.readConfigFile(config, ts.sys.readFile)
  if (json.error) refuse(json.error)
  const parsed = ts.parseJsonConfigFileContent(
    json.config,
    ts.sys,
    path.dirname(config),
    {},
    config,
  )
  // An option from another compiler version does no harm here; a missing base config does.
  const fatal = parsed.errors.find(
    ({ code }) => code === CANNOT_READ_FILE || code === FILE_NOT_FOUND,
  )
  if (fatal) refuse(fatal)

  const referenced = (parsed.projectReferences ?? [])
    .map((reference) => ts.resolveProjectReferencePath(reference))
    .flatMap((file) => (seen.has(file) ? [] : [readConfig(file, seen)]))
  const parts = [parsed, ...referenced]
  return {
    fileNames: parts.flatMap((part) => part.fileNames),
    options: (parts.find((part) => part.fileNames.length > 0) ?? parsed).options,
  }
}
