import type { ViewData } from '../../render/callee.js'
import type { MaybeData } from '../view.js'

/** A key of the locals that somebody changed while a render waited. */
export interface Change {
  readonly locals: ViewData
  readonly key: string
  /** Empty if the key is new. */
  readonly before: [] | [value: unknown]
  readonly after: unknown
}

/**
 * Notes what changes in `app.locals` or `res.locals` while a render waits, which is usually the work
 * of another request. A layout is a render of its own that starts only then, and must not show it.
 */
export class LocalsWatch {
  readonly changes: Change[]
  #copies: ViewData[] | undefined

  /** @param inherited the changes that the page's render has noted, if this is its layout's */
  constructor(
    readonly sources: MaybeData[],
    inherited: readonly Change[] = [],
  ) {
    this.changes = inherited.filter(isStillThere)
  }

  startWaiting(): void {
    this.#copies = this.sources.map((locals) => ({ ...quickToCopy(locals) }))
  }

  stopWaiting(): void {
    for (const [index, copy] of this.#copies?.entries() ?? []) {
      const locals = this.sources[index] ?? {}
      for (const key in { ...copy, ...quickToCopy(locals) }) {
        if (Object.is(copy[key], locals[key])) continue
        // Where one change follows another, it is the value before the first that counts.
        const first = this.changes.findLast(
          (change) => change.locals === locals && change.key === key,
        )
        const now: Change['before'] = Object.hasOwn(copy, key) ? [copy[key]] : []
        const before = first && Object.is(first.after, copy[key]) ? first.before : now
        this.changes.push({ locals, key, before, after: locals[key] })
      }
    }
    this.#copies = undefined
  }

  /** The locals, or a copy of them with the changes taken back. */
  undone(locals: MaybeData): MaybeData {
    let copy: ViewData | undefined
    for (const change of this.changes) {
      if (change.locals !== locals) continue
      copy ??= { ...locals }
      if (change.before.length === 0) delete copy[change.key]
      else copy[change.key] = change.before[0]
    }
    return copy ?? quickToCopy(locals)
  }
}

/**
 * Express makes its locals without a prototype, and V8 copies such an object several times faster
 * by a loop than by a spread. The loop leaves out symbols, which Express adds itself.
 */
function quickToCopy(locals: MaybeData): MaybeData {
  if (!locals || Object.getPrototypeOf(locals) !== null) return locals
  const copy: ViewData = {}
  for (const key in locals) copy[key] = locals[key]
  return copy
}

function isStillThere({ locals, key, after }: Change): boolean {
  return Object.is(locals[key], after)
}
