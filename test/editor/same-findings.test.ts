import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { run, writeApp } from '../check/harness.js'
import { Editor, PATIENCE } from './client.js'
import { shopSource, writeShop } from './shop.js'

const SOURCE = shopSource('ejs')
const IDLE = `app.get('/b', (req, res) => {
  req.condi.predicate('isIdle', () => true)
  res.render('other', { order, isAdmin: true })
})`

const TEMPLATES = [
  '',
  '<% if (isAdmin) { %><%= order.totl %><% } %>',
  '<%# condi-check-ignore not-called %>\n<% if (isAdmin) { %><%= order.totl %><% } %>',
  '<%= isIdle() %><%= canEdit() %>',
  '<% if (locals.isBanned) { %>😀<%= isAdmn() %><% } %>',
  '<%= order.',
]
const PAGES = [...TEMPLATES, '<%- include("part", { order: orders }) %>', '<%- include("part") %>']

/** What each file may hold. With undefined, it is deleted. */
const CONTENTS = {
  'views/page.ejs': PAGES,
  'views/other.ejs': [...PAGES, undefined],
  'views/part.ejs': [...TEMPLATES, undefined],
  'app.ts': [
    SOURCE,
    SOURCE + IDLE,
    SOURCE + IDLE.replace('{\n', '{ // condi-check-ignore unused-helper\n'),
    SOURCE.replace('total: number', 'totl: number'),
    `${SOURCE}app.get('/c', (req, res) => res.render('other', {`,
  ],
  'package.json': [
    undefined,
    ...[{}, { requireGuards: true }, { ignore: ['views/p*'] }, { layout: 'part' }].map(
      (condiCheck) => JSON.stringify({ condiCheck }),
    ),
  ],
}

function write(folder: string, name: string, text: string | undefined): void {
  const file = path.join(folder, name)
  mkdirSync(path.dirname(file), { recursive: true })
  if (text === undefined) rmSync(file, { force: true })
  else writeFileSync(file, text)
}

async function ofCommand(folder: string): Promise<string[]> {
  const { findings = [], warnings = [] } = JSON.parse((await run(folder, '--json')).stdout)
  return [findings, warnings]
    .flatMap((entries, level) =>
      entries.map(({ file, line, column, code, message }) =>
        [file, line, column, level + 1, code, message].join(' '),
      ),
    )
    .sort()
}

function ofServer(editor: Editor): string[] {
  return editor
    .diagnostics()
    .map(({ file, range: { start }, severity, code, message }) =>
      [file, start.line + 1, start.character + 1, severity, code, message].join(' '),
    )
    .sort()
}

const change = fc.oneof(
  ...Object.entries(CONTENTS).map(([name, texts]) =>
    fc.record({ name: fc.constant(name), text: fc.constantFrom(...texts), isTyped: fc.boolean() }),
  ),
)

test('after any changes, the server has the findings of a new run of the command', async () => {
  // The command reads a twin of the app, in which all that was typed is saved.
  const [folder, twin] = [writeShop('ejs'), writeShop('ejs')]
  const editor = await new Editor(folder).start()
  onTestFinished(() => editor.stop())
  editor.type('notes.md', '')
  const codes = new Set()
  for (const { name, text, isTyped } of fc.sample(change, { seed: 23, numRuns: 40 })) {
    write(twin, name, text)
    if (isTyped && name.endsWith('.ejs') && text !== undefined) {
      editor.type(name, text)
    } else {
      write(folder, name, text)
      editor.close(name)
    }
    // Files that are not open are checked at a save.
    editor.save('notes.md')
    const expected = await ofCommand(twin)
    await vi.waitFor(() => expect(ofServer(editor), `${name}: ${text}`).toEqual(expected), PATIENCE)
    for (const { code } of editor.diagnostics()) codes.add(code)
  }
  // Two empty lists would be equal too.
  expect(codes.size).toBeGreaterThan(4)
}, 120_000)

test('a comment silences a finding before it is saved, and package.json once it is', async () => {
  const folder = writeShop('ejs')
  const editor = await new Editor(folder).start()
  onTestFinished(() => editor.stop())
  expect(await editor.check('views/page.ejs', TEMPLATES[1])).toHaveLength(2)
  expect(await editor.check('views/page.ejs', TEMPLATES[2])).toEqual(['unknown-property totl'])
  write(folder, 'package.json', '{ "condiCheck": { "ignore": "views", "requireGuards": true } }')
  const codes = () => editor.diagnostics().map(({ code }) => code)
  await vi.waitFor(() => expect(codes()).toEqual(['unguarded-route']), PATIENCE)
})

test('an app that is opened through a link has its findings under that path', async () => {
  const link = path.join(writeApp({}), 'link')
  symlinkSync(writeShop('ejs'), link, 'junction')
  const editor = await new Editor(link).start()
  onTestFinished(() => editor.stop())
  expect(await editor.check('views/page.ejs', TEMPLATES[1])).toHaveLength(2)
  expect(await editor.define('views/page.ejs', '<%= or‸der %>')).toEqual(['app.ts: order,'])
})
