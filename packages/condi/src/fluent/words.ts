import { capitalize, isIdentifier, quote, typeOf } from '../checks.js'
import { invalidArgument, invalidChain } from '../errors.js'
import { type AnyRuleOptions, type Question, toQuestion } from '../explain/question.js'
import { holds, type Reading } from './reading.js'

export interface Word extends Question {
  readonly reading: Reading
  readonly isNotForm: boolean
}

export const OPERATORS = ['and', 'or', 'OR'] as const
export type Operator = (typeof OPERATORS)[number]

/** A chain is a function, so no word may hide the members that its callers expect of one. */
const RESERVED = new Set([
  ...OPERATORS,
  ...['then', 'toJSON', 'call', 'apply', 'bind', 'prototype', 'arguments', 'caller'],
  ...Object.getOwnPropertyNames(Object.prototype),
])

/** Returns `words` with a new word and its not-form. */
export function withWord(
  words: ReadonlyMap<string, Word>,
  given: unknown,
  reading: Reading,
  options?: AnyRuleOptions,
): Map<string, Word> {
  const name = wordFor(given)
  const test = (subject: unknown): boolean => holds(reading, subject)
  const plain: Word = { ...toQuestion(name, test, options), reading, isNotForm: false }
  const opposite = toQuestion(`not${capitalize(name)}`, (subject) => !test(subject))
  const negated: Word = { ...opposite, reading, isNotForm: true }
  for (const word of [plain, negated]) {
    if (RESERVED.has(word.name) || words.has(word.name)) {
      throw invalidChain(
        `The word "${word.name}" is ${words.has(word.name) ? 'already defined' : 'reserved'}. ` +
          'Give it another name with when().',
      )
    }
  }
  return new Map([...words, [plain.name, plain], [negated.name, negated]])
}

/** The run-time twin of the type `WordFor`. */
function wordFor(given: unknown): string {
  if (typeof given !== 'string') {
    throw invalidArgument(`A word is made from a string, not from ${typeOf(given)}. Use when().`)
  }
  const cased = given === given.toUpperCase() ? given.toLowerCase() : given
  const [first = '', ...rest] = cased.split(/[-_ ]/).filter(Boolean)
  const word = first + rest.map(capitalize).join('')
  if (isIdentifier(word)) return word
  throw invalidChain(`${quote(given)} makes no JavaScript identifier. Name its word with when().`)
}
