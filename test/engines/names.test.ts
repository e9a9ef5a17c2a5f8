import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createScope } from 'condi'
import ejs from 'ejs'
import { Eta } from 'eta'
import pug from 'pug'
import supertest from 'supertest'
import { describe, expect, it } from 'vitest'
import { coded } from '../support.js'
import { ENGINES, FRAMEWORKS } from './stacks.js'

const require = createRequire(import.meta.url)
const matches = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, name]) => name))]
const between = (id, start, end) =>
  readFileSync(require.resolve(id), 'utf8').split(start).at(-1).split(end)[0]

function isRefused(name) {
  try {
    createScope().synonym(name, () => name)
    return false
  } catch (error) {
    expect(error).toEqual(coded('INVALID_NAME'))
    return true
  }
}

// Read from the installed sources, so that an upgrade which takes a new name fails here.
it.each([
  [
    'Pug reads as options',
    matches(between('pug', 'exports.compile = ', '\n};'), /options\.(\w+)/g),
  ],
  [
    'express-handlebars reads as options',
    matches(
      between('express-handlebars/dist/express-handlebars.js', ' renderView(', 'try {'),
      /options\.(\w+)/g,
    ),
  ],
  [
    'express-ejs-layouts reads',
    matches(between('express-ejs-layouts', 'module.exports', 'next();'), /options\.(\w+)/g),
  ],
  ['Eta declares', matches(new Eta().compileToString(''), /^(?:let|(?:async )?function) (\w+)/gm)],
  [
    'Pug declares',
    matches(
      pug.compileClient('p= 1\nmixin a\n  p', { inlineRuntimeFunctions: false }),
      /\b(pug\w*)/g,
    ),
  ],
])('the names that %s are refused', (_, names) => {
  expect(names.length).toBeGreaterThan(3)
  expect(names.filter((name) => !isRefused(name))).toEqual([])
})

it("the names that EJS's compiled code looks up in the data are refused", () => {
  const names = new Set()
  const data = new Proxy({}, { has: (_, name) => void names.add(name) })
  ejs.render('<%= 1 %>\n<%- 2 %>', data, { unsafePrototypeLocals: true })
  expect(names.size).toBeGreaterThan(2)
  expect([...names].filter((name) => !isRefused(name))).toEqual([])
})

it('the options that EJS 3 and Express read from the data are refused', () => {
  const names = 'client async cache settings delimiter scope context strict _with _locals'.split(
    ' ',
  )
  expect(names.filter((name) => !isRefused(name))).toEqual([])
})

describe.each(FRAMEWORKS)('%s', (_, start) => {
  const ORDINARY = `name title user view views root options config module template path page error
    content style script length filter escape render engine env ctx frame value type id url log`

  it.each(ENGINES)('renders %s as before beside helpers with ordinary names', async (engine) => {
    const { url } = await start(engine, ({ scope, show }) => {
      for (const name of ORDINARY.split(/\s+/)) scope.synonym(name, () => name)
      scope.synonym('visitor', () => 'A')
      scope.synonym('cssFor', async () => '<')
      return show('framed', { items: [{}] }, 'frame')
    })
    const { text } = await supertest(url).get('/').expect(200)
    expect(text.replaceAll('\n', '')).toBe('<body>A: &lt;</body>')
  })
})
