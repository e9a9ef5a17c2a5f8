import { expect, test } from 'vitest'
import { run } from '../harness.js'
import { checked, page } from '../real-apps.js'

const TYPED = page(`'page', { order: { total: 1 }, row: JSON.parse('') }`)

test.each([
  ['a typed read', '<%= it.order.total %>', TYPED, 1, 1],
  ['a mistake', '<%= it.order.totl %>', TYPED, 1, 1],
  ['reads of any', '<%= it.row.a.b %>', TYPED, 2, 0],
  ['no key and no assignment', '<% it.order.seen = it.row %>', TYPED, 0, 0],
  ['a branch that no route takes', '<% if (it.cart) { it.order.total } %>', TYPED, 1, 0],
  ['a read once for all routes', '<%= it.order?.total %>', TYPED + page(`'page'`, '/a'), 1, 1],
  [
    'a read that one route leaves untyped',
    '<%= it.order.total %>',
    TYPED + page(`'page', { order: request.body }`, '/a'),
    1,
    0,
  ],
])('counts %s', async (_, text, code, reads, count) => {
  const { report } = await checked({ code, views: { 'page.eta': text } })
  expect(report.coverage).toEqual({ reads, checked: count })
})

test('an unreached template is not checked, and an ignored one does not count', async () => {
  const views = { 'page.eta': '<%= it.order.total %>', 'old.eta': '<%= it.order.total %>' }
  const { folder } = await checked({ code: TYPED, views })
  expect((await run(folder)).stdout).toMatch(/^1 of 2 reads checked; .*\nChecked 2 templates.*\n$/m)
  expect((await run(folder, '--ignore', 'views/old.eta')).stdout).toMatch(
    /^1 of 1 read checked\.$/m,
  )
})
