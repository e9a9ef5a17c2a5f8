import { describe, expect, it } from 'vitest'
import { coded, factsOf, later, thrownBy } from '../../test-support.js'
import { createScope, ensure, explain, fluent, predicate, traced } from '../index.js'

const SUMMARY = 'Only agents and the requester may.'
const isStaff = predicate('isStaff', () => false, { reason: 'Agents only.', status: 401 })
const isRequester = predicate('isRequester', () => false, { reason: 'Only the requester may.' })
const either = () => isStaff() || isRequester()
const mayWrite = predicate('mayWrite', either, { summary: SUMMARY })

function tracedWith(options) {
  class Ticket {
    mayWrite() {
      return either()
    }
  }
  // Tracing again must keep the summary.
  traced(traced(Ticket, { mayWrite: options }))
  return (subject) => new Ticket().mayWrite(subject)
}

describe.each([
  ['a rule', (options) => predicate('mayWrite', either, options)],
  ['a scope predicate', (options) => createScope().predicate('mayWrite', either, options)],
  ['a fluent word', (options) => fluent().when('writable', either, options).is.writable],
  ['a traced member', tracedWith],
])('the summary of %s', (_, make) => {
  it('stands for the reasons under it', () => {
    expect(explain(make({ summary: SUMMARY }), {}).reasons).toEqual([SUMMARY])
  })

  it('may be a function of the arguments', () => {
    const rule = make({ summary: ({ id }) => `Not ticket ${id}.` })
    expect(explain(rule, { id: 7 }).reasons).toEqual(['Not ticket 7.'])
  })

  it.each([
    [{ summary: 'a', reason: 'b' }, 'both a reason and a summary'],
    [{ summary: true }, '"summary" to be a text'],
  ])('is checked: %j', (options, message) => {
    expect(() => make(options)).toThrow(coded('INVALID_ARGUMENT', message))
  })
})

it('the facts, the tree and the status are those of a reason', () => {
  const [summed, plain] = [mayWrite, predicate('mayWrite', either, { reason: SUMMARY })].map(
    (rule) => thrownBy(() => ensure(rule)),
  )
  expect([summed.message, summed.statusCode]).toEqual([SUMMARY, 401])
  expect(factsOf(summed)).toEqual(factsOf(plain))
  expect(String(summed.explanation)).toBe(String(plain.explanation))
})

it('a hide rule under it still hides', () => {
  const owns = predicate('owns', () => false, { hide: true })
  const error = thrownBy(() => ensure(predicate('canSee', owns, { summary: SUMMARY })))
  expect([error.statusCode, error.reasons]).toEqual([404, []])
})

describe.each([
  ['beside it', () => mayWrite() || isStaff(), [SUMMARY, 'Agents only.']],
  ['above it', predicate('above', mayWrite, { reason: 'No.' }), [SUMMARY, 'No.']],
  ['in a summary', predicate('above', mayWrite, { summary: 'No.' }), ['No.']],
  ['in an empty summary', predicate('above', mayWrite, { summary: '' }), []],
])('with reasons %s', (_, rule, reasons) => {
  it.each([false, true])('explain, why and a preload agree, with memo: %s', async (memo) => {
    const scope = createScope()
    const inner = scope.synonym('inner', () => rule(), { memo })
    const can = scope.predicate('can', () => later().then(inner), { memo })
    const why = () => scope.render((helpers) => helpers.can.why())
    expect([(await explain(can)).reasons, await why()]).toEqual([reasons, reasons])
    await scope.preload('can', { why: true })
    expect([(await explain(can)).reasons, await why()]).toEqual([reasons, reasons])
  })
})

it('a memo predicate with a summary gives it again', async () => {
  const scope = createScope()
  const can = scope.predicate('can', either, { memo: true, summary: SUMMARY })
  const why = () => scope.render((helpers) => helpers.can.why())
  expect([await why(), await why(), explain(can).reasons]).toEqual(Array(3).fill([SUMMARY]))
})
