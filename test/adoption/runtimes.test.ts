import { execFile } from 'node:child_process'
import { cpSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import { root } from '../docs/pages.js'
import { FRAMEWORKS } from '../engines/stacks.js'
import { send } from '../support.js'
import { folderWith } from './apps.js'

/** Runs a CommonJS script beside the test tools, and a second install of Condi in `./other`. */
async function outputOf(script, ...flags) {
  const folder = folderWith({
    'main.cjs': `(async () => { ${script} })().then(console.log)`,
    'other/main.cjs': "module.exports = require('condi')",
  })
  symlinkSync(join(root, 'test/node_modules'), join(folder, 'node_modules'), 'junction')
  const other = join(folder, 'other/node_modules')
  for (const part of ['dist', 'package.json'])
    cpSync(join(root, 'packages/condi', part), join(other, 'condi', part), { recursive: true })
  symlinkSync(
    join(root, 'packages/condi/node_modules/fastify-plugin'),
    join(other, 'fastify-plugin'),
    'junction',
  )
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, 'main.cjs'], {
    cwd: folder,
  })
  return stdout.trim()
}

it.each([
  ['another format', "await import('condi')"],
  ['another install', "require('./other/main.cjs')"],
])('rules from %s act as our own', async (_, load) => {
  const script = `
    const rules = ${load}
    const { ensure, explain, ConditionError } = require('condi')
    const owns = rules.predicate('owns', async () => false, { status: 404, reason: 'Not yours.' })
    const fail = (test) => ensure(test).catch((error) => error)
    const [hidden, forgot] = [await fail(owns), await fail(async () => owns() && true)]
    const isOurs = hidden instanceof ConditionError && hidden instanceof rules.ConditionError
    return [hidden.statusCode, isOurs, (await explain(owns)).reasons, forgot.code].join()`
  expect(await outputOf(script)).toBe('404,true,Not yours.,CONDI_INVALID_RESULT')
})

it('a chain needs no code generation', async () => {
  const script = "return require('condi').fluent().flag('a').flag('b').is.a.or.b({ b: 1 })"
  expect(await outputOf(script, '--disallow-code-generation-from-strings')).toBe('true')
})

it.each(['before', 'after'])(
  'Bluebird may become the global Promise %s Condi loads',
  async (when) => {
    const steps = ["globalThis.Promise = require('bluebird')", "const condi = require('condi')"]
    const script = `
    ${(when === 'before' ? steps : steps.toReversed()).join('\n')}
    const owns = condi.predicate('owns', () => Promise.delay(1, false), { reason: 'Not yours.' })
    const scope = condi.createScope()
    const canEdit = scope.predicate('canEdit', async () => (await owns()) && true, { memo: true })
    const forgot = await condi.ensure(async () => owns() && true).catch(({ code }) => code)
    const why = await scope.render((it) => it.canEdit() || it.canEdit.why())
    return [(await condi.explain(canEdit)).facts.length, why, forgot, await condi.filter([1], owns)].join()`
    expect(await outputOf(script)).toBe('2,Not yours.,CONDI_INVALID_RESULT,')
  },
)

describe.each(FRAMEWORKS)('in %s', (_, start) => {
  it('an error from another realm is an error', async () => {
    const foreign = runInNewContext('Object.assign(new Error("Gone"), { statusCode: 410 })')
    const guard = [() => Promise.reject(foreign)]
    const { url, errors } = await start('eta', () => {}, { guard })
    expect([(await send(url)).status, errors[0] === foreign]).toEqual([410, true])
  })
})
