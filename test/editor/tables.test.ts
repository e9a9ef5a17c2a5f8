import { afterAll, beforeAll, expect, test } from 'vitest'
import { Editor } from './client.js'
import { shopSource, writeShop } from './shop.js'

const PAGE = 'views/page.ejs'
const RULES = `import { predicate } from 'condi'
interface User { name: string }
interface Order { total: number }
/** Its owner may. */
export const canSee = predicate('canSee', (user: User, order: Order) => true)
/** Staff may. */
export function mayRefund(user: User, order: Order, cents = 0) { return true }
export const rules = {
  canSee,
  canRefund: mayRefund,
  /** Has paid. */
  isMember: async (user: User) => true,
  ...{ canShip(...args: [user: User, order: Order]) { return true } },
}`
const REGISTRATION = `import { rules } from './rules'
import * as all from './more'
app.use(condi({ shared(scope, req) {
  /** This is about the whole table. */
  scope.rules(rules, () => req.user)
  scope.rules(all, () => req.user)
} }))
app.get(`

let editor: Editor
beforeAll(async () => {
  const folder = writeShop('ejs', {
    'app.ts': shopSource('ejs').replace('app.get(', REGISTRATION),
    'rules.ts': RULES,
    'more.ts': '/** Anybody may. */\nexport const canRate = (user, stars: number) => true',
  })
  editor = await new Editor(folder).start()
})
afterAll(() => editor.stop())

test.each([
  ['canSee', '(order: Order)', ['Its owner may.'], 'rules.ts: canSee = predicate('],
  ['canRefund', '(order: Order, cents?: number)', ['Staff may.'], 'rules.ts: mayRefund(user'],
  ['isMember', '()', ['Has paid.'], 'rules.ts: isMember: async'],
  ['canShip', '(order: Order)', [], 'rules.ts: canShip(...args'],
  ['canRate', '(stars: number)', ['Anybody may.'], 'more.ts: canRate = '],
])('%s of a table shows no actor, and leads to its rule', async (name, parameters, doc, target) => {
  const text = `<%= ‸${name}() %>`
  const signature = `(predicate) ${name}${parameters}: boolean`
  expect(await editor.hover(PAGE, text)).toEqual([signature, ...doc])
  expect(await editor.define(PAGE, text)).toEqual([expect.stringContaining(target)])
})
