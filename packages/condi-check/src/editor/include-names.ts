import path from 'node:path'
import type { Place } from '../notes.js'
import type { Page } from '../pages/page.js'
import { type Cursor, wordAt } from './spots.js'
import { PLACEHOLDER, trialOf } from './trial.js'

const NAME_PART = /[^\s"'`(){}<>~,%]/

/** The templates that may be named at a place. */
export interface TemplateNames {
  /** What is written of the name so far. */
  place: Place
  /** Each name's file. */
  files: Map<string, string>
}

/** Which files of a folder are templates, and how their names are written. */
interface NameForm {
  extensions: string[]
  /** The extension that a name may leave out. */
  implied?: string
  /** The folder that names start at, if not the one that is listed. */
  start?: string
}

export function namesUnder(
  { store }: Page['view'],
  folder: string,
  { extensions, implied, start = folder }: NameForm,
): [name: string, file: string][] {
  return store
    .filesUnder(folder)
    .filter((file) => extensions.includes(path.extname(file)))
    .map((file) => {
      const name = path.relative(start, file).replaceAll(path.sep, '/')
      const stem = name.slice(0, -path.extname(name).length)
      // Engines take the end of "order.card" for an extension.
      return [path.extname(file) === implied && !path.extname(stem) ? stem : name, file]
    })
}

/**
 * The templates that fit where the cursor is in the name of an include or layout. Each engine finds
 * files in its own way, so this asks it where a made-up name would lead, and lists what is there.
 */
export function includeNamesAt(page: Page, cursor: Cursor): TemplateNames | undefined {
  const { file, text } = cursor
  const { view } = page
  const [start, end] = wordAt(cursor, NAME_PART)
  const place = { file, text, offset: start, end }
  const before = text.slice(0, start)
  const partials = view.reader.partialsAfter?.(before)
  if (partials) return { place, files: partials }

  // A trial takes time, and only Pug and EJS 2 have names without quotes.
  const [found, quote = ''] = /(["'`])$|\b(?:include|extends?)[ \t]+$/.exec(before.slice(-20)) ?? []
  if (!found) return undefined
  const rest = text.slice(text[end] === quote ? end + 1 : end)
  const isAtCursor = (one: Place) => one.file === file && [start, start - 1].includes(one.offset)
  const fileOf = (name: string) => {
    const tryOn = trialOf(file, before + name + quote, rest)
    return tryOn(page).script.links.find((link) => isAtCursor(link.place))?.file
  }
  const typed = text.slice(start, cursor.offset)
  const lead = typed.startsWith('/') ? '/' : typed.startsWith('.') ? './' : ''
  const probe = fileOf(lead + PLACEHOLDER)
  if (!probe?.includes(PLACEHOLDER)) return undefined

  const form = { extensions: [view.extension, path.extname(file)], implied: path.extname(probe) }
  const nameOf = new Map<string, string>()
  for (const folder of view.folders) {
    // EJS looks beside the template and in its folders. A name like "parts/…" most likely starts at those.
    const starts = [path.dirname(probe), folder]
    for (const from of new Set(/^\w.*\//.test(typed) ? starts.reverse() : starts)) {
      const fitting = namesUnder(view, folder, { ...form, start: from })
        .filter(([, target]) => target !== file && !nameOf.has(target))
        .map(([name, target]) => [name.startsWith('../') ? name : lead + name, target] as const)
      const [sample] = fitting
      if (!sample || fileOf(sample[0]) !== sample[1]) continue
      for (const [name, target] of fitting) nameOf.set(target, name)
    }
  }
  return { place, files: new Map([...nameOf].map(([target, name]) => [name, target])) }
}
