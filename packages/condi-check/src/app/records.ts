import type { MissingRecord } from './model.js'
import { guardsAround } from './routing/guards.js'
import { chainsOf } from './routing/routers.js'
import type { Approach } from './supplies.js'
import type { Trace } from './trace.js'
import type { PackageValue, Values } from './values/value.js'

/** The calls such as `closable.loaded(request)` that find no record, since that guard has loaded none. */
export function missingRecordsIn(
  values: Values,
  traces: Trace[],
  approachOf: (trace: Trace) => Approach,
): MissingRecord[] {
  const reads = traces.flatMap((trace) =>
    trace.recordReads.map((read) => {
      const { handler } = trace
      const ahead = new Set([handler, ...approachOf(trace).ahead])
      const way = traces.filter((one) => ahead.has(one.handler))
      const added = chainsOf(handler)
        .flatMap((chain) => chain.flatMap(({ router }) => router.onRoute ?? []))
        .flatMap(({ hook }) => guardsAround(values, hook))
      const mayRun = ({ made }: PackageValue) =>
        way.some(({ guards }) => guards.has(made)) || added.some((one) => one.made === made)
      // A hook or an error handler serves routes that are not known here.
      const isLacking = handler.role === 'route' && !read.guards.some(mayRun)
      return { ...read, handler, isLacking, isBlind: way.some((one) => one.mayHideGuard) }
    }),
  )
  return reads.flatMap(
    ({ call, guards, handler, isLacking, isBlind, isInBranch }): MissingRecord | [] => {
      if (guards.every(({ args }) => args && values.option(args[1]?.() ?? [], 'load').length === 0))
        return { call, handler, lacks: 'load' }
      if (!isLacking) return []
      // A handler of several routes may ask for the record only on those that have the guard.
      const isChosen = isInBranch && reads.some((other) => other.call === call && !other.isLacking)
      const doubt = isBlind
        ? 'a hook or middleware that cannot be followed runs it'
        : isChosen
          ? 'this line is only for other routes'
          : undefined
      return { call, handler, lacks: 'guard', doubt }
    },
  )
}
