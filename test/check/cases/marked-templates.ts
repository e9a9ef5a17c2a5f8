import { beforeAll, expect, test } from 'vitest'
import { CONFIG, type Files, install, notesOf, reportOn, writeApp } from '../harness.js'

/** A template, with a ‸ where each of the codes after it must be reported. */
export type Case = [template: string, ...codes: string[]]

interface Suite {
  extension: string
  packages: string[]
  /** Code that connects the engine to `app`. */
  setup: string
  /** Further templates, which may have marks too. */
  others?: Record<string, Case>
}

export const SHOP = `
  import { condi } from 'condi/express'
  import express from 'express'
  interface Order { id: number; total: number; lines: { sku: string }[]; note?: { text: string } }
  declare const order: Order
  const app = express()
  app.use(condi({ shared(scope) {
    scope.predicate('isAdmin', () => true)
    scope.predicate('canEdit', async (order: Order) => order.id > 0)
    scope.synonym('cssFor', (order: Order) => 'plain')
    scope.synonym('customer', async () => ({ name: 'Ann' }))
    scope.predicate('isStaff', async () => true, { asValue: true })
    scope.synonym('basket', async () => ({ size: 1 }), { asValue: true })
  } }))
  const data = { order, orders: [order], loose: JSON.parse(''), money: (cents: number) => '' }
`

function marksIn([template, ...codes]: Case): string[] {
  const pieces = template.split('‸')
  expect(pieces).toHaveLength(codes.length + 1)
  return codes.map((code, index) => {
    const lines = pieces
      .slice(0, index + 1)
      .join('')
      .split('\n')
    return `${code} ${lines.length}:${(lines.at(-1) ?? '').length + 1}`
  })
}

/** Makes each case a page of one Express app, which is checked once. */
export function testCases({ extension, packages, setup, others = {} }: Suite, cases: Case[]): void {
  const templates = { ...Object.fromEntries(cases.entries()), ...others }
  let notes
  beforeAll(async () => {
    const routes = cases.map((_, n) => `app.get('/${n}', (_, res) => res.render('${n}', data))`)
    const files: Files = { ...CONFIG, 'app.ts': [SHOP, setup, ...routes].join(';\n') }
    for (const [name, [text]] of Object.entries(templates))
      files[`views/${name}${extension}`] = text.replaceAll('‸', '')
    notes = notesOf(await reportOn(install(writeApp(files), ...packages)))
  })
  const found = (file: string) =>
    notes
      .filter((note) => note.file === file)
      .sort((a, b) => a.line - b.line || a.column - b.column)
      .map(({ code, line, column }) => `${code} ${line}:${column}`)

  test.each(Object.entries(templates).map(([name, one]) => [one[0], name, one] as const))(
    '%j',
    (_, name, one) => expect(found(`views/${name}${extension}`)).toEqual(marksIn(one)),
  )
  test('the source has nothing to report', () => expect(found('app.ts')).toEqual([]))
}
