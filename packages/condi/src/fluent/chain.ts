import { extend, type Phrase, toPredicate } from './phrase.js'
import { OPERATORS, type Operator, type Word } from './words.js'

export type UntypedChain = (subject: unknown) => boolean

const phrases = new WeakMap<object, Phrase>()

/**
 * Makes `is` and `isNot` for a set of words. Each chain is built on its first use and then becomes
 * a plain property of the shorter one, so writing it inline costs a few property reads.
 */
export function chainStarts(
  words: ReadonlyMap<string, Word>,
): Record<'is' | 'isNot', UntypedChain> {
  const prototype: object = Object.create(Function.prototype)
  const parts: [string, Word | Operator][] = [
    ...words,
    ...OPERATORS.map((operator): [string, Operator] => [operator, operator]),
  ]
  for (const [name, part] of parts) {
    Object.defineProperty(prototype, name, {
      get(this: UntypedChain): UntypedChain {
        const longer = chainFor(extend(phrases.get(this) as Phrase, part))
        Reflect.defineProperty(this, name, { value: longer })
        return longer
      },
    })
  }

  function chainFor(phrase: Phrase): UntypedChain {
    const chain = Object.setPrototypeOf(toPredicate(phrase), prototype)
    // A function's own properties would hide words of the same name.
    for (const own of ['name', 'length']) if (words.has(own)) delete chain[own]
    phrases.set(chain, phrase)
    return chain
  }

  return {
    is: chainFor({ negated: false, parts: [] }),
    isNot: chainFor({ negated: true, parts: [] }),
  }
}

/**
 * Makes the chain of `of(subject)`: it has the same words, and passes the subject when it is
 * called.
 */
export function withSubject(chain: UntypedChain, subject: unknown): () => boolean {
  return new Proxy(() => chain(subject), {
    get(target, key) {
      const next = Reflect.get(chain, key)
      return phrases.has(next) ? withSubject(next, subject) : Reflect.get(target, key)
    },
  })
}
