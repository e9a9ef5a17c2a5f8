import { once } from '../once.js'
import { KeyReader } from './keys.js'
import { type Handler, type Render, Supply } from './model.js'
import { mayLeadTo } from './moments.js'
import { chainsOf, isEarlier, runsAhead } from './routing/routers.js'
import type { Trace } from './trace.js'
import type { Values } from './values/value.js'

const MAY_FOLLOW_OTHERS: Partial<Record<Handler['role'], string>> = {
  error: 'an error may come before or after it is registered',
  unknown: 'nothing shows which route the handler serves',
}

/** Whether later handlers see what a handler supplies. */
export function isShared({ handler: { role }, passesOn, renders }: Trace): boolean {
  if (role === 'unknown') return renders.length === 0
  return role === 'middleware' || role === 'shared' || (role === 'route' && passesOn)
}

/** Gives each render its data, and what its own handler and those ahead of it supply. */
export function rendersOf(values: Values, traces: Trace[]): Render[] {
  const sharing = traces.filter(isShared)
  // Most routes have the same middleware ahead of them.
  const supplyOf = once((indexes: string) => {
    const all = new Supply()
    for (const index of JSON.parse(indexes)) all.addAll((sharing[index] as Trace).supply)
    return all
  })
  return traces.flatMap(({ handler, supply, renders }) => {
    if (renders.length === 0) return []
    const verdicts = sharing.map((first) => {
      const verdict = runsAhead(first.handler, handler)
      return verdict === false && first.rewritesUrl ? undefined : verdict
    })
    const indexes = [...verdicts.keys()].filter((index) => verdicts[index] !== false)
    const ahead = indexes.map((index) => (sharing[index] as Trace).handler)
    const sure = sharing.filter((_, index) => verdicts[index])
    const left = sure.map(({ timeline }) => timeline.at())
    const shared = supplyOf(JSON.stringify(indexes))
    const passes = passesOf(
      ahead,
      sure.map(({ handler }) => handler),
    )
    return renders.map((render): Render => {
      const [, node] = render.node.arguments
      const data = new KeyReader(values, 'data')
      const own = (node ? data.read(node, render.frame) : data.supply).addAll(supply)
      for (const other of handler.role === 'not-found' ? traces : [])
        if (other.callsNotFound) own.addAll(other.supply)
      const reason = MAY_FOLLOW_OTHERS[handler.role]
      if (reason) own.doubts.push({ node: handler.node, reason, isOwnCode: true })
      const keys = data.written.filter((key) => mayLeadTo(key.node, render.node))
      const parts = [...left, render.certain, { helpers: [], keys }]
      const certain = {
        helpers: parts.flatMap(({ helpers }) => helpers),
        keys: parts.flatMap(({ keys }) => keys),
      }
      return { ...render, handler, ahead, own, shared, certain, passes }
    })
  })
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
