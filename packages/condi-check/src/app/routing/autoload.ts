import path from 'node:path'
import type ts from 'typescript'
import { isInside } from '../../folders.js'
import { once } from '../../once.js'
import { accessedName, isAssignment, ownNodes } from '../../syntax.js'
import { isOlderThan } from '../installed.js'
import type { Verdict } from '../model.js'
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
import { not, passesFilter, regExpOf } from './filters.js'
import { everyOf } from './routers.js'

/** One file that @fastify/autoload registers. */
export interface Autoloaded {
  plugin: Value[]
  options: Value[]
  prefix: Value[]
}

/** The files that it loads from one folder. With hooks, it makes them a plugin of their own. */
export interface AutoloadedFolder {
  hooks: Listed[]
  plugins: Listed[]
}

export interface Listed {
  file: string
  /** False if a filter that cannot be read may leave it out. */
  isSure: boolean
}

const SCRIPT = /(?<!\.d)\.[cm]?[jt]s$/i
const INDEX = /^index\.[cm]?[jt]s$/i
const HOOKS = /^[_.]?auto_?hooks\.[cm]?[jt]s$/i
const MAX_DEPTH = 20

/** One registration of @fastify/autoload. */
export class Autoload {
  readonly #root: string | undefined
  readonly #option = once((name: string): Value[] => this.values.option(this.options, name))
  readonly #pattern = once((name: string) => regExpOf(this.values, this.#option(name)))
  /** Whether it is older than 6.4. Undefined if it is not installed. */
  readonly #isOld: Verdict

  constructor(
    private readonly values: Values,
    private readonly options: Value[],
    packageName: string,
  ) {
    const dir = textOf(this.#option('dir'))
    this.#root = dir && path.resolve(values.project.folder, dir)
    const { store, folder } = values.project
    this.#isOld = isOlderThan(store, [this.#root ?? folder, folder], packageName, [6, 4])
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
    return this.#root && isFollowed ? this.#foldersFrom(this.#root, [], 0, true) : []
  }

  /** Whether a file is in its folder, and is not loaded. */
  skips(file: string): boolean {
    const listed = this.folders().flatMap(({ hooks, plugins }) => [...hooks, ...plugins])
    const isWithin = this.#root !== undefined && isInside(this.#root, file)
    return isWithin && listed.length > 0 && !listed.some((one) => one.file === file)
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
      own.length === 0 || (this.#isOn('appendAutoPrefix') && !this.#isOld)
        ? this.#folderPrefix(name)
        : '',
      patternOf(own),
    ]
    let prefix = parts
      .map((part) => part && `/${part}`)
      .join('')
      .replace(/\/+/g, '/')
    if (this.#isOn('routeParams'))
      prefix = prefix.includes('__') ? prefix.replaceAll('__', ':') : prefix.replaceAll('/_', '/:')
    return { plugin, options, prefix: [fromPattern(prefix, file)] }
  }

  #foldersFrom(
    folder: string,
    outerHooks: Listed[],
    depth: number,
    isSure: boolean,
  ): AutoloadedFolder[] {
    const { store } = this.values.project
    const entries = store
      .namesIn(folder)
      .filter((name) => name !== 'node_modules')
      .map((name) => path.join(folder, name))
    const named = (option: string, usual: RegExp) =>
      entries.filter((file) => (this.#pattern(option) ?? usual).test(path.basename(file)))
    const listed = (file: string, verdict: Verdict): Listed | [] =>
      verdict === false ? [] : { file, isSure: isSure && verdict === true }
    const [hookFiles, index] = [named('autoHooksPattern', HOOKS), named('indexPattern', INDEX)]
    const scripts = named('scriptPattern', SCRIPT).filter((file) => !hookFiles.includes(file))
    const plugins = (index.length > 0 ? index.slice(0, 1) : scripts).flatMap((file) =>
      listed(file, everyOf([index.length > 0 || this.#isKept(file), this.#passesFilters(file)])),
    )
    const own = (this.#isOn('autoHooks') ? hookFiles.slice(0, 1) : []).flatMap((file) =>
      listed(file, true),
    )
    const hooks = own.length > 0 && this.#isOn('overwriteHooks') ? own : [...outerHooks, ...own]
    const limit = Number(ofKind(this.#option('maxDepth'), 'literal')[0]?.value ?? MAX_DEPTH)
    const inner = entries
      .filter((entry) => depth < limit && store.isFolder(entry))
      .flatMap((entry) => listed(entry, this.#isKept(entry)))
      .flatMap((one) =>
        this.#foldersFrom(one.file, this.#isOn('cascadeHooks') ? hooks : [], depth + 1, one.isSure),
      )
    return [{ hooks, plugins }, ...inner]
  }

  /** Since 6.4, `ignorePattern` is tested on the path from the folder, and before that on the bare name. */
  #isKept(entry: string): Verdict {
    if (!this.#isOn('ignorePattern')) return true
    const [byName, byPath] = [path.basename(entry), this.#relative(entry)].map((text) =>
      this.#pattern('ignorePattern')?.test(text),
    )
    if (this.#isOld === undefined && byName !== byPath) return undefined
    return not(this.#isOld ? byName : byPath)
  }

  #passesFilters(file: string): Verdict {
    const passes = (name: string) =>
      passesFilter(this.values, this.#option(name), `/${this.#relative(file)}`)
    return everyOf([
      !this.#isOn('matchFilter') || passes('matchFilter'),
      !this.#isOn('ignoreFilter') || not(passes('ignoreFilter')),
    ])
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
