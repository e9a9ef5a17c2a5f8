import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import {
  coded,
  isCollected,
  later,
  never,
  range,
  warning,
  watchWarnings,
} from '../../test-support.js'
import { createScope } from '../index.js'

// Guesses get a few milliseconds to finish, which a busy machine can miss. Here the clock moves only
// when a test moves it, so each count of passes is exact.
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }))
afterEach(() => vi.useRealTimers())

const after = (ms, answer) => new Promise((resolve) => setTimeout(resolve, ms, answer))

describe('a slow guess', () => {
  async function timeOf(closures, draw, options?) {
    const scope = createScope(options)
    for (const [name, closure] of Object.entries(closures)) {
      scope[name.startsWith('is') ? 'predicate' : 'synonym'](name, closure)
    }
    let passes = 0
    const start = performance.now()
    const outcome = scope
      .render((it) => ++passes && draw(it))
      .catch((failure) => failure)
      .then((page) => ({ page, ms: performance.now() - start, passes }))
    await vi.runAllTimersAsync()
    return outcome
  }

  it('that the page does not need is given as long again as the needed call took', async () => {
    const closures = { isOwner: () => after(20, true), ad: never }
    expect(await timeOf(closures, (it) => (it.isOwner() ? 'yours' : it.ad()))).toEqual({
      page: 'yours',
      ms: 40,
      passes: 2,
    })
  })

  it('uses up none of the timeout', async () => {
    const closures = { isOwner: () => after(60, true), ad: never, bill: () => after(30, 'bill') }
    const draw = (it) => (it.isOwner() ? it.bill() : it.ad())
    expect((await timeOf(closures, draw, { timeout: 100 })).page).toBe('bill')
  })

  it('that the page needs is waited for, within the timeout', async () => {
    const draw = (it) => (it.isOwner() ? 'yours' : it.ad())
    const closures = { isOwner: () => after(20, false), ad: () => after(90, 'ad') }
    expect(await timeOf(closures, draw, { timeout: 100 })).toMatchObject({ page: 'ad', ms: 90 })
    expect(await timeOf({ ...closures, ad: never }, draw, { timeout: 100 })).toMatchObject({
      page: coded('RENDER_TIMEOUT', '"ad"'),
      ms: 100,
    })
  })

  it('lookups that finish one by one take few passes', async () => {
    const draw = (it) => range(200).map((n) => it.echo(n))
    const { page, passes } = await timeOf({ echo: (n) => after(5 + n * 5, n) }, draw)
    expect([page, passes < 12]).toEqual([range(200), true])
  })
})

describe('a call that fails', () => {
  async function triesOf(draw) {
    const broken = vi.fn(() => Promise.reject(new Error('down')))
    const scope = createScope()
    scope.synonym('broken', broken)
    scope.predicate('isOpen', async () => false)
    await expect(scope.render(draw)).rejects.toThrow('down')
    return broken.mock.calls.length
  }

  it('beside guesses is made once more, and one that fails alone is not', async () => {
    expect(await triesOf((it) => it.isOpen() || it.broken())).toBe(2)
    expect(await triesOf((it) => it.broken())).toBe(1)
  })
})

describe('warnings', () => {
  it('an answer that the template kept from an earlier pass warns, once per name', async () => {
    const warnings = watchWarnings()
    for (const user of [{}, {}]) {
      const scope = createScope()
      scope.predicate('isBanned', async () => true)
      await scope.render((it) => {
        user.banned ??= it.isBanned()
      })
    }
    expect(warnings).toEqual([warning('ANSWER_KEPT', '"isBanned"', 'asValue')])
  })

  it('also while another call is still pending', async () => {
    const warnings = watchWarnings()
    const [scope, cache] = [createScope(), {}]
    scope.predicate('isCached', async () => true)
    scope.synonym('slow', () => after(30, 'slow'))
    const draw = (it) => {
      cache.it ??= it.isCached()
      return it.slow()
    }
    const page = scope.render(draw)
    await vi.runAllTimersAsync()
    expect(await page).toBe('slow')
    expect(warnings).toEqual([warning('ANSWER_KEPT', '"isCached"')])
  })

  it.each([
    ['json', undefined, 6, [warning('STAND_IN_THREW', '"json"', 'placeholder', 'asValue')]],
    ['withPlaceholder', '0', 2, []],
  ])('a throw on the stand-in of %s', async (name, placeholder, passes, expected) => {
    const warnings = watchWarnings()
    const scope = createScope()
    scope.synonym('other', async () => 1)
    scope.synonym(name, (n) => later(`${n}`), { placeholder })
    const draw = vi.fn((it) => it.other() && range(5).map((n) => JSON.parse(it[name](n))))
    expect(await scope.render(draw)).toEqual(range(5))
    expect([draw.mock.calls.length, warnings]).toEqual([passes, expected])
  })

  it("a pass that Condi cut short, a helper's failure and the page's own error do not warn", async () => {
    const warnings = watchWarnings()
    const scope = createScope()
    scope.synonym('leaf', async () => ({}))
    scope.synonym('broken', () => JSON.parse('{'))
    scope.predicate('isOpen', async () => true)
    await scope.render((it) => {
      for (let node = it.leaf(); node; ) node = node.parent
    })
    await scope.render((it) => it.leaf() && (it.isOpen() || it.broken()))
    await expect(scope.render((it) => it.leaf() && JSON.parse('{'))).rejects.toThrow(SyntaxError)
    expect(warnings).toEqual([])
  })
})

it('a placeholder ends a loop that waits for its bound, also behind another call', async () => {
  const scope = createScope()
  scope.synonym('id', async () => 3)
  scope.synonym('count', later, { placeholder: 0 })
  const page = await scope.render((it) => {
    const [count, rows] = [it.count(it.id()), []]
    for (let row = 0; row !== count; row++) rows.push(row)
    return rows
  })
  expect(page).toEqual([0, 1, 2])
})

it('a finished render holds nothing, although its scope stays open', async () => {
  const scope = createScope()
  scope.synonym('copy', async (row) => ({ ...row }))
  const references = []
  await scope.render((it) => {
    const row = { id: 1 }
    references.push(new WeakRef(row), new WeakRef(it.copy(row)))
  })
  for (const reference of references) expect(await isCollected(reference)).toBe(true)
  expect(scope.has('copy')).toBe(true)
})
