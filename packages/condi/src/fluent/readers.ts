import { quote } from '../checks.js'
import { invalidArgument, invalidResult } from '../errors.js'
import { abandon, isThenable } from '../functions.js'
import type { Word } from './words.js'

type Fields = Record<string, unknown> | null | undefined

// Each reader settles the usual answer itself, and leaves the rest to the careful path below.

export function flagReader(field: string): Word['test'] {
  return (subject) => {
    const member = (subject as Fields)?.[field]
    return typeof member === 'boolean' ? member : Boolean(valueOfMember(subject, field, member))
  }
}

export function valueReader(field: string, value: string): Word['test'] {
  return (subject) => {
    const member = (subject as Fields)?.[field]
    return (typeof member === 'string' ? member : valueOfMember(subject, field, member)) === value
  }
}

export function testReader(name: string, test: (subject: unknown) => unknown): Word['test'] {
  return (subject) => {
    const answer = test(subject)
    return typeof answer === 'boolean' ? answer : Boolean(settled(name, answer))
  }
}

function valueOfMember(subject: unknown, field: string, member: unknown): unknown {
  if (subject === null || subject === undefined) {
    throw invalidArgument(`A chain cannot read ${quote(field)} of ${subject}. Pass it a subject.`)
  }
  return settled(field, typeof member === 'function' ? member.call(subject) : member)
}

function settled(name: string, answer: unknown): unknown {
  const promised = isThenable(answer)
  if (!promised && typeof answer !== 'function') return answer
  if (promised) abandon(answer)
  throw invalidResult(
    `The word ${quote(name)} answered with a ${promised ? 'promise' : 'function'}, which is ` +
      'always truthy. Words must answer at once: load the value first, or use a rule.',
  )
}
