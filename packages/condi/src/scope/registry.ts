import type { Helper } from './helper.js'

/** What one registration adds: a helper, or a table of them. */
interface Entry {
  find(name: string): Helper | undefined
  addTo(helpers: Map<string, Helper>): void
  release(): void
}

/**
 * The helpers of one scope. The latest registration of a name wins. Many requests render nothing,
 * so the helpers are sorted by name only when a render lists them.
 */
export class Registry {
  /** This list also keeps a helper that a later one has replaced, because its handle still works. */
  readonly #entries: Entry[] = []
  #byName: Map<string, Helper> | undefined
  /** How many of the entries are in `#byName`. */
  #listed = 0

  add(entry: Entry): void {
    this.#entries.push(entry)
  }

  find(name: string): Helper | undefined {
    for (let index = this.#entries.length - 1; index >= this.#listed; index--) {
      const helper = this.#entries[index]?.find(name)
      if (helper) return helper
    }
    return this.#byName?.get(name)
  }

  list(): Iterable<Helper> {
    this.#byName ??= new Map()
    while (this.#listed < this.#entries.length) this.#entries[this.#listed++]?.addTo(this.#byName)
    return this.#byName.values()
  }

  release(): void {
    for (const entry of this.#entries) entry.release()
  }
}
