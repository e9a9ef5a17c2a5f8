import type { Helper } from './helper.js'

/** The helpers of one scope, by name. The latest registration of a name wins. */
export class Registry {
  readonly #helpers = new Map<string, Helper>()
  /** Helpers that have lost their name. Their handles work until the scope closes. */
  #replaced: Helper[] | undefined

  add(helper: Helper): void {
    const earlier = this.#helpers.get(helper.name)
    if (earlier) {
      this.#replaced ??= []
      this.#replaced.push(earlier)
    }
    this.#helpers.set(helper.name, helper)
  }

  find(name: string): Helper | undefined {
    return this.#helpers.get(name)
  }

  list(): Iterable<Helper> {
    return this.#helpers.values()
  }

  release(): void {
    for (const helper of this.#helpers.values()) helper.release()
    if (this.#replaced) for (const helper of this.#replaced) helper.release()
  }
}
