import { once } from '../once.js'
import { KeyReader } from './keys.js'
import {
  type Certain,
  type Doubt,
  type Handler,
  type Helper,
  type Render,
  Supply,
} from './model.js'
import { mayLeadTo } from './moments.js'
import { chainsOf, isEarlier, runsAhead } from './routing/routers.js'
import type { Trace } from './trace.js'
import type { Values } from './values/value.js'
import type { Wrapper } from './wrappers.js'

const MAY_FOLLOW_OTHERS: Partial<Record<Handler['role'], string>> = {
  error: 'an error may come before or after it is registered',
  unknown: 'nothing shows which route the handler serves',
}

/** Whether later handlers see what a handler supplies. */
export function isShared({ handler: { role }, passesOn, renders }: Trace): boolean {
  if (role === 'unknown') return renders.length === 0
  return role === 'middleware' || role === 'shared' || (role === 'route' && passesOn)
}

/** What a request has been through when it gets to a handler. */
export interface Approach extends Pick<Render, 'ahead' | 'shared' | 'passes'> {
  /** What those ahead are sure to have left, and the wrappers that they may have. */
  left: Certain[]
  wrappers: Wrapper[]
}

export function approachesIn(traces: Trace[]): (trace: Trace) => Approach {
  const sharing = traces.filter(isShared)
  // Most routes have the same middleware ahead of them.
  const supplyOf = once((indexes: string) => {
    const all = new Supply()
    for (const index of JSON.parse(indexes)) all.addAll((sharing[index] as Trace).supply)
    return all
  })
  return once(({ handler }: Trace) => {
    const verdicts = sharing.map((first) => {
      const verdict = runsAhead(first.handler, handler)
      return verdict === false && first.rewritesUrl ? undefined : verdict
    })
    const indexes = [...verdicts.keys()].filter((index) => verdicts[index] !== false)
    const possible = indexes.map((index) => sharing[index] as Trace)
    const sure = sharing.filter((_, index) => verdicts[index])
    const ahead = possible.map(({ handler }) => handler)
    return {
      ahead,
      shared: supplyOf(JSON.stringify(indexes)),
      passes: passesOf(
        ahead,
        sure.map(({ handler }) => handler),
      ),
      left: sure.map(({ timeline }) => timeline.at()),
      wrappers: possible.flatMap(({ wrappers }) => wrappers),
    }
  })
}

/** Why a handler may have more than it is seen to get. */
export function doubtsOfRole({ role, node }: Handler): Doubt[] {
  const reason = MAY_FOLLOW_OTHERS[role]
  return reason ? [{ node, reason, isOwnCode: true }] : []
}

/** Gives each render of a reply its data, and what its own handler and those ahead of it supply. */
export function rendersOf(
  values: Values,
  traces: Trace[],
  approachOf: (trace: Trace) => Approach,
): Render[] {
  return traces.flatMap((trace) =>
    trace.renders.map((render): Render => {
      const { handler, supply } = trace
      const { ahead, shared, passes, left, wrappers } = approachOf(trace)
      const [, node] = render.node.arguments
      const data = new KeyReader(values, 'data')
      const own = (node ? data.read(node, render.frame) : data.supply).addAll(supply)
      for (const other of handler.role === 'not-found' ? traces : [])
        if (other.callsNotFound) own.addAll(other.supply)
      own.doubts.push(...doubtsOfRole(handler))
      dropReplaced(own, render.certain.helpers)
      const keys = data.written.filter((key) => mayLeadTo(key.node, render.node))
      const parts = [...left, render.certain, { helpers: [], keys }]
      const certain = {
        helpers: parts.flatMap(({ helpers }) => helpers),
        keys: parts.flatMap(({ keys }) => keys),
      }
      // The wrapper that was put on last is called first.
      const [, , options] = [...new Set([...wrappers, ...trace.wrappers])]
        .filter(({ method }) => method === render.method)
        .reduceRight(
          (args, one) => one.forward(args),
          values.argumentsOf(render.node, render.frame),
        )
      return { ...render, handler, ahead, own, shared, certain, passes, options: options?.() ?? [] }
    }),
  )
}

/** A helper that is sure to be registered replaces those of its name that came before it. */
function dropReplaced({ helpers }: Supply, certain: Helper[]): void {
  for (const helper of certain) {
    const all = helpers.get(helper.name) ?? []
    helpers.set(helper.name, all.slice(Math.max(all.indexOf(helper), 0)))
  }
}

/** The option `passes` of the last mount of Condi that has one. */
function passesOf(ahead: Handler[], sure: Handler[]): boolean | undefined {
  const isOverridden = (mount: Handler) =>
    sure.some(
      (other) =>
        other.passes?.length &&
        (!mount.passes?.length ||
          chainsOf(mount).every((own) => chainsOf(other).every((later) => isEarlier(own, later)))),
    )
  const settings = ahead
    .filter((mount) => mount.passes && !isOverridden(mount))
    .flatMap(({ passes = [] }) =>
      passes.length === 0
        ? true
        : passes.map((one) => (one.kind === 'literal' ? one.value !== false : undefined)),
    )
  return new Set(settings).size > 1 ? undefined : settings.length === 0 || settings[0]
}
