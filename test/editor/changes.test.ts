import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { CONFIG, run, writeApp } from '../check/harness.js'
import { Editor, PATIENCE } from './client.js'
import { shopSource, writeShop } from './shop.js'

const PAGE = 'views/page.ejs'
const SOURCE = shopSource('ejs')

async function editorOn(folder: string, ...args: string[]) {
  const editor = await new Editor(folder, ...args).start()
  onTestFinished(() => editor.stop())
  const inApp = (name: string) => path.join(folder, name)
  // Another program writes the file, so the editor says nothing.
  const write = (name: string, text: string) => {
    mkdirSync(path.dirname(inApp(name)), { recursive: true })
    writeFileSync(inApp(name), text)
  }
  const sees = (name: string, ...underlined: string[]) =>
    vi.waitFor(() => expect(editor.underlined(name)).toEqual(underlined), PATIENCE)
  return { editor, inApp, write, sees }
}

test('the server follows the disk by itself', async () => {
  const { editor, inApp, write, sees } = await editorOn(writeShop('ejs'))
  const gone = 'missing-template "parts/row"'
  const late = 'unknown-name isLate'
  const text = '<%= isLate() %><%- include("parts/row") %>'
  expect(await editor.check(PAGE, text)).toEqual([late, gone])

  write('app.ts', SOURCE.replace("'isAdmin'", "'isLate'"))
  await sees(PAGE, gone)
  write('views/parts/row.ejs', '<%= order.totl %>')
  await sees(PAGE)
  await sees('views/parts/row.ejs', 'unknown-property totl')

  // As a checkout does it.
  rmSync(inApp('views/parts'), { recursive: true })
  write('views/parts/row.ejs', '<%= order.lins %>')
  await sees('views/parts/row.ejs', 'unknown-property lins')
  write('views/parts/row.ejs', '<%= order.note %>')
  await sees('views/parts/row.ejs')

  // As an editor does it that saves through a temporary file.
  write('app.ts~', SOURCE)
  renameSync(inApp('app.ts~'), inApp('app.ts'))
  rmSync(inApp('views/parts/row.ejs'))
  await sees(PAGE, late, gone)

  write('more/routes.ts', "export default (app) => app.get('/b', (_, res) => res.render('b'))")
  await sees('more/routes.ts', "missing-template 'b'")
  rmSync(inApp('more'), { recursive: true })
  await vi.waitFor(() => expect(editor.diagnostics()).toHaveLength(2), PATIENCE)
})

test('an edit shows in other files, and closing a document brings its saved text back', async () => {
  const source = SOURCE.replace(
    "res.render('page', {",
    "{ req.condi.predicate('isIdle', () => true); res.render('page', {",
  ).replace(/\}\)\)\n$/, '}) })')
  const { editor, sees } = await editorOn(
    writeShop('ejs', {
      'app.ts': source,
      [PAGE]: '<%- include("row", { item: order }) %><%= nope() %>',
      'views/row.ejs': '<%= item.total %>',
    }),
  )
  await sees('app.ts', "unused-helper 'isIdle'")
  editor.type('app.ts')
  expect(await editor.check('views/row.ejs')).toEqual([])

  await editor.check(PAGE, '<%- include("row", { item: orders }) %><%= isIdle() %>')
  await sees('views/row.ejs', 'unknown-property total')
  await sees('app.ts')

  editor.close(PAGE)
  await sees('views/row.ejs')
  await sees(PAGE, 'unknown-name nope')
})

test('a template that is not saved yet is checked', async () => {
  const { editor, sees } = await editorOn(writeShop('ejs'))
  expect(await editor.check('views/new.ejs', '<% if (isAdmin) {} %>')).toEqual([
    'not-called isAdmin',
  ])
  // No render draws it, and now it does not even parse.
  await editor.check('views/new.ejs', '<%= can')
  expect(await editor.complete('views/new.ejs', '<%= can‸')).toContain('canEdit')
  await editor.check(PAGE, '<%- include("new") %>')
  editor.close('views/new.ejs')
  await sees(PAGE, 'missing-template "new"')
})

test('a broken app, and documents that are none of its own, end nothing', async () => {
  const { editor, inApp, write, sees } = await editorOn(writeShop('ejs'))
  for (const name of ['../elsewhere.ejs', 'README.md', 'views', 'gone/deep/a.ejs', 'app.ts']) {
    expect(await editor.complete(name, '<%= order.‸')).toEqual([])
    expect(await editor.hover(name, '<%= ord‸er %>')).toEqual([])
    expect(await editor.define(name, '<%= ord‸er %>')).toEqual([])
    editor.close(name)
  }
  const textDocument = { uri: 'untitled:1', languageId: 'ejs', version: 1, text: '<%= order.' }
  const position = { line: 99, character: 99 }
  editor.notify('textDocument/didOpen', { textDocument })
  for (const uri of [textDocument.uri, editor.uriOf('views/never-opened.ejs')])
    expect(await editor.send('textDocument/hover', { textDocument: { uri }, position })).toBe(null)

  expect(await editor.check(PAGE, '<%= order.totl + nope() %>')).toHaveLength(2)
  // With a syntax error in the app, nothing shows that `nope` is missing.
  write('app.ts', `${SOURCE}\nconst = (`)
  await sees(PAGE, 'unknown-property totl')
  rmSync(inApp(PAGE))
  write('app.ts', SOURCE)
  await sees(PAGE, 'unknown-property totl', 'unknown-name nope')
  expect(await editor.check(PAGE, `<%= ${'('.repeat(20_000)} %>`)).toEqual([])
  expect(editor.messages).toEqual([])
})

test('misuse is one message, and the server gets to work once it is mended', async () => {
  const { editor, write, sees } = await editorOn(writeShop('ejs', { 'app.ts': '' }))
  for (const text of ['<%=', '<%= order', '<%= order.totl %>']) await editor.check(PAGE, text)
  expect(await editor.complete(PAGE, '<%= order.totl‸ %>')).toEqual([])
  expect(editor.messages).toEqual([expect.stringContaining('[CONDI_CHECK_NO_RENDERS]')])

  write('app.ts', SOURCE)
  await sees(PAGE, 'unknown-property totl')
  write('tsconfig.json', '{ "extends": "./gone.json" }')
  await sees(PAGE)
  await vi.waitFor(() => expect(editor.messages[1]).toContain('[CONDI_CHECK_PROJECT]'), PATIENCE)
  write('tsconfig.json', CONFIG['tsconfig.json'])
  await sees(PAGE, 'unknown-property totl')
  expect(editor.messages).toHaveLength(2)
})

test.each([
  ['NO_RENDERS', []],
  ['VIEWS', ['--views', 'nowhere']],
  ['USAGE', ['--fix']],
])('in a folder with no app, the message is that of the command: %s', async (code, args) => {
  const folder = writeApp(CONFIG)
  const { editor } = await editorOn(folder, ...args)
  const { stderr } = await run(folder, ...args)
  expect(stderr).toContain(code)
  await vi.waitFor(() => expect(editor.messages).toEqual([stderr.trim()]), PATIENCE)
})

test('findings and answers stay right over more edits than one compiler is kept for', async () => {
  const { editor } = await editorOn(writeShop('ejs'))
  for (let n = 0; n < 270; n++)
    expect(await editor.check(PAGE, `<%= order.a${n} %>`)).toEqual([`unknown-property a${n}`])
  expect(await editor.hover(PAGE, '<%= order.to‸tal %>')).toContain('In cents.')
})
