import path from 'node:path'
import ts from 'typescript'
import { once } from '../../once.js'
import { accessedName, isAssignment, ownNodes } from '../../syntax.js'
import { defaultExport, exportedValue } from '../values/modules.js'
import {
  fromPattern,
  GAP,
  isAbsent,
  ofKind,
  patternOf,
  textOf,
  type Value,
  type Values,
} from '../values/value.js'

/** One file that @fastify/autoload registers. */
export interface Autoloaded {
  plugin: Value[]
  options: Value[]
  prefix: Value[]
}

/** The files that it loads from one folder. With hooks, it makes them a plugin of their own. */
export interface AutoloadedFolder {
  hooks: string[]
  plugins: string[]
}

const SCRIPT = /(?<!\.d)\.[cm]?[jt]s$/i
const INDEX = /^index\.[cm]?[jt]s$/i
const HOOKS = /^[_.]?auto_?hooks\.[cm]?[jt]s$/i
const MAX_DEPTH = 20

/** One registration of @fastify/autoload. */
export class Autoload {
  readonly #root: string | undefined
  readonly #option = once((name: string): Value[] => this.values.option(this.options, name))
  readonly #pattern = once((name: string) => this.#readPattern(name))

  constructor(
    private readonly values: Values,
    private readonly options: Value[],
  ) {
    const dir = textOf(this.#option('dir'))
    this.#root = dir && path.resolve(values.project.folder, dir)
  }

  /** Whether its plugins add to the instance that it is registered on. */
  get isShared(): boolean {
    return this.#isOff('encapsulate')
  }

  /** Empty if the options do not show which files it loads. */
  folders(): AutoloadedFolder[] {
    const isFollowed = ['indexPattern', 'autoHooksPattern', 'scriptPattern'].every(
      (name) => this.#option(name).length === 0 || this.#pattern(name),
    )
    return this.#root && isFollowed ? this.#foldersFrom(this.#root, [], 0) : []
  }

  /** What a file gives to `register`. Undefined if it is not read, or turns loading off. */
  load(name: string): Autoloaded | undefined {
    const { values } = this
    const file = values.project.program.getSourceFile(name)
    if (!file) return undefined
    const plugin = defaultExport(values, file)
    const exported = (key: string) => settingIn(values, file, key)
    if (exported('autoload').some(isAbsent)) return undefined
    const options = [...exported('autoConfig'), ...this.#option('options')]
    const [override, own] = [exported('prefixOverride'), exported('autoPrefix')]
    if (override.length > 0) return { plugin, options, prefix: override }
    const given = [this.#option('options'), exported('autoConfig')]
      .map((source) => values.option(source, 'prefix'))
      .find((found) => found.length > 0)
    const parts = [
      patternOf(given ?? []),
      own.length === 0 || this.#isOn('appendAutoPrefix') ? this.#folderPrefix(name) : '',
      patternOf(own),
    ]
    let prefix = parts.join('/')
    if (this.#isOn('routeParams'))
      prefix = prefix.includes('__') ? prefix.replaceAll('__', ':') : prefix.replaceAll('/_', '/:')
    return { plugin, options, prefix: [fromPattern(prefix, file)] }
  }

  #foldersFrom(folder: string, outerHooks: string[], depth: number): AutoloadedFolder[] {
    const { store } = this.values.project
    const ignored = this.#pattern('ignorePattern')
    const entries = store
      .namesIn(folder)
      .filter((name) => name !== 'node_modules')
      .map((name) => path.join(folder, name))
    const named = (option: string, usual: RegExp) =>
      entries.filter((file) => (this.#pattern(option) ?? usual).test(path.basename(file)))
    const isKept = (file: string) => !ignored?.test(this.#relative(file))
    const [hookFiles, index] = [named('autoHooksPattern', HOOKS), named('indexPattern', INDEX)]
    const scripts = named('scriptPattern', SCRIPT).filter((file) => !hookFiles.includes(file))
    const plugins = (index.length > 0 ? index.slice(0, 1) : scripts.filter(isKept)).filter(
      (file) =>
        this.#pattern('matchFilter')?.test(`/${this.#relative(file)}`) !== false &&
        !this.#pattern('ignoreFilter')?.test(`/${this.#relative(file)}`),
    )
    const own = this.#isOn('autoHooks') ? hookFiles.slice(0, 1) : []
    const hooks = own.length > 0 && this.#isOn('overwriteHooks') ? own : [...outerHooks, ...own]
    const limit = Number(ofKind(this.#option('maxDepth'), 'literal')[0]?.value ?? MAX_DEPTH)
    const inner = entries
      .filter((entry) => depth < limit && store.isFolder(entry) && isKept(entry))
      .flatMap((one) => this.#foldersFrom(one, this.#isOn('cascadeHooks') ? hooks : [], depth + 1))
    return [{ hooks, plugins }, ...inner]
  }

  #folderPrefix(file: string): string {
    const folders = this.#relative(path.dirname(file))
    if (!folders || this.#isOff('dirNameRoutePrefix')) return ''
    return this.#option('dirNameRoutePrefix').every(({ kind }) => kind === 'literal')
      ? folders
      : GAP
  }

  #relative(file: string): string {
    return path.relative(this.#root ?? '', file).replaceAll(path.sep, '/')
  }

  /** An option that is written as a regular expression, or as a text that a path must contain. */
  #readPattern(name: string): Pick<RegExp, 'test'> | undefined {
    const [one, ...others] = this.#option(name)
    if (!one || others.length > 0) return undefined
    const text = textOf([one])
    if (text !== undefined && name.endsWith('Filter'))
      return { test: (file) => file.includes(text) }
    if (one.kind !== 'unknown' || !ts.isRegularExpressionLiteral(one.node)) return undefined
    const [, source = '', flags = ''] = /^\/(.*)\/(\w*)$/.exec(one.node.text) ?? []
    try {
      return new RegExp(source, flags.replace(/[gy]/g, ''))
    } catch {
      return undefined
    }
  }

  #isOn(name: string): boolean {
    return !this.#option(name).every(isAbsent)
  }

  #isOff(name: string): boolean {
    return this.#option(name).length > 0 && !this.#isOn(name)
  }
}

/** A file exports a setting, or puts it on its plugin, as in `plugin.autoPrefix = '/admin'`. */
function settingIn(values: Values, file: ts.SourceFile, name: string): Value[] {
  const assigned = ownNodes(file)
    .filter((node) => isAssignment(node) && accessedName(node.left) === name)
    .flatMap((node) => values.of(node, values.top))
  return assigned.length > 0 ? assigned : exportedValue(values, file, name)
}
