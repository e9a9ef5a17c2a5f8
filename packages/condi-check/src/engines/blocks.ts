type Mode = 'replace' | 'append' | 'prepend'

/** The blocks of templates that extend others, kept until the parent says where they go. */
export class Blocks {
  readonly #byName = new Map<string, { mode: Mode; write(): void; isUsed?: boolean }[]>()
  readonly #open = new Set<string>()

  /** A child's blocks are added before its parent's. */
  add(name: string, mode: Mode, write: () => void): void {
    this.#byName.set(name, [...(this.#byName.get(name) ?? []), { mode, write }])
  }

  /** Writes a block where the parent has it, with `own` as the parent's content. */
  place(name: string, own: () => void): void {
    const overrides = this.#open.has(name) ? [] : (this.#byName.get(name) ?? [])
    let parts = [own]
    for (const block of overrides.toReversed()) {
      block.isUsed = true
      const kept = block.mode === 'replace' ? [] : parts
      parts = block.mode === 'prepend' ? [block.write, ...kept] : [...kept, block.write]
    }
    if (overrides.length > 0) this.#open.add(name)
    for (const write of parts) write()
    if (overrides.length > 0) this.#open.delete(name)
  }

  /** For when the parent cannot be read: the blocks are still checked. */
  placeRest(): void {
    for (const [name, blocks] of this.#byName)
      if (!blocks.some(({ isUsed }) => isUsed)) this.place(name, () => {})
  }
}
