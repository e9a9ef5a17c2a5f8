import { quote } from '../checks.js'
import { invalidArgument, invalidResult } from '../errors.js'
import { isYes } from '../explain/judge.js'
import { abandon, isThenable } from '../functions.js'

/** How a word gets its answer. */
export interface Reading {
  /** The field to read, or the name of the test. */
  readonly key: string
  readonly test?: ((subject: unknown) => unknown) | undefined
  /** What the field must be. Without one, anything truthy will do. */
  readonly value?: string | undefined
}

export function holds({ key, test, value }: Reading, subject: unknown): boolean {
  let answer =
    test === undefined ? (subject as Record<string, unknown> | undefined)?.[key] : test(subject)
  if (answer === true || answer === false) return answer && value === undefined
  if (typeof answer !== 'string') {
    answer = test ? settled(key, answer) : valueOfMember(subject, key, answer)
  }
  return value === undefined ? isYes(key, answer) : answer === value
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
