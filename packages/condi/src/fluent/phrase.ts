import { invalidChain } from '../errors.js'
import { ask, asker } from '../explain/ask.js'
import { toQuestion } from '../explain/question.js'
import { currentStep } from '../explain/trace.js'
import { satisfies } from './reading.js'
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
  return asker(toQuestion('', compile(phrase))) as (subject: unknown) => boolean
}

const JOINS: Record<Operator, string> = { and: ') && (', or: ' || ', OR: ') || (' }

/**
 * Writes the phrase as the expression that it stands for. V8 can inline the words of such a
 * function, which a loop shared by all chains calls at several times the cost. The only text of the
 * user's in it is a field's name, as a string literal.
 */
function compile({ negated, parts }: Phrase): (subject: unknown) => boolean {
  const terms = parts.map((part, index) => {
    if (typeof part === 'string') return JOINS[part]
    const { key, test } = part.reading
    const word = `parts[${index}]`
    const found = test ? `(0, ${word}.reading.test)(subject)` : `subject?.[${JSON.stringify(key)}]`
    const answer = `${part.isNotForm ? '!' : ''}satisfies(${word}.reading, subject, ${found})`
    const impliedAnd = typeof parts[index - 1] === 'object' ? JOINS.and : ''
    return `${impliedAnd}(explaining ? ask(${word}, [subject]) : ${answer})`
  })
  const source = `return (subject) => {
    const explaining = currentStep() !== undefined
    return ${negated ? '!' : ''}((${terms.join('')}))
  }`
  const given = { parts, satisfies, ask, currentStep }
  return new Function(...Object.keys(given), source)(...Object.values(given))
}

function needsWord({ parts }: Phrase): boolean {
  return parts.length === 0 || typeof parts.at(-1) === 'string'
}

function written({ negated, parts }: Phrase): string {
  const names = parts.map((part) => (typeof part === 'string' ? part : part.name))
  return [negated ? 'isNot' : 'is', ...names].join('.')
}
