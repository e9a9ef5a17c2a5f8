import type { FileStore } from '../file-store.js'
import type { Note } from '../notes.js'
import { once, oncePerObject } from '../once.js'
import type { Reader } from './engine.js'
import { Fault, type Loader, type Template } from './script.js'

const UTF_16 = 'The file looks like UTF-16, but engines read UTF-8. Save it as UTF-8.'

type Parsed = Map<string, { text: string; template: Template<unknown> | Note }>

const parsedIn = oncePerObject((_store: FileStore) => once((_syntax: string): Parsed => new Map()))

/** Parses each template once, and again when the store has another text for it. */
export function loaderFor(reader: Reader, store: FileStore): Loader<unknown> {
  const known = parsedIn(store)(reader.syntax)
  return (file) => {
    if (!store.isFile(file)) return undefined
    let text: string
    try {
      text = store.templateText(file)
    } catch (error) {
      return unreadable(file, `The file cannot be read (${(error as NodeJS.ErrnoException).code}).`)
    }
    if (known.get(file)?.text !== text)
      known.set(file, { text, template: parseTemplate(reader, file, text) })
    return known.get(file)?.template
  }
}

/** The template, or what is wrong with it. */
export function parseTemplate(
  reader: Reader,
  file: string,
  text: string,
): Template<unknown> | Note {
  if (/\0[<{a-z]\0/.test(text)) return unreadable(file, UTF_16)
  try {
    return { file, text, tree: reader.parse(text, file) }
  } catch (error) {
    const fault =
      error instanceof RangeError
        ? new Fault('The template is nested too deeply to be read.', 0, 'unknown-code')
        : error
    if (!(fault instanceof Fault)) throw error
    return { code: fault.code, message: fault.message, place: { file, text, offset: fault.offset } }
  }
}

function unreadable(file: string, message: string): Note {
  return { code: 'unreadable-template', message, place: { file, text: '', offset: 0 } }
}
