import { createScope, type Explanation, ensure, explain, predicate, traced } from 'condi'
import { exactly } from './exactly.js'

const scope = createScope({ timeout: 1 })

// A handle keeps its closure's arguments.
const above = scope.predicate('above', (a: number, b: number) => a - b, {
  reason: (a, b) => `${a * b}`,
})
exactly<(a: number, b: number) => boolean>()(above)
exactly<Promise<boolean>>()(scope.predicate('soon', async () => 'truthy')())
const tags = scope.synonym('tags', (id: number) => [String(id)], { memo: true })
exactly<(id: number) => string[]>()(tags)
exactly<Promise<number>>()(scope.render(async (helpers) => Object.keys(helpers).length))
exactly<Promise<boolean>>()(scope.render((it: { above: typeof above }) => it.above(1, 2)))
// @ts-expect-error a wrong argument
above('1', 2)
// @ts-expect-error a synonym has no reason
scope.synonym('title', () => '', { reason: 'No.' })
// @ts-expect-error the scope closes by close()
scope.closed = true

// A sync rule gives a boolean, an async one a promise, and a mixed one both.
const even = predicate('even', (n: number) => n % 2 === 0, { reason: () => 'Odd.' })
const stored = predicate('stored', async (n: number) => n)
const mixed = predicate('mixed', (n: number) => even(n) && stored(n))
exactly<boolean>()(even(1))
exactly<Promise<boolean>>()(stored(1))
exactly<boolean | Promise<boolean>>()(mixed(1))
exactly<Explanation>()(explain(even, 1))
exactly<Promise<Explanation>>()(explain(stored, 1))
exactly<Explanation | Promise<Explanation>>()(explain(mixed, 1))
exactly<true>()(ensure(even, 1))
exactly<Promise<true>>()(ensure(stored, 1))
// @ts-expect-error a wrong argument
explain(even, '1')
// @ts-expect-error a missing argument
ensure(even)
// @ts-expect-error an argument too many
ensure(even, 1, 2)
// @ts-expect-error a reason takes the rule's arguments
predicate('even', (n: number) => n, { reason: (text: string) => text })

class Posting {
  private constructor(readonly title: string) {}
  visible(to: string): boolean {
    return to !== this.title
  }
  static accepts(count: number): boolean {
    return count > 0
  }
}
exactly<typeof Posting>()(
  traced(Posting, {
    visible: {
      reason(to) {
        return to.trim() + this.title
      },
    },
    accepts: { reason: (count) => count.toFixed() },
  }),
)
// @ts-expect-error no such member
traced(Posting, { visble: {} })

// A reason may take fewer arguments than its predicate.
export const pair = predicate('pair', (a: string, b: number) => a.length > b, { reason: (a) => a })
export const handle = scope.predicate('pair', pair, { reason: (a) => a })
exactly<(a: string, b: number) => boolean>()(handle)

// An untyped answer is no reason to expect a promise.
exactly<Explanation>()(explain(predicate('parsed', () => JSON.parse('true'))))
exactly<Promise<readonly string[]>>()(scope.render((it) => it.even.why(1)))

export async function preloadAny<Name extends string, Item>(name: Name, items: Item[]) {
  const once = createScope({ passes: false })
  exactly<Promise<void>>()(once.preload(name))
  await once.preload([name, 'other'], items, { why: true })
  await once.preload(name, new Map([[1, 'a']]), { args: ([id, text]) => [id.toFixed(), text] })
  // @ts-expect-error a text is no list of items
  await once.preload('other', 'abc')
  // @ts-expect-error it was not awaited
  await once.preload('other', Promise.resolve(items))
  // @ts-expect-error the items may be missing
  await once.preload('other', items as Item[] | undefined)
  // @ts-expect-error the arguments are an array
  await once.preload('other', items, { args: (item) => item })
}
