import type { RenderHost } from '../render/host.js'
import { valueReplaced } from '../warnings.js'
import type { Helper } from './helper.js'

/** What one registration adds: a helper, or a table of them. */
interface Entry {
  readonly asValue?: boolean
  find(name: string): Helper | undefined
  /** Gives its helpers to the registry, which then forgets the entry. */
  handOver(): Iterable<Helper>
  release(): void
}

/** A scope that has this many registrations is probably repeating them in a loop. */
const MAX_UNSORTED = 256

/**
 * The helpers of one scope. The latest registration of a name wins. Many requests render nothing,
 * so the helpers are sorted by name only once a render or a preload needs them.
 */
export class Registry {
  readonly #scope: Pick<RenderHost, 'warn'>
  #unsorted: Entry[] = []
  #byName: Map<string, Helper> | undefined
  /** The names that helpers with `asValue` have. */
  #values: string[] = []

  constructor(scope: Pick<RenderHost, 'warn'>) {
    this.#scope = scope
  }

  add(entry: Entry): void {
    if (this.#values.some((name) => entry.find(name))) this.#replaceValues(entry)
    if (entry.asValue) this.#values.push((entry as Helper).name)
    this.#unsorted.push(entry)
    if (this.#byName || this.#unsorted.length > MAX_UNSORTED) this.sort()
  }

  find(name: string): Helper | undefined {
    for (let index = this.#unsorted.length - 1; index >= 0; index--) {
      const helper = this.#unsorted[index]?.find(name)
      if (helper) return helper
    }
    return this.#byName?.get(name)
  }

  /** After this, a registration at once lets go of the helper that it replaces. */
  sort(): ReadonlyMap<string, Helper> {
    this.#byName ??= new Map()
    if (this.#unsorted.length === 0) return this.#byName
    for (const entry of this.#unsorted) {
      for (const helper of entry.handOver()) {
        this.#byName.get(helper.name)?.retire()
        this.#byName.set(helper.name, helper)
      }
    }
    this.#unsorted = []
    return this.#byName
  }

  /** Only a render or a preload leaves answers with a helper, and both sort the helpers first. */
  forget(): void {
    const byName = this.#byName
    if (byName) for (const [name, helper] of byName) byName.set(name, helper.withoutAnswers())
  }

  release(): void {
    for (const entry of this.#unsorted) entry.release()
    if (this.#byName) for (const helper of this.#byName.values()) helper.release()
  }

  #replaceValues(entry: Entry): void {
    const replaced = this.#values.filter((name) => entry.find(name))
    this.#values = this.#values.filter((name) => !replaced.includes(name))
    if (!entry.asValue) for (const name of replaced) this.#scope.warn(valueReplaced(name))
  }
}
