import { MARK } from '../markers.js'
import type { Script } from './script.js'

type Mode = 'replace' | 'append' | 'prepend'

/** The blocks of templates that extend others, kept until the parent says where they go. */
export class Blocks {
  readonly #byName = new Map<
    string,
    { mode: Mode; write(): void; level: number; isUsed?: boolean }[]
  >()
  readonly #open = new Set<string>()
  #level = 0

  constructor(private readonly script: Pick<Script, 'add'>) {}

  /** Starts on the next parent, whose blocks apply before those of its children. */
  nextTemplate(): void {
    this.#level++
  }

  add(name: string, mode: Mode, write: () => void): void {
    const blocks = [...(this.#byName.get(name) ?? []), { mode, write, level: this.#level }]
    this.#byName.set(
      name,
      blocks.sort((a, b) => b.level - a.level),
    )
  }

  /** Writes a block where the parent has it, with `own` as the parent's content. */
  place(name: string, own: () => void): void {
    const overrides = this.#open.has(name) ? [] : (this.#byName.get(name) ?? [])
    let parts = [own]
    for (const block of overrides) {
      block.isUsed = true
      const kept =
        block.mode === 'replace' ? parts.map((write) => () => this.#replaced(write)) : parts
      parts = block.mode === 'prepend' ? [block.write, ...kept] : [...kept, block.write]
    }
    if (overrides.length > 0) this.#open.add(name)
    for (const write of parts) write()
    if (overrides.length > 0) this.#open.delete(name)
  }

  /** What is replaced is still read, as a function that nothing calls. */
  #replaced(write: () => void): void {
    this.script.add(`function ${MARK.replaced}() {\n`)
    write()
    this.script.add('\n}\n')
  }

  /** For when the parent cannot be read: the blocks are still checked. */
  placeRest(): void {
    for (const [name, blocks] of this.#byName)
      if (!blocks.some(({ isUsed }) => isUsed)) this.place(name, () => {})
  }
}
