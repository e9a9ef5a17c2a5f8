import { checkFunction, quote, typeOf } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { checkRuleOptions, type RuleOptions } from '../explain/question.js'
import { chainStarts, type UntypedChain, withSubject } from './chain.js'
import type { Vocabulary } from './vocabulary-types.js'
import { type Word, withWord } from './words.js'

/**
 * Starts a vocabulary for a type. Its chains are predicates that read as a sentence.
 *
 * @example
 * const fruit = fluent<Fruit>().flag('ripe').values('color', ['red', 'yellow'])
 * basket.filter(fruit.is.ripe.red.or.yellow)
 */
export function fluent<T>(): Vocabulary<T> {
  return new UntypedVocabulary(new Map()) as unknown as Vocabulary<T>
}

class UntypedVocabulary {
  readonly #words: ReadonlyMap<string, Word>
  #starts: Record<'is' | 'isNot', UntypedChain> | undefined

  constructor(words: ReadonlyMap<string, Word>) {
    this.#words = words
  }

  get is(): UntypedChain {
    this.#starts ??= chainStarts(this.#words)
    return this.#starts.is
  }

  get isNot(): UntypedChain {
    this.#starts ??= chainStarts(this.#words)
    return this.#starts.isNot
  }

  flag(field: string, options?: RuleOptions): UntypedVocabulary {
    checkRuleOptions('flag', options)
    return new UntypedVocabulary(withWord(this.#words, field, { key: field }, options))
  }

  values(field: string, values: readonly string[], ...misuse: never[]): UntypedVocabulary {
    if (typeof field !== 'string' || !Array.isArray(values) || misuse.length > 0) {
      throw invalidArgument(
        "values takes a field's name and an array, and no options. For a reason, use when().",
      )
    }
    let words = this.#words
    for (const value of values) {
      words = withWord(words, value, { key: field, value })
    }
    return new UntypedVocabulary(words)
  }

  when(
    name: string,
    test: (subject: unknown) => unknown,
    options?: RuleOptions,
  ): UntypedVocabulary {
    const owner = `The word ${typeof name === 'string' ? quote(name) : `from ${typeOf(name)}`}`
    checkFunction(owner, test)
    checkRuleOptions(owner, options)
    return new UntypedVocabulary(withWord(this.#words, name, { key: name, test }, options))
  }

  of(subject: unknown): Record<'is' | 'isNot', () => boolean> {
    return { is: withSubject(this.is, subject), isNot: withSubject(this.isNot, subject) }
  }
}
