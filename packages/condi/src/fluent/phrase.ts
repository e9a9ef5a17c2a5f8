import { invalidChain } from '../errors.js'
import { ask, asker } from '../explain/ask.js'
import { toQuestion } from '../explain/question.js'
import { currentStep } from '../explain/trace.js'
import { holds, type Reading } from './reading.js'
import type { Operator, Word } from './words.js'

/** What has been written after `is` or `isNot`. */
export interface Phrase {
  readonly negated: boolean
  readonly parts: readonly (Word | Operator)[]
}

export function extend(phrase: Phrase, part: Word | Operator): Phrase {
  const longer = { negated: phrase.negated, parts: [...phrase.parts, part] }
  if (typeof part === 'string' && needsWord(phrase)) {
    throw invalidChain(
      `In the chain ${written(longer)}, "${part}" follows no word. Put one before it.`,
    )
  }
  return longer
}

/** Turns a phrase into its predicate. */
export function toPredicate(phrase: Phrase): (subject: unknown) => boolean {
  if (needsWord(phrase)) {
    return () => {
      throw invalidChain(`The chain ${written(phrase)} ends without a word. Add one.`)
    }
  }
  // Without a name the chain is no fact, but it keeps its words together.
  const [first, { negated }] = [link(phrase), phrase]
  const test = (subject: unknown): boolean =>
    follow(first, subject, currentStep() !== undefined) !== negated
  return asker(toQuestion('', test)) as (subject: unknown) => boolean
}

/**
 * A word, and the word that follows its yes and its no. Where none follows, that answer is the
 * chain's. The reading is copied in, so that all links have one shape and V8 reads them quickly.
 */
interface Link extends Reading {
  readonly word: Word
  readonly isNotForm: boolean
  readonly onYes: Link | undefined
  readonly onNo: Link | undefined
}

/** Links the words from the last to the first, so that they short-circuit as && and || would. */
function link({ parts }: Phrase): Link | undefined {
  let next: Link | undefined
  let onYes: Link | undefined
  let nextAlternative: Link | undefined
  for (let index = parts.length - 1; index >= 0; index--) {
    const [word, after] = [parts[index], parts[index + 1]]
    if (typeof word !== 'object') continue
    if (after === 'OR') nextAlternative = next
    if (after !== 'or') onYes = after === 'OR' ? undefined : next
    const { key, test, value } = word.reading
    const onNo: Link | undefined = after === 'or' ? next : nextAlternative
    next = { key, test, value, word, isNotForm: word.isNotForm, onYes, onNo }
  }
  return next
}

function follow(first: Link | undefined, subject: unknown, isExplaining: boolean): boolean {
  let answer = false
  for (let at = first; at !== undefined; at = answer ? at.onYes : at.onNo) {
    answer = isExplaining ? ask(at.word, [subject]) === true : holds(at, subject) !== at.isNotForm
  }
  return answer
}

function needsWord({ parts }: Phrase): boolean {
  return parts.length === 0 || typeof parts.at(-1) === 'string'
}

function written({ negated, parts }: Phrase): string {
  const names = parts.map((part) => (typeof part === 'string' ? part : part.name))
  return [negated ? 'isNot' : 'is', ...names].join('.')
}
