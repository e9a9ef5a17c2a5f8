import { invalidChain } from '../errors.js'
import { ask, asker } from '../explain/ask.js'
import { toQuestion } from '../explain/question.js'
import { currentStep } from '../explain/trace.js'
import { holds } from './reading.js'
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
  const first = link(phrase)
  const test = (subject: unknown): boolean => follow(first, subject)
  return asker(toQuestion('', test)) as (subject: unknown) => boolean
}

/** A word, and where the chain goes on after its yes and its no: to a word, or to the answer. */
interface Link {
  readonly word: Word
  readonly onYes: Link | boolean
  readonly onNo: Link | boolean
}

/** Links the words from the last to the first, so that they short-circuit as && and || would. */
function link({ negated, parts }: Phrase): Link {
  let next: Link | boolean = !negated
  let afterGroup: Link | boolean = !negated
  let nextAlternative: Link | boolean = negated
  for (let index = parts.length - 1; index >= 0; index--) {
    const [word, after] = [parts[index], parts[index + 1]]
    if (typeof word !== 'object') continue
    if (after === 'OR') nextAlternative = next
    if (after !== 'or') afterGroup = after === 'OR' ? !negated : next
    next = { word, onYes: afterGroup, onNo: after === 'or' ? next : nextAlternative }
  }
  return next as Link
}

function follow(first: Link, subject: unknown): boolean {
  const isExplaining = currentStep() !== undefined
  let at: Link | boolean = first
  while (typeof at === 'object') {
    const word: Word = at.word
    const answer: unknown = isExplaining
      ? ask(word, [subject])
      : holds(word.reading, subject) !== word.isNotForm
    at = answer ? at.onYes : at.onNo
  }
  return at
}

function needsWord({ parts }: Phrase): boolean {
  return parts.length === 0 || typeof parts.at(-1) === 'string'
}

function written({ negated, parts }: Phrase): string {
  const names = parts.map((part) => (typeof part === 'string' ? part : part.name))
  return [negated ? 'isNot' : 'is', ...names].join('.')
}
