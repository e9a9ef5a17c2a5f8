import path from 'node:path'
import { expect, test } from 'vitest'
import { appOf, checkerOf } from '../../packages/condi-vscode/src/find-app.js'
import { endsInName } from '../../packages/condi-vscode/src/source-files.js'
import { writeApp } from '../check/harness.js'
import { read } from '../docs/pages.js'

const workspace = writeApp({
  'package.json': '{ "devDependencies": { "typescript": "6" } }',
  'shop/package.json': '\uFEFF{ "dependencies": { "condi": "*" } }',
  'shop/views/package.json': '{ "half-typed',
  'shop/node_modules/condi-check/dist/editor/server.js': '',
  'shop/node_modules/theme/package.json': '{ "dependencies": { "condi": "*" } }',
  'shop/admin/package.json': '{ "condiCheck": {} }',
  'old/package.json': '{ "devDependencies": { "condi-check": "*" } }',
  'old/node_modules/condi-check/dist/main.js': '',
})
const inWorkspace = (name?: string) => name && path.join(workspace, name)

test.each([
  ['shop/views/page.eta', 'shop'],
  ['shop/admin/page.eta', 'shop/admin'],
  ['old/app.ts', 'old'],
  ['shop/node_modules/theme/page.eta', undefined],
  ['README.md', undefined],
])('the app of %s is %s', (file, app) => {
  expect(appOf(inWorkspace(file))).toBe(inWorkspace(app))
})

test.each([
  ['shop/admin', { script: inWorkspace('shop/node_modules/condi-check/bin/condi-check.js') }],
  ['old', { problem: 'is too old for an editor' }],
  ['.', { problem: 'is not installed' }],
])("the extension starts only the app's own checker: %s", (app, checker) => {
  expect(checkerOf(inWorkspace(app))).toEqual(checker)
})

test.each([
  ["reply.view('", true],
  ['  res.render("it\'s/', true],
  ["app.get('/', guard(`is", true],
  ["reply.view('home'", false],
  ['order.', false],
  ["import { a } from './", false],
  ["const a = require('", false],
])('after %j in a source file, the server is asked: %s', (line, isAsked) => {
  expect(endsInName(line)).toBe(isAsked)
})

test('the extension needs trust, and no install builds it', () => {
  const { capabilities, scripts } = JSON.parse(read('packages/condi-vscode/package.json'))
  expect(capabilities.untrustedWorkspaces.supported).toBe(false)
  expect(Object.keys(scripts).filter((name) => /^(pre|post|install)/.test(name))).toEqual([])
  expect(JSON.parse(read('package.json')).scripts.prepare).not.toContain('vscode')
})
