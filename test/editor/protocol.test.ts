import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, test } from 'vitest'
import { run } from '../check/harness.js'
import { BIN, Editor } from './client.js'
import { writeShop } from './shop.js'

const PAGE = 'views/page.ejs'
const shop = writeShop('ejs')

test.each([
  [['--stdio']],
  [['--stdio', `--clientProcessId=${process.pid}`]],
  [['--clientProcessId', String(process.pid)]],
])('the server works with %j, which editors pass', async (flags) => {
  const editor = await new Editor(shop, ...flags).start()
  expect(await editor.check(PAGE, '<%= order.totl %>')).toEqual(['unknown-property totl'])
  expect(editor.messages).toEqual([])
  await editor.stop()
})

test.each(['--stdio', '--clientProcessId=1'])('%s is a misuse without --lsp', async (flag) => {
  const { exitCode, stderr } = await run(shop, flag)
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('needs --lsp')])
})

test('the server ends after the process that --clientProcessId names, or with its input', async () => {
  const client = spawn(process.execPath, ['--version'])
  await once(client, 'exit')
  const orphan = spawn(process.execPath, [BIN, '--lsp', `--clientProcessId=${client.pid}`])
  const unplugged = spawn(process.execPath, [BIN, '--lsp'])
  unplugged.stdin.end()
  const exits = await Promise.all([once(orphan, 'exit'), once(unplugged, 'exit')])
  expect(exits.map(([code]) => code)).toEqual([1, 1])
})

test('requests are served only between initialize and shutdown', async () => {
  const editor = new Editor(shop)
  const cursor = { textDocument: { uri: editor.uriOf(PAGE) }, position: { line: 0, character: 0 } }
  const codeOf = (method, ...params) =>
    editor.send(method, ...params).then(
      () => 'served',
      ({ code }) => code,
    )
  const hover = () => codeOf('textDocument/hover', cursor)
  expect([await hover(), await codeOf('shutdown')]).toEqual([-32002, -32002])
  await editor.start()
  expect(await hover()).toBe('served')
  expect(await codeOf('initialize', { capabilities: {} })).toBe(-32600)
  await editor.send('shutdown')
  expect([await hover(), await codeOf('shutdown')]).toEqual([-32600, -32600])
  await editor.exit()
})

test.each([
  [['plaintext'], 'plaintext', '(property) total: number\n\nIn cents.'],
  [['plaintext', 'markdown'], 'plaintext', '(property) total: number\n\nIn cents.'],
  [['markdown'], 'markdown', '```typescript\n(property) total: number\n```\n\nIn cents.'],
])('an editor that takes %j gets %s', async (formats, kind, value) => {
  const editor = await new Editor(shop).start({
    textDocument: {
      hover: { contentFormat: formats },
      completion: { completionItem: { documentationFormat: formats } },
    },
  })
  const cursor = editor.type(PAGE, '<%= order.‸total %>')
  expect((await editor.send('textDocument/hover', cursor)).contents).toEqual({ kind, value })
  const items = await editor.send('textDocument/completion', cursor)
  expect(items.find(({ label }) => label === 'total').documentation.kind).toBe(kind)
  await editor.stop()
})

test.each([
  [{ workspace: { applyEdit: true } }, ['Write isAdmin()', 'Ignore not-called here']],
  [{}, []],
])('an editor without code action literals that has %j gets commands', async (client, titles) => {
  const editor = await new Editor(shop).start(client)
  await editor.check(PAGE, '<% if (isAdmin) {} %>')
  const { textDocument, position } = editor.type(PAGE, '<% if (isAd‸min) {} %>')
  const params = {
    textDocument,
    range: { start: position, end: position },
    context: { diagnostics: [] },
  }
  const commands = await editor.send('textDocument/codeAction', params)
  expect(commands).toEqual(
    titles.map((title) => ({ title, command: 'condi.applyFix', arguments: [expect.anything()] })),
  )
  for (const command of commands.slice(0, 1)) await editor.send('workspace/executeCommand', command)
  const applied = editor.edits.map(({ changes }) => changes[textDocument.uri][0].newText)
  expect(applied).toEqual(titles.length > 0 ? ['isAdmin()'] : [])
  await expect(editor.send('workspace/executeCommand', { command: 'other' })).rejects.toThrow(
    'The only command',
  )
  await editor.stop()
})
