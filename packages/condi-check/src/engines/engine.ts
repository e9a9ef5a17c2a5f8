import { createRequire } from 'node:module'
import path from 'node:path'
import { homeOf, isOlderThan } from '../app/installed.js'
import type { App, Supply, ViewSetup } from '../app/model.js'
import {
  flatten,
  GAP,
  type PackageValue,
  patternsOf,
  textsOf,
  type Value,
  type Values,
} from '../app/values/value.js'
import type { Place } from '../notes.js'
import type { Commenter } from './comments.js'
import type { Script } from './script.js'

/** All that the checker knows of one template engine. */
export interface Engine {
  name: string
  /** Its own package, then those that connect it to Express. */
  packages: [string, ...string[]]
  extensions: [string, ...string[]]
  /** The folders that it is configured with, where it finds pages for Express by itself. */
  folders?(values: Values): Value[]
  /** Undefined if it is not installed. */
  open(settings: EngineSetup): Reader | undefined
}

/** How an app uses an engine. */
export interface EngineSetup {
  app: App
  setup: ViewSetup
  /** The parts of the engine's packages that the framework is given. */
  given: PackageValue[]
  /** The options that the framework passes on to the engine. */
  options: Value[]
  folders: [string, ...string[]]
  extension: string
  /** The app renders pages from a string, so they have no path. */
  rendersString: boolean
}

/** An engine with the app's settings. */
export interface Reader<Tree = unknown> {
  /**
   * The engine's name with every setting that `parse` depends on. A tree outlives the reading of
   * the app, and is used for as long as this stays the same. So it must refer to nothing of the app.
   */
  syntax: string
  /** Throws a `Fault` if the engine would refuse the template. */
  parse(text: string, file: string): Tree
  /** What might make a template whole that breaks off after a name inside a tag. */
  endings(text: string): string[]
  /** Writes a comment about a place, which prints nothing. */
  comment: Commenter
  /** Set where partials have names of their own: their files, if a name comes after this text. */
  partialsAfter?(text: string): Map<string, string> | undefined
  /** Set where a block's end repeats its name: where it does so for the name at this place. */
  endTagOf?(place: Place): Place | undefined
  /** Adds the function for a page or layout. With `isSync`, the engine is sure to compile it without `async`. */
  write(tree: Tree, script: Script<Tree>, isSync: boolean): void
  /** Why the app's renders cannot be followed. Its templates are then read as unreached. */
  problem?: string
  /** The names that the engine gives to every template. */
  globals?: Supply
  /** Its adapter for Express draws a layout: the data's `layout`, or else this one if it has a file. */
  layout?: { fallback: Value[]; folders: string[] }
  /** A template throws on reading a name that its data lacks, or only on reading a member of that. */
  throwsOn?: 'name' | 'member'
  /** Set where the keys of the data are no variables: how to read one, unless its name is the engine's own. */
  memberFor?(name: string): string | undefined
  /** The functions that the engine has only in another version or with other settings, each with what to do. */
  lacks?: Map<string, string>
  /** A condition takes an empty list for a no. */
  isEmptyListFalse?: boolean
  /** How a call of a helper is written, if not as in JavaScript. */
  callOf?(name: string, args: string): string
}

/** The app's own copy of a package, or the copy that another of its packages has. */
export function loadPackage<T>(settings: EngineSetup, name: string, via = name): T | undefined {
  const { folder, store } = settings.app.values.project
  const home = homeOf(store, [folder, settings.folders[0]], via)
  if (!home) return undefined
  try {
    const entry = createRequire(path.join(home, 'package.json')).resolve(via)
    return createRequire(entry)(name)
  } catch {
    // The report then says that no usable version is installed, and the other engines are still checked.
    return undefined
  }
}

/** Whether the app has a copy of the package that is older than this version. */
export function isInstalledBefore(
  settings: EngineSetup,
  name: string,
  version: [number, number],
): boolean {
  const { folder, store } = settings.app.values.project
  return isOlderThan(store, [folder, settings.folders[0]], name, version) === true
}

export function withExtension(name: string, extension: string): string {
  return path.extname(name) ? name : name + extension
}

/** The folder for each path of a setting, or undefined where it is computed or does not exist. */
export function foldersOf(values: Values, setting: Value[]): (string | undefined)[] {
  return flatten(setting).map((value) => {
    const [pattern = GAP] = patternsOf([value])
    // Of `config.root + '/views'` only the end is known, which most likely starts at the app's folder.
    const known = pattern.includes(GAP) ? `.${path.sep}${pattern.split(GAP).at(-1)}` : pattern
    const folder = path.resolve(values.project.folder, known)
    return !pattern.endsWith(GAP) && values.project.store.isFolder(folder) ? folder : undefined
  })
}

/**
 * Whether the paths of a setting that are not found may have templates. A folder that is written out
 * and not there has none, unless an install or a build makes it.
 */
export function mayHaveOthers({ project: { folder, store } }: Values, setting: Value[]): boolean {
  const mayBeMade = (one: string) =>
    !store.isFolder(one) && /\b(node_modules|dist|build)\b/.test(path.relative(folder, one))
  return textsOf(flatten(setting))?.some((one) => mayBeMade(path.resolve(folder, one))) ?? true
}
