import { expect, it } from 'vitest'
import { judge } from './judge.js'

const passing = { file: 'a.test.ts', name: 'a page renders', failure: false }
const failing = { file: 'a.test.ts', name: 'a page warns', failure: 'expected 1' }
const entry = { file: 'a.test.ts', test: 'warns' }

it.each([
  ['a failure that is listed', [passing, failing], [entry], []],
  ['a failure that is not', [passing, failing], [], ['BROKEN']],
  [
    'one that is listed for another file',
    [{ ...failing, file: 'b' }, failing],
    [entry],
    ['BROKEN'],
  ],
  ['an entry whose test passes', [passing], [entry], ['NOT OUTDATED']],
  ['a run without tests', [], [], ['No test ran']],
])('%s', (_, tests, outdated, problems) => {
  expect(judge(tests, outdated, false).problems).toEqual(
    problems.map((text) => expect.stringContaining(text)),
  )
})

it('a run of some files ignores the entries of the others', () => {
  expect(judge([{ ...passing, file: 'b' }], [entry], true)).toEqual({
    summary: '1 passed, 0 outdated, 0 broken.',
    problems: [],
  })
})
