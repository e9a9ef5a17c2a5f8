import path from 'node:path'
import picomatch from 'picomatch'
import { type Location, locateProject } from './app/locate.js'
import { Misuse } from './errors.js'
import type { FileStore } from './file-store.js'
import { foldersUp } from './folders.js'
import { type Options, optionsIn } from './options.js'

/**
 * The flags merged over `condiCheck` in package.json, with `views` as an absolute path. The command
 * and the language server both start from it.
 */
export interface Settings extends Options {
  location: Location
  isIgnored?(file: string): boolean
}

export function settingsFrom(flags: Options, cwd: string, store: FileStore): Settings {
  const viewsOf = ({ views }: Options, base: string) => views && path.resolve(base, views)
  const { folder } = locateProject(cwd, viewsOf(flags, cwd), flags.project, store)
  const manifestIn = (one: string) => path.join(one, 'package.json')
  const home = foldersUp(folder).find((one) => store.isFile(manifestIn(one))) ?? folder
  const file = manifestIn(home)
  const options = { ...optionsIn(store.sourceText(file) ?? '', path.relative(cwd, file)), ...flags }
  // A flag's path starts at the working directory, and a path in package.json at that file.
  const baseOf = (name: keyof Options) => (flags[name] === undefined ? home : cwd)

  const views = viewsOf(options, baseOf('views'))
  if (views && !store.isFolder(views)) {
    throw new Misuse(
      'CONDI_CHECK_VIEWS',
      `--views "${options.views}" is not a folder. Name the folder of the templates.`,
    )
  }
  const base = options.project ? baseOf('project') : views ? baseOf('views') : cwd
  const location = locateProject(base, views, options.project, store)
  return {
    ...options,
    location,
    views,
    isIgnored: matcher(options.ignore ?? [], baseOf('ignore'), store),
  }
}

/** A glob that matches a folder matches all that is in it. */
function matcher(globs: string[], base: string, store: FileStore): (file: string) => boolean {
  const relative = (one: string) =>
    path.relative(base, path.resolve(base, one)).replaceAll(path.sep, '/')
  const patterns = globs
    .map((glob) => withPlainNames(relative(glob), base, store))
    .flatMap((glob) => (glob ? [glob, `${glob}/**`] : '**'))
  // A negation would silence every other file, which is not what "!keep.eta" looks like.
  const matches = picomatch(patterns, { dot: true, nonegate: true })
  return (file) => matches(relative(file))
}

/**
 * Folders such as `(admin)` and `[id]` look like patterns. So the start of a glob that exists on the
 * disk means only itself, and so do parentheses that offer no choice.
 */
function withPlainNames(glob: string, base: string, store: FileStore): string {
  const escaped = (text: string) => text.replace(/[()[\]{}|+@!]/g, '\\$&')
  const parts = glob.split('/').map((part, index, all) => {
    const file = path.join(base, ...all.slice(0, index + 1))
    const exists = store.isFolder(file) || store.isFile(file)
    return exists ? escaped(part) : part.replace(/(?<![@+*?!])\([^|()*?]*\)/g, escaped)
  })
  return parts.join('/')
}
