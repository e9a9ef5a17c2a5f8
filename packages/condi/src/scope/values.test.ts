import { expect, it, vi } from 'vitest'
import { coded, deferred, later, never } from '../../test-support.js'
import { createScope } from '../index.js'

const asValue = { asValue: true }

it('a template gets the answers, which are worked out side by side, in one pass', async () => {
  const gate = deferred()
  const closures = [vi.fn(() => gate.promise.then(() => 0)), vi.fn(() => later({ name: 'A' }))]
  const scope = createScope()
  scope.predicate('isStaff', closures[0], asValue)
  scope.synonym('customer', closures[1], asValue)
  expect(closures.map(({ mock }) => mock.calls)).toEqual([[], []])
  const draw = vi.fn((it) => it)
  const renders = [scope.render(draw), scope.render(draw)]
  expect(closures.map(({ mock }) => mock.calls)).toEqual([[[]], [[]]])
  gate.resolve()
  const page = { isStaff: false, customer: { name: 'A' } }
  expect([...(await Promise.all(renders)), await scope.render(draw)]).toEqual([page, page, page])
  expect([draw, ...closures].map(({ mock }) => mock.calls.length)).toEqual([3, 1, 1])
})

it('synchronous values draw at once, and the handle runs the closure each time', () => {
  let count = 0
  const scope = createScope()
  const handle = scope.synonym('count', () => ++count, asValue)
  const draw = vi.fn()
  scope.render(draw)
  expect([draw.mock.calls, handle(), handle()]).toEqual([[[{ count: 1 }]], 2, 3])
})

it('a name that is registered again has the new answer', async () => {
  const scope = createScope()
  for (const answer of [1, 2]) {
    scope.synonym('count', async () => answer, asValue)
    expect(await scope.render((it) => it.count)).toBe(answer)
  }
})

it.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', async () => JSON.parse('{')],
])('one that %s fails the render, unread, and is tried again', async (_, fail) => {
  const scope = createScope()
  scope.synonym('customer', vi.fn(() => 'A').mockImplementationOnce(fail), asValue)
  const draw = vi.fn((it) => it.customer)
  await expect(scope.render(draw)).rejects.toThrow(SyntaxError)
  expect([draw.mock.calls, await scope.render((it) => it.customer)]).toEqual([[], 'A'])
})

it('one that never answers is a timeout, and is tried again', async () => {
  const scope = createScope({ timeout: 5 })
  scope.synonym('quick', later, { asValue: false })
  scope.synonym('customer', vi.fn(() => 'A').mockImplementationOnce(never), asValue)
  await expect(scope.render(String)).rejects.toEqual(coded('RENDER_TIMEOUT', 'from "customer".'))
  expect(await scope.render((it) => it.customer)).toBe('A')
})

it('one that fails does not wait for a slow one', async () => {
  const scope = createScope()
  scope.synonym('slow', never, asValue)
  scope.synonym('broken', () => later().then(() => JSON.parse('{')), asValue)
  await expect(scope.render(String)).rejects.toThrow(SyntaxError)
})

it('a render that waits for a value ends with its scope', async () => {
  const scope = createScope()
  scope.synonym('customer', never, asValue)
  const rendering = scope.render(String)
  scope.close()
  await expect(rendering).rejects.toEqual(coded('SCOPE_CLOSED'))
})

it.each(['predicate', 'synonym'])('a %s with parameters cannot be a value', (kind) => {
  expect(() => createScope()[kind]('owns', (order) => order, asValue)).toThrow(
    coded('INVALID_ARGUMENT', 'has asValue'),
  )
})

it('a closure may render, without its own value', async () => {
  const scope = createScope()
  scope.synonym('name', async () => 'A', asValue)
  scope.synonym('menu', () => scope.render((it) => `${it.name} ${it.menu}`), asValue)
  expect(await scope.render((it) => it.menu)).toBe('A undefined')
})

it.each([
  ['a value', () => ['a', 'b'], asValue, (it) => it.flash],
  ['a sync helper', () => ['a', 'b'], {}, (it) => it.flash()],
  ['an async helper', async () => ['a', 'b'], { placeholder: [] }, (it) => it.flash()],
])('the list that %s gives is whole again in each pass', async (_, closure, options, read) => {
  const scope = createScope()
  scope.synonym('flash', closure, options)
  scope.synonym('next', async (n) => n + 1)
  const draw = (it) => `${read(it).splice(0)} ${it.next(it.next(it.next(0)))}`
  expect(await scope.render(draw)).toBe('a,b 3')
})
