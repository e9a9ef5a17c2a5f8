import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { Reporter } from '../../packages/condi-check/src/editor/reporter.js'
import { Workspace } from '../../packages/condi-check/src/editor/workspace.js'
import { PATIENCE } from './client.js'
import { shopSource, writeShop } from './shop.js'

const PAGES = Array.from({ length: 30 }, (_, n) => `page${n}`)

/** An app whose pages all include one frame, with one of its templates open. */
function open(name: string) {
  const routes = PAGES.map((one) => `app.get('/', (_, res) => res.render('${one}', { order }))`)
  const folder = writeShop('ejs', {
    ...Object.fromEntries(PAGES.map((one) => [`views/${one}.ejs`, '<%- include("frame") %>'])),
    'app.ts': shopSource('ejs') + routes.join('\n'),
    'views/frame.ejs': '<%= canEdit(order) %>',
  })
  const file = path.join(folder, name)
  const workspace = new Workspace([], folder)
  const shown = []
  const reporter = new Reporter(workspace, {
    openFiles: () => [file],
    show: (_, notes) => shown.push(notes.map(({ message }) => /"(\w+)"/.exec(message)[1])),
    showOnly() {},
    onRead() {},
  })
  const type = (text: string) => {
    workspace.setText(file, text)
    reporter.afterEdit(file)
  }
  const untilShown = async (times: number) => {
    while (shown.length < times) await setImmediate()
  }
  return { shown, type, untilShown, compiled: () => workspace.check.rules.compiler.count }
}

test('other work gets in between the pages of a check, and a newer edit ends that check', async () => {
  const { shown, type, compiled } = open('views/frame.ejs')
  type('<%= order.first %>')
  while (compiled() === 0) await setImmediate()
  expect(compiled()).toBe(1)
  type('<%= order.second %>')
  await vi.waitFor(() => expect(shown).toEqual([['second']]), PATIENCE)
  expect(compiled()).toBe(1 + PAGES.length)
})

test.each(['<%= order.totl %>', '<%= canEdi(order) %>'])(
  'the edit %s of a page compiles that page alone',
  async (text) => {
    const { shown, type, untilShown, compiled } = open('views/page7.ejs')
    type(text)
    await untilShown(1)
    expect([shown[0].length, compiled()]).toEqual([1, 1])
  },
)

async function afterEdits(times: number) {
  const { type, untilShown, compiled } = open('views/page7.ejs')
  for (let n = 1; n <= times; n++) {
    type(`<%= ${n} %>`)
    await untilShown(n)
  }
  return compiled
}

test('a compiler that holds outdated pages is replaced once the typing rests', async () => {
  const compiled = await afterEdits(70)
  expect(compiled()).toBe(70)
  await vi.waitFor(() => expect(compiled()).toBe(1), PATIENCE)
})

test('typing that never rests does not fill the compiler either', async () => {
  const compiled = await afterEdits(270)
  expect(compiled()).toBeLessThan(70)
})
