import ts from 'typescript'
import type { Gap, Handler, Route, Step, Verdict } from '../model.js'
import { isGuard } from '../packages.js'
import type { Trace } from '../trace.js'
import { choicesOf, ofKind, type Value, type Values } from '../values/value.js'
import { Exits } from './exits.js'
import { type Counted, Gate } from './gate.js'
import { guardCalls, guardsAround } from './guards.js'
import { type Chain, chainsOf, isAhead, isWithin, mayBeWithin, someOf } from './routers.js'

type Rule = Parameters<Route['gap']>[0]

/** Finds the guard of a route: on the route itself, or in a hook or middleware ahead of it. */
export class Guarding {
  readonly #gates: Record<Rule, { own: Gate; outer: Gate }>
  readonly #anyGuard: Gate
  /** The hooks and middleware, and the routes that may pass a request on. */
  readonly #ahead: Handler[]
  /** The app makes a sufficient guard that no hook, middleware or route is seen to use. */
  readonly #hasStrayGuard: boolean

  constructor(
    private readonly values: Values,
    traces: Trace[],
  ) {
    const gate = (counted: Partial<Counted>) =>
      new Gate(values, { true: true, false: false, unset: true, unknown: true, ...counted })
    const lenient = gate({})
    this.#gates = {
      flag: { own: lenient, outer: lenient },
      requireGuards: {
        own: gate({ unknown: undefined }),
        outer: gate({ unset: false, unknown: undefined }),
      },
    }
    this.#anyGuard = gate({ false: true })
    this.#ahead = traces
      .filter(
        ({ handler: { role }, passesOn }) =>
          role === 'middleware' || (role === 'route' && passesOn),
      )
      .map(({ handler }) => handler)
    const sufficient = guardCalls(values).filter((call) =>
      this.#gates.requireGuards.outer.mayHold(values.of(call, values.top)),
    )
    const steps = sufficient.length > 0 ? traces.flatMap(({ handler }) => stepsOf(handler)) : []
    const placed = new Set(
      steps.flatMap((step) => guardsAround(values, step)).map(({ node }) => node),
    )
    this.#hasStrayGuard = sufficient.some((call) => !placed.has(call))
  }

  gapOf({ handler, renders }: Trace, chain: Chain, rule: Rule): Gap | undefined {
    const { own, outer } = this.#gates[rule]
    const [early, late] = this.#split(handler, chain, rule)
    // Under `requireGuards`, a route that has only guards has no handler to refuse.
    if (rule === 'requireGuards' && late.length === 0) return undefined
    const onRoute = someOf(early.map(own.holds))
    if (onRoute) return undefined
    // A hook that cannot be followed is no sign of a guard, or it would excuse every route.
    const ahead = this.#ahead
      .filter((first) => first !== handler && stepsOf(first).some((step) => outer.mayHold(step)))
      .map((first) => ({
        node: first.node,
        verdict: this.#holdsAhead(first, handler, chain, rule),
      }))
    if (ahead.some(({ verdict }) => verdict)) return undefined

    if (!handler.isRoute && renders.length === 0) return { kind: 'unknown-route' }
    const added = chain
      .flatMap(({ router }) => router.onRoute ?? [])
      .find(({ hook }) => own.mayHold(hook))
    if (added) return { kind: 'onRoute', node: added.node }
    const unsure = ahead.find(({ verdict }) => verdict === undefined)
    if (unsure) return { kind: 'unsure', node: unsure.node }
    if (onRoute === undefined || late.some((step) => this.#mayBeList(step)))
      return { kind: 'unreadable' }
    const hiding = rule === 'requireGuards' && this.#hidingHook(handler, chain)
    if (hiding) return { kind: 'hidden', node: hiding.node }
    if (late.slice(1).some(own.holds)) return { kind: 'late' }
    if (early.some(this.#anyGuard.holds)) return { kind: 'insufficient' }
    const weak = this.#ahead.findLast((first) => this.#isSurelyAhead(first, handler, chain))
    if (!weak) return { kind: 'none' }
    return { kind: own.holds(weak.main) ? 'outer' : 'insufficient', node: weak.node }
  }

  /** A guard takes its third argument for the callback, so in these hooks it throws. */
  misplacedGuard(route: Handler, target: Chain): ReturnType<Route['misplacedGuard']> {
    for (const handler of [route, ...this.#ahead]) {
      const found = handler.payloadHooks?.find(({ step }) => this.#anyGuard.holds(step))
      const applies = () =>
        handler === route ||
        (handler.role === 'middleware' &&
          chainsOf(handler).some((chain) => isAhead(handler, chain, route, target)))
      if (found && applies()) return { hook: found.name, node: handler.node }
    }
    return undefined
  }

  /**
   * The steps ahead of a route's handler, and those from it on. In Express the handler is the last
   * function that is no guard, and `route(path).all(a).get(b)` runs `a` on the same route as `b`.
   */
  #split(handler: Handler, chain: Chain, rule: Rule): [early: Step[], late: Step[]] {
    const steps = stepsOf(handler)
    const isHandler = (step: Step) =>
      !choicesOf(step).every((one) => isGuard(one) || takesError(one)) &&
      (rule === 'requireGuards' ||
        !(this.#gates.flag.own.holds(step) || this.#alwaysPassesOn(step)))
    const index = steps.findLastIndex(isHandler)
    const earlier = this.#ahead
      .filter((first) => handler.route && first.route === handler.route && first !== handler)
      .filter((first) => chainsOf(first).some((own) => isAhead(first, own, handler, chain)))
      .flatMap(stepsOf)
    return index < 0 ? [steps, []] : [[...earlier, ...steps.slice(0, index)], steps.slice(index)]
  }

  #holdsAhead(first: Handler, route: Handler, target: Chain, rule: Rule): Verdict {
    const counts = (chain: Chain) =>
      rule === 'flag'
        ? countsForFlag(chain, target)
        : first.role === 'middleware' && (isWithin(target, chain) || mayBeWithin(target))
    const isFirst = someOf(
      chainsOf(first)
        .filter(counts)
        .map((chain) => isAhead(first, chain, route, target)),
    )
    const holds = someOf(stepsOf(first).map(this.#gates[rule].outer.holds))
    return isFirst === false || holds === false ? false : isFirst && holds
  }

  /** A hook ahead of the route that cannot be followed, and so may be where a stray guard runs. */
  #hidingHook(route: Handler, target: Chain): Handler | undefined {
    if (!this.#hasStrayGuard) return undefined
    return this.#ahead.find(
      (first) =>
        first.method !== 'register' &&
        this.#holdsAhead(first, route, target, 'requireGuards') === undefined,
    )
  }

  #isSurelyAhead(first: Handler, route: Handler, target: Chain): boolean {
    return (
      first.role === 'middleware' &&
      this.#anyGuard.holds(first.main) === true &&
      chainsOf(first).some((chain) => isAhead(first, chain, route, target))
    )
  }

  /** A package's function that wraps none of the app's is taken for middleware. */
  #alwaysPassesOn(step: Step): boolean {
    return step.every((one) =>
      one.kind === 'package'
        ? ofKind(one.args?.flatMap((arg) => arg()) ?? [], 'function').length === 0
        : one.kind === 'function' && new Exits(this.values, one).alwaysPassesOn,
    )
  }

  /** What stands in the handler's place may be a list with a guard in it, unless its type is a function's. */
  #mayBeList(step: Step): boolean {
    const { checker } = this.values.project
    return [...ofKind(step, 'unknown'), ...ofKind(step, 'member')].some(
      ({ node }) =>
        ts.isSpreadElement(node) ||
        checker.getTypeAtLocation(node).getCallSignatures().length === 0,
    )
  }
}

export function stepsOf({ before, main }: Handler): Step[] {
  return [...before, main]
}

function takesError(one: Value): boolean {
  return one.kind === 'function' && one.node.parameters.length === 4
}

/**
 * A guard that the whole app shares checks sign-in at most. In Express, the guard of a router at "/"
 * also stops later routes, but only by accident.
 */
function countsForFlag(chain: Chain, target: Chain): boolean {
  const [{ router: root, path }] = chain
  const isAppWide =
    root.isApp &&
    chain.length === 1 &&
    typeof path === 'string' &&
    /^\/?(\*\w*|\{\/?\*\w+\})?$/.test(path)
  const isAround = target.some(({ router }) => router === chain.at(-1)?.router)
  return !isAppWide && (isAround || root !== target[0].router)
}
