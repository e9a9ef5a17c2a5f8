import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { locateProject } from '../../packages/condi-check/src/app/locate.js'
import { loadProject } from '../../packages/condi-check/src/app/project.js'
import { readApp } from '../../packages/condi-check/src/app/read-app.js'
import { PageCompiler } from '../../packages/condi-check/src/compile/page-compiler.js'
import { Site } from '../../packages/condi-check/src/pages/site.js'
import type { Report } from '../../packages/condi-check/src/report/report.js'
import { notesOf, reportOn, sharingHost, writeApp } from './harness.js'

const DEMO = fileURLToPath(new URL('../../apps/demo-store', import.meta.url))

// A mistake that replaces nothing goes on a new line at the end of its file. The ‸ is where it must be found.
const MISTAKES = [
  ['unknown-name', 'partials/order-row', '<%= ‸it.statusFo(it.order) %>', '"statusOf"'],
  ['unknown-name', 'partials/csrf', '<%= ‸it.showFreeShipping() %>', 'GET /cart'],
  ['unknown-name', 'layout', '<% if (‸it.isStaf) { %>!<% } %>', '"isStaff"'],
  ['not-called', 'checkout', '<% if (‸it.showFreeShipping) { %>!<% } %>', 'showFreeShipping()'],
  ['not-called', 'partials/order-row', '<%= ‸it.statusOf %>', 'printed'],
  ['argument-count', 'products', '<%= ‸it.isOnSale() %>', 'given 0'],
  ['argument-count', 'checkout', '<%= ‸it.showFreeShipping(1) %>', 'given 1'],
  ['argument-type', 'partials/order-row', '<%= it.statusOf(‸it.order.id) %>', 'takes Order'],
  ['argument-type', 'products', '<%= it.isOnSale(‸it.products) %>', 'Product[]'],
  ['unknown-property', 'partials/order-row', '<%= it.order.‸totlCents %>', '"totalCents"'],
  ['unknown-property', 'partials/order-row', '<%= it.statusOf(it.order).‸then %>', '"then"'],
  ['argument-count', 'partials/order-row', '<%= ‸it.canCancel() %>', 'takes 1 argument'],
  ['not-preloaded', 'cart', '<%= ‸it.canCancel(Object()) %>', "preload('canCancel', items)"],
  ['syntax-error', 'staff', '<% if (a ‸b) {} %>', 'Unexpected'],
  ['include-cycle', 'sign-in', "<%~ include(‸'sign-in') %>", 'sign-in.eta → sign-in.eta'],
]
  .map(([code, name, text, says]) => ({ code, file: `views/${name}.eta`, text, says }))
  .concat(
    {
      code: 'unused-helper',
      file: 'src/app.ts',
      text: "Fastify().get('/', { onRequest: only(() => true) }, (request) => { request.condi.predicate(‸'isIdle', () => true) })",
      says: '"isIdle"',
    },
    {
      code: 'unguarded-route',
      file: 'src/app.ts',
      text: "Fastify().‸post('/refund', async () => 'done')",
      says: 'POST /refund',
    },
    {
      code: 'name-conflict',
      file: 'src/routes/products.ts',
      replaces: "reply.view('products', {",
      text: "reply.view('products', { ‸isStaff: true,",
      says: '"isStaff"',
    },
    {
      code: 'unknown-name',
      file: 'src/app.ts',
      text: "import { guard as only } from 'condi/fastify'; only(‸'isStaf')",
      says: '"isStaff"',
    },
  )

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
    const text = readFileSync(file, 'utf8')
    const planted = text.replace(
      mistake.replaces ?? /$/,
      mistake.replaces ? mistake.text : `\n${mistake.text}`,
    )
    const lines = planted.slice(0, planted.indexOf('‸')).split('\n')
    places.set(mistake, { line: lines.length, column: (lines.at(-1) ?? '').length + 1 })
    writeFileSync(file, planted.replace('‸', ''))
  }
  report = await reportOn(copy, '--require-guards')
})

test.each(MISTAKES)('$code is found where it is planted in $file', (mistake) => {
  const { code, file, says } = mistake
  expect(notesOf(report)).toContainEqual(
    expect.objectContaining({
      code,
      file,
      ...places.get(mistake),
      message: expect.stringContaining(says),
    }),
  )
})

test('the demo store has nothing else to report, and nothing unchecked', () => {
  const planted = MISTAKES.map(({ code, file }) => `${code} ${file}`)
  const found = notesOf(report).map(({ code, file }) => `${code} ${file}`)
  expect(found.sort()).toEqual(planted.sort())
})

// A property of `any` is never reported, so a lost type would pass every other test in silence.
test('every property that a template of the demo store reads has a type', () => {
  const app = readApp(loadProject(locateProject(DEMO), sharingHost))
  const isTyped = new Map<string, boolean>()
  const compiler = new PageCompiler(app, app.values.project.checker)
  for (const page of new Site(app).pages.all.map((one) => compiler.compile(one))) {
    for (const node of page.nodes.filter(ts.isPropertyAccessExpression)) {
      const place = page.placeOf(node.name)
      const key = `${place?.file} ${place?.offset} ${node.getText()}`
      const { flags } = page.checker.getTypeAtLocation(node)
      if (place) isTyped.set(key, isTyped.get(key) || !(flags & ts.TypeFlags.Any))
    }
  }
  expect(isTyped.size).toBeGreaterThan(80)
  expect([...isTyped].filter(([, typed]) => !typed)).toEqual([])
})
