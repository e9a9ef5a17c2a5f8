import { expect, it } from 'vitest'
import { never, warning, watchWarnings } from '../../test-support.js'
import { createScope } from '../index.js'

const fails = () => Promise.reject(new Error('down'))

/** Each name warns once per process, so each test has names of its own. */
async function warningsOf(closures, draw, preloaded = []) {
  const warnings = watchWarnings()
  const scope = createScope()
  scope.predicate('isGuest', async () => true)
  for (const [name, closure] of Object.entries(closures)) scope.synonym(name, closure)
  await scope.preload(preloaded)
  return [await scope.render(draw).catch(({ message }) => message), warnings]
}

it.each([
  ['rejects', fails, 'GUESS_FAILED'],
  ['hangs', never, 'GUESS_UNFINISHED'],
])('a needless guess that %s warns, unless its branch is preloaded', async (name, plan, code) => {
  const draw = (it) => (it.isGuest() ? 'guest' : it[name]())
  expect(await warningsOf({ [name]: plan }, draw, ['isGuest'])).toEqual(['guest', []])
  expect(await warningsOf({ [name]: plan }, draw)).toEqual([
    'guest',
    [warning(code, `"${name}"`, 'Preload the call that decides')],
  ])
})

it('a guess that has answered, or that the page needs, does not warn', async () => {
  const draw = (it) => {
    const text = it.isGuest() ? 'guest' : it.answers()
    try {
      return it.caught()
    } catch {
      return text
    }
  }
  expect(await warningsOf({ answers: async () => 1, caught: fails }, draw)).toEqual(['guest', []])
})

it('a page that fails names the guess that came before, and not the calls after', async () => {
  const closures = { spoiler: fails, victim: fails, unreached: fails }
  const draw = (it) => [it.isGuest() ? it.victim(0) : it.spoiler()]
  expect(await warningsOf(closures, draw)).toEqual(['down', [warning('GUESS_FAILED', '"spoiler"')]])
  const rows = (it) => [it.victim(1), it.victim(2), it.unreached()]
  expect(await warningsOf(closures, rows)).toEqual(['down', []])
})
