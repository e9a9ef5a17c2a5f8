// Times the language server on the app of 500 templates, over its real protocol. Build packages/condi-check first.
import assert from 'node:assert/strict'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createProtocolConnection } from 'vscode-languageserver-protocol/node'
import {
  MISTAKE_EVERY,
  PAGES,
  range,
  TEMPLATES,
  withApp,
  writeManyTemplates,
} from './generated-app.js'

const BIN = fileURLToPath(new URL('../packages/condi-check/bin/condi-check.js', import.meta.url))
const EDITS = 1000
const REQUESTS = 100
const SAVES = 6
const SEARCHES = 5
// The server frees memory once the typing has rested for a second.
const EDITS_PER_REST = 100
const REST_MS = 2000
const MISTAKES = PAGES / MISTAKE_EVERY
// Loaded into the server, so that it tells the size of its heap when asked.
const HEAP_PROBE = `data:text/javascript,process.on('message', () => { gc(); process.send(process.memoryUsage().heapUsed) })`

async function startServer(folder) {
  const flags = ['--expose-gc', '--import', HEAP_PROBE]
  const server = spawn(process.execPath, [...flags, BIN, '--lsp'], {
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  })
  const connection = createProtocolConnection(server.stdout, server.stdin)
  const published = new Map()
  let onPublished = () => {}
  connection.onNotification('textDocument/publishDiagnostics', (message) => {
    published.set(message.uri, message)
    onPublished()
  })
  connection.listen()
  const rootUri = pathToFileURL(folder).href
  const codeActionLiteralSupport = { codeActionKind: { valueSet: ['quickfix'] } }
  const capabilities = { textDocument: { codeAction: { codeActionLiteralSupport } } }
  await connection.sendRequest('initialize', { processId: process.pid, rootUri, capabilities })
  await connection.sendNotification('initialized', {})

  const until = (holds) =>
    new Promise((resolve) => {
      onPublished = () => holds() && resolve()
      onPublished()
    })
  return {
    until,
    errorCount: () => [...published.values()].flatMap(({ diagnostics }) => diagnostics).length,
    stop: () => server.kill(),
    async heapMb() {
      server.send('heap')
      const [bytes] = await once(server, 'message')
      return Math.round(bytes / 2 ** 20)
    },
    open(name) {
      const uri = `${rootUri}/${name}`
      const saved = readFileSync(path.join(folder, name), 'utf8')
      let version = 0
      const notify = (method, params) =>
        connection.sendNotification(`textDocument/${method}`, params)
      notify('didOpen', { textDocument: { uri, languageId: '', version, text: saved } })
      return {
        /** Puts a line above the saved text. */
        type(line) {
          const contentChanges = [{ text: `${line}\n${saved}` }]
          notify('didChange', { textDocument: { uri, version: ++version }, contentChanges })
        },
        /** Asks about a column of the first line. */
        ask: (method, character, more) =>
          connection.sendRequest(`textDocument/${method}`, {
            textDocument: { uri },
            position: { line: 0, character },
            ...more,
          }),
        checked: () => until(() => published.get(uri)?.version === version),
        codes: () => published.get(uri).diagnostics.map(({ code }) => code),
      }
    },
  }
}

async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

async function report(label, times, work, targetMs, afterEach) {
  const taken = []
  for (const n of range(times)) {
    taken.push(await timed(() => work(n)))
    await afterEach?.(n)
  }
  taken.sort((a, b) => a - b)
  const at = (share) => Math.round(taken[Math.ceil(times * share) - 1])
  const target = targetMs ? ` (target: under ${targetMs} ms)` : ''
  console.log(
    `${label}: median ${at(0.5)} ms${target}, 95th percentile ${at(0.95)} ms, slowest of ${times} ${at(1)} ms`,
  )
}

await withApp(writeManyTemplates, async (folder) => {
  const command = await timed(() => {
    const { stdout } = spawnSync(process.execPath, [BIN, '--json'], { cwd: folder })
    assert.equal(JSON.parse(stdout).findings.length, MISTAKES)
  })
  const start = performance.now()
  const sinceStart = (label) => {
    const taken = performance.now() - start
    const ratio = (taken / command).toFixed(2)
    console.log(
      `${label}: ${Math.round(taken)} ms, ${ratio}× the command's run (target: at most 1.3×)`,
    )
  }
  const server = await startServer(folder)
  const page = server.open('views/page1.eta')
  await page.checked()
  sinceStart('First diagnostics of an open page')
  await server.until(() => server.errorCount() === MISTAKES)
  sinceStart('First diagnostics of the whole app')

  const heaps = { before: [], after: [] }
  const edit = async (n) => {
    page.type(`<%= it.items[${n}].${n % 2 ? 'name' : 'nmae'} %>`)
    await page.checked()
    assert.deepEqual(page.codes(), n % 2 ? [] : ['unknown-property'])
  }
  await report('Diagnostics after an edit of a page', EDITS, edit, 100, async (n) => {
    if ((n + 1) % EDITS_PER_REST > 0) return
    heaps.before.push(await server.heapMb())
    await setTimeout(REST_MS)
    heaps.after.push(await server.heapMb())
  })
  console.log(
    `Heap after every ${EDITS_PER_REST} edits, in MB: ${heaps.before.join(', ')} (target: flat)`,
  )
  console.log(`Heap after the rest that follows, in MB: ${heaps.after.join(', ')} (target: flat)`)

  const complete = (document, line) => async (n) => {
    document.type(line.replace('0', n % 10))
    assert.ok((await document.ask('completion', line.length)).length >= 2)
  }
  await report('A completion after an edit', REQUESTS, complete(page, '<%= it.items[0].'), 100)
  await setTimeout(REST_MS)
  const hover = async (n) => {
    page.type(`<%= it.cssFor(it.items[${n}]) %>`)
    assert.match((await page.ask('hover', 8)).contents.value, /cssFor\(item: Item\): string/)
  }
  await report('A hover after an edit', REQUESTS, hover, 100)

  const at = (character) => ({ line: 0, character })
  const mistake = async (n) => {
    page.type(`<%= it.items[${n}].nmae %>`)
    await page.checked()
  }
  const quickFixes = async () => {
    const params = { range: { start: at(0), end: at(99) }, context: { diagnostics: [] } }
    assert.equal((await page.ask('codeAction', 0, params)).length, 2)
  }
  await mistake(0)
  await report('The quick fixes of a finding', REQUESTS, quickFixes, 100, mistake)

  const routes = server.open('routes1.ts')
  for (const [where, document, line] of [
    ['an include', page, (n) => `<%= ${n} %><%~ include('partial1`],
    ['a render call', routes, (n) => `reply.view(${' '.repeat(n % 2)}'partial1`],
  ]) {
    const offer = async (n) => {
      document.type(line(n))
      assert.ok((await document.ask('completion', line(n).length)).length >= TEMPLATES - 1)
    }
    const follow = async (n) => {
      document.type(`${line(n)}')${document === page ? ' %>' : ''}`)
      assert.match((await document.ask('definition', line(n).length))[0].uri, /partial1/)
    }
    await setTimeout(REST_MS)
    await report(`The template names in ${where}, after an edit`, REQUESTS, offer, 100)
    await report(`The template of ${where}, after an edit`, REQUESTS, follow, 100)
  }

  const references = (name, atLeast) => async () => {
    page.type(`<%= it.${name}() %>`)
    const context = { includeDeclaration: true }
    assert.ok((await page.ask('references', 8, { context })).length >= atLeast)
  }
  await report("The references of one route's helper", SEARCHES, references('inStock', 12), 2000)
  const everywhere = references('signedIn', PAGES * 5)
  await report('The references of a helper that every page uses', SEARCHES, everywhere, 2000)

  const handler = path.join(folder, 'routes0.ts')
  const source = readFileSync(handler, 'utf8')
  await edit(1)
  const save = (n) => {
    writeFileSync(handler, n % 2 ? source : source.replaceAll('name', 'label'))
    return server.until(() => page.codes().length === (n % 2 ? 0 : 1))
  }
  await report('Diagnostics after saving a handler', SAVES, save, 1000)

  const layout = server.open('views/layout.eta')
  const editLayout = (n) => {
    layout.type(`<%= ${n} %>`)
    return layout.checked()
  }
  await report('Diagnostics after an edit of the layout', 2, editLayout)
  const afterLayout = (n) => layout.type(`<%= ${n} %>`)
  afterLayout(9)
  await report(
    'The references of a helper that every page uses, after an edit of the layout',
    SEARCHES,
    everywhere,
    2000,
    afterLayout,
  )
  layout.type('<%= it.items[0].name %>')
  await setTimeout(1000)
  const duringCheck = async () => assert.ok((await layout.ask('completion', 16)).length >= 2)
  await report('A completion in the layout while that is being checked', 10, duringCheck, 100)
  server.stop()
})
