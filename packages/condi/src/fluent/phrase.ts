import { invalidChain } from '../errors.js'
import { ask, asker } from '../explain/ask.js'
import { toQuestion } from '../explain/question.js'
import { currentStep } from '../explain/trace.js'
import { OPERATORS, type Operator, type Word } from './words.js'

/** What has been written after `is` or `isNot`. */
export interface Phrase {
  readonly negated: boolean
  readonly parts: readonly (Word | Operator)[]
}

/** A word, and the position to go on from for each of its answers. */
interface Branching {
  readonly word: Word
  readonly onYes: Branching | boolean
  readonly onNo: Branching | boolean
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
  const start = link(phrase)
  // Without a name the chain is no fact, but it keeps its words together.
  const question = toQuestion('', (subject: unknown): boolean => {
    const explaining = currentStep() !== undefined
    let next = start
    while (typeof next !== 'boolean') {
      const yes = explaining ? ask(next.word, [subject]) : next.word.test(subject)
      next = yes ? next.onYes : next.onNo
    }
    return next
  })
  return asker(question) as (subject: unknown) => boolean
}

/** Works from the last word to the first, so that each knows where a yes and a no lead. */
function link({ negated, parts }: Phrase): Branching | boolean {
  let following: Branching | boolean = !negated
  let afterGroup: Branching | boolean = !negated
  let nextAlternative: Branching | boolean = negated
  for (let index = parts.length - 1; index >= 0; index--) {
    const word = parts[index] as Word | Operator
    if (typeof word === 'string') continue
    const operator = parts[index + 1]
    if (operator === 'OR') nextAlternative = following
    if (operator !== 'or') afterGroup = operator === 'OR' ? !negated : following
    following = { word, onYes: afterGroup, onNo: operator === 'or' ? following : nextAlternative }
  }
  return following
}

function needsWord({ parts }: Phrase): boolean {
  return parts.length === 0 || OPERATORS.includes(parts.at(-1) as Operator)
}

function written({ negated, parts }: Phrase): string {
  const names = parts.map((part) => (typeof part === 'string' ? part : part.name))
  return [negated ? 'isNot' : 'is', ...names].join('.')
}
