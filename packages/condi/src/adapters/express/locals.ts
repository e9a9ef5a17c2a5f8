import type { ViewData } from '../../render/callee.js'
import type { MaybeData } from '../view.js'

/**
 * Notes what changes in `app.locals` and `res.locals` while a render waits. That is usually the
 * work of another request, so neither the page nor its layout may show it.
 */
export class LocalsWatch {
  readonly #changes: Map<string, { before: unknown; after: unknown; isNew: boolean }>
  #atStart: ViewData | undefined

  /** @param ofPage for a layout, the watch of its page, whose changes the layout must undo too */
  constructor(
    readonly sources: () => MaybeData[],
    ofPage?: LocalsWatch,
  ) {
    this.#changes = new Map(ofPage ? ofPage.#changes : [])
  }

  start(): void {
    this.stop()
    this.#atStart = this.#read()
  }

  stop(): void {
    const atStart = this.#atStart
    if (!atStart) return
    this.#atStart = undefined
    const now = this.#read()
    for (const key in { ...atStart, ...now }) {
      if (Object.is(atStart[key], now[key])) continue
      // If a key changes during two waits, we want its value from before the first.
      const first = this.#changes.get(key)
      const isNext = first && Object.is(first.after, atStart[key])
      const start = isNext ? first : { before: atStart[key], isNew: !(key in atStart) }
      this.#changes.set(key, { ...start, after: now[key] })
    }
  }

  /** Puts the old value of each changed local into the data, unless the app has set a third since. */
  undo(data: ViewData, given: MaybeData): void {
    if (this.#changes.size === 0) return
    const shown = { ...this.#read(), ...data }
    for (const [key, { before, after }] of this.#changes) {
      if (!(given && key in given) && Object.is(shown[key], after)) data[key] = before
    }
  }

  /** `undo` sets a local that is new to `undefined`. This removes its key from the view's data. */
  dropNewKeys(merged: ViewData): void {
    for (const [key, { isNew }] of this.#changes) {
      if (isNew && merged[key] === undefined) delete merged[key]
    }
  }

  #read(): ViewData {
    // Express's locals have no prototype, and V8 copies such an object far faster by a loop.
    const all: ViewData = {}
    for (const locals of this.sources()) for (const key in locals) all[key] = locals[key]
    return all
  }
}
