import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Location, Position, Range } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { endOf, type Place } from '../notes.js'
import { carried } from './carry.js'
import type { Cursor } from './spots.js'

const BYTE_ORDER_MARK = '\uFEFF'

/** Undefined for a document that is on no disk, such as a new tab or an old commit. */
export function fileOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}

/** The checker's offsets leave out a byte-order mark, which some editors send and count. */
export function textOf(document: TextDocument): string {
  return document.getText().slice(markLength(document))
}

function markLength(document: TextDocument | undefined): number {
  return document?.getText().startsWith(BYTE_ORDER_MARK) ? 1 : 0
}

/** The open documents by their paths. Translates between the checker's places and the protocol's. */
export class Documents {
  readonly #open = new Map<string, TextDocument>()

  /** The one that was last set comes first. */
  files(): string[] {
    return [...this.#open.keys()].reverse()
  }

  get(file: string): TextDocument | undefined {
    return this.#open.get(file)
  }

  set(file: string, document: TextDocument | undefined): void {
    this.#open.delete(file)
    if (document) this.#open.set(file, document)
  }

  /** Editors differ in how they escape a path, and each knows only its own way. */
  uriOf(file: string): string {
    return this.#open.get(file)?.uri ?? pathToFileURL(file).href
  }

  cursorAt(uri: string, position: Position): Cursor | undefined {
    const file = fileOf(uri)
    const document = file && this.#open.get(file)
    if (!document) return undefined
    const offset = Math.max(document.offsetAt(position) - markLength(document), 0)
    return { file, text: textOf(document), offset }
  }

  rangeOf(place: Place): Range {
    const shift = markLength(this.#open.get(place.file))
    const lines = TextDocument.create('', '', 0, BYTE_ORDER_MARK.repeat(shift) + place.text)
    const at = (offset: number) => lines.positionAt(offset + shift)
    return { start: at(place.offset), end: at(endOf(place)) }
  }

  /** Each place once. One in a source file with unsaved edits is given where it now stands. */
  locationsOf(places: Place[]): Location[] {
    const distinct = new Map(places.map((place) => [`${place.offset} ${place.file}`, place]))
    return [...distinct.values()].map((place) => {
      const document = this.#open.get(place.file)
      const current = (document && place.text && carried(place, textOf(document))) || place
      return { uri: this.uriOf(place.file), range: this.rangeOf(current) }
    })
  }
}
