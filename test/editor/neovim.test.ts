import { execFile, spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { writeApp } from '../check/harness.js'
import { read, root } from '../docs/pages.js'
import { writeShop } from './shop.js'

const [, SET_UP] = /^```lua\n(.*?)^```$/ms.exec(read('docs/tools.md'))

const USES = {
  eta: '<%= it.isAdmin() %>',
  ejs: '<%= isAdmin() %>',
  pug: 'p= isAdmin()',
  njk: '{{ isAdmin() }}',
  hbs: '{{isAdmin}}',
}

const NEOVIM = process.env.NEOVIM_PATH || 'nvim'

/** Says so if the tests are to be skipped. A Neovim that was named must work. */
function hasNeovim(): boolean {
  const quitIfOld = '+if !has("nvim-0.12") | cquit | endif'
  if (spawnSync(NEOVIM, ['--clean', '--headless', quitIfOld, '+quit']).status === 0) return true
  if (process.env.NEOVIM_PATH) throw new Error(`${NEOVIM} is no Neovim of version 0.12 or later.`)
  // Not console.warn, which the test runner may hide.
  process.stderr.write('Skipping the Neovim tests: set NEOVIM_PATH, or put nvim 0.12 on PATH.\n')
  return false
}

test.skipIf(!hasNeovim()).each([
  ['eta', '😀 <%= it.order.totl %>\n<%= it.order.total %>'],
  ['ejs', '\uFEFF<%= order.totl %>\r\n<%= order.total %>\r\n'],
  ['pug', 'p 😀 #{order.totl}\np= order.total'],
  ['njk', '😀 {{ order.totl }}\n{{ order.total }}'],
  ['hbs', '😀 {{order.totl}}\n{{order.total}}'],
])(
  "the manual's set-up of Neovim works in a .%s file",
  { timeout: 90_000 },
  async (extension, text) => {
    const [page, part] = ['page', 'part'].map((name) => `views/${name}.${extension}`)
    const app = writeShop(extension, {
      'package.json': '{}',
      [page]: text,
      [part]: USES[extension],
    })
    const checker = path.join(root, 'packages/condi-check')
    symlinkSync(checker, path.join(app, 'node_modules/condi-check'), 'junction')
    const home = writeApp({ 'init.lua': SET_UP })
    const script = path.join(import.meta.dirname, 'neovim.lua')

    const { stdout } = await promisify(execFile)(
      NEOVIM,
      ['--clean', '--headless', '-u', 'init.lua', '-l', script, path.join(app, page)],
      { cwd: home, env: { ...process.env, XDG_STATE_HOME: home }, timeout: 80_000 },
    )

    expect(JSON.parse(stdout)).toEqual({
      underlined: ['unknown-property totl'],
      fixes: ['Change to "total"', 'Ignore unknown-property here'],
      offered: ['lines', 'note', 'total'],
      hover: expect.arrayContaining(['(property) total: number', 'In cents.']),
      definition: 'app.ts: total: number',
      references: ["app.ts:isAdmin'", expect.stringContaining(`part.${extension}:isAdmin`)],
      rendered: `page.${extension}`,
    })
  },
)
