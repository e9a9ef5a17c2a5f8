import { once, oncePerObject } from '../../once.js'
import type { Step, Verdict } from '../model.js'
import { fromPackage, isGuard } from '../packages.js'
import { itemsOf, type PackageValue, textOf, type Value, type Values } from '../values/value.js'
import { Exits } from './exits.js'
import { guardsAround, sufficiencyOf } from './guards.js'
import { registrationsOf } from './registrations.js'
import { everyOf, someOf } from './routers.js'

/** Which guards count, by their option `sufficient`. */
export type Counted = Record<'true' | 'false' | 'unset' | 'unknown', Verdict>

const MAX_DEPTH = 6

/** Tells whether a request gets past a hook or middleware only after a yes of a guard that counts. */
export class Gate {
  constructor(
    private readonly values: Values,
    private readonly counted: Counted,
  ) {}

  /** Undefined if the source does not show what the step is. */
  readonly holds: (step: Step) => Verdict = once((step) => this.#holds(step, 0))

  /** Whether a guard that counts has any part in a step. */
  readonly mayHold: (step: Step) => boolean = once((step) =>
    guardsAround(this.values, step).some((guard) => this.#counts(guard) !== false),
  )

  #holds(step: Step, depth: number): Verdict {
    if (depth > MAX_DEPTH) return undefined
    const verdicts = step.map((one) => this.#holdsAlone(one, depth + 1))
    // A list that is added to later shows as itself and as something unknown, so that comes first.
    return verdicts.includes(undefined) ? undefined : verdicts.length > 0 && verdicts.every(Boolean)
  }

  #holdsAlone(one: Value, depth: number): Verdict {
    switch (one.kind) {
      case 'list':
        return someOf(one.items.map((item) => this.#holds(item(), depth)))
      case 'function': {
        const { ways, mayBeHeld, mayPassOn } = new Exits(this.values, one)
        const verdict = ways.length > 0 && this.#holds(ways, depth)
        if (verdict && mayPassOn) return undefined
        return verdict || (mayBeHeld.length > 0 && this.mayHold(mayBeHeld) ? undefined : verdict)
      }
      case 'package':
        if (isGuard(one)) return one.args !== undefined && this.#counts(one)
        if (one.name === '@fastify/auth') return this.#holdsAuth(one, depth)
        if (one.name === 'express-async-handler') return this.#holds(one.args?.[0]?.() ?? [], depth)
        // A package's wrapper may or may not run the guard that it is given.
        return this.mayHold([one]) ? undefined : false
      case 'unknown':
      case 'member':
        return undefined
      default:
        return false
    }
  }

  #counts(guard: PackageValue): Verdict {
    return everyOf(sufficiencyOf(this.values, guard).map((one) => this.counted[`${one}`]))
  }

  /** In `app.auth([a, [b, c]])`, an inner list has the other relation than the outer one. */
  #holdsAuth({ args = [] }: PackageValue, depth: number): Verdict {
    const [functions = [], options = []] = args.map((arg) => arg())
    const given = this.values.option(options, 'relation')
    const relation = given.length > 0 ? given : defaultRelationOf(this.values)
    const holds = (choices: Value[], isAnd: boolean, isOuter: boolean): Verdict => {
      const items = choices.length === 1 && itemsOf(choices)
      if (!items) return isOuter ? undefined : this.#holds(choices, depth)
      const verdicts = items.map((item) => holds(item(), !isAnd, false))
      return isAnd ? someOf(verdicts) : everyOf(verdicts)
    }
    const name = relation.length > 0 ? textOf(relation) : 'or'
    const readings = (name ? [name === 'and'] : [true, false]).map((isAnd) =>
      holds(functions, isAnd, true),
    )
    return new Set(readings).size === 1 ? readings[0] : undefined
  }
}

const defaultRelationOf = oncePerObject((values: Values) =>
  registrationsOf(values)
    .filter(({ plugin }) => fromPackage(plugin, '@fastify/auth', 'fastify-auth').length > 0)
    .flatMap(({ options }) => values.option(options, 'defaultRelation')),
)
