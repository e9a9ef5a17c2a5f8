import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import type { Report } from '../../packages/condi-check/src/report/report.js'
import { notesOf, reportOn, writeApp } from './harness.js'

const DEMO = fileURLToPath(new URL('../../apps/demo-store', import.meta.url))

// Each mistake is added to the end of a file, or ahead of `before`. The ‸ is where it must be found.
const MISTAKES = [
  {
    code: 'unknown-name',
    file: 'views/partials/order-row.eta',
    text: '<%= ‸it.statusFo(it.order) %>',
    says: '"statusOf"',
  },
  {
    code: 'unknown-name',
    file: 'views/partials/csrf.eta',
    text: '<%= ‸it.showFreeShipping() %>',
    says: 'GET /cart',
  },
  {
    code: 'not-called',
    file: 'views/layout.eta',
    text: '<% if (‸it.isStaff) { %>!<% } %>',
    says: 'isStaff()',
  },
  { code: 'not-called', file: 'views/cart.eta', text: '<%= ‸it.cartCount %>', says: 'printed' },
  {
    code: 'argument-count',
    file: 'views/products.eta',
    text: '<%= ‸it.isOnSale() %>',
    says: 'given 0',
  },
  {
    code: 'argument-count',
    file: 'views/checkout.eta',
    text: '<%= ‸it.showFreeShipping(1) %>',
    says: 'given 1',
  },
  {
    code: 'mutation',
    file: 'views/orders.eta',
    text: '<% it.orders.‸reverse() %>',
    says: 'toReversed()',
  },
  { code: 'syntax-error', file: 'views/staff.eta', text: '<% if (a ‸b) {} %>', says: 'Unexpected' },
  {
    code: 'include-cycle',
    file: 'views/sign-in.eta',
    text: "<%~ include(‸'sign-in') %>",
    says: 'sign-in.eta → sign-in.eta',
  },
  {
    code: 'unused-helper',
    file: 'src/routes/checkout.ts',
    before: "request.condi.predicate('showFreeShipping'",
    text: "request.condi.predicate(‸'isIdle', () => true);",
    says: '"isIdle"',
  },
]

const places = new Map<object, { line: number; column: number }>()
let report: Report

beforeAll(async () => {
  const config = { extends: path.join(DEMO, '../../tsconfig.base.json') }
  const copy = writeApp({ 'tsconfig.json': JSON.stringify(config) })
  for (const part of ['src', 'views', 'package.json'])
    cpSync(path.join(DEMO, part), path.join(copy, part), { recursive: true })
  symlinkSync(path.join(DEMO, 'node_modules'), path.join(copy, 'node_modules'), 'junction')
  for (const mistake of MISTAKES) {
    const file = path.join(copy, mistake.file)
    const original = readFileSync(file, 'utf8')
    const at = mistake.before ? original.indexOf(mistake.before) : original.length
    const planted = original.slice(0, at) + mistake.text + original.slice(at)
    const lines = planted.slice(0, planted.indexOf('‸')).split('\n')
    places.set(mistake, { line: lines.length, column: (lines.at(-1) ?? '').length + 1 })
    writeFileSync(file, planted.replace('‸', ''))
  }
  report = await reportOn(copy)
})

test('the demo store is clean, with nothing unchecked', async () => {
  const clean = await reportOn(DEMO)
  expect(notesOf(clean)).toEqual([])
  expect(clean.checked).toEqual(report.checked)
})

test.each(MISTAKES)('$code is found where it is planted in $file', (mistake) => {
  const { code, file, says } = mistake
  expect(notesOf(report).filter((note) => note.file === file)).toMatchObject([
    { code, ...places.get(mistake), message: expect.stringContaining(says) },
  ])
})

test('nothing else is reported', () => {
  expect(notesOf(report)).toHaveLength(MISTAKES.length)
})
