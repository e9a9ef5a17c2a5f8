import type ts from 'typescript'
import type { App } from '../app/model.js'
import { groupBy } from '../collections.js'
import { type Coverage, inFileOrder, placeOf } from '../notes.js'
import { originOf } from './origins.js'
import { byPlace, placeKey } from './routes.js'
import { isUnchecked, type PropertyCheck } from './type-checks.js'
import type { TypeJudge } from './type-judge.js'

export function coverageOf(checks: PropertyCheck[]): Coverage {
  const places = byPlace(checks)
  return { reads: places.length, checked: places.filter((all) => !isUnchecked(all)).length }
}

/** A read that gets untyped values from several places counts for each, since each needs a type. */
export function untypedSources(
  app: App,
  checks: PropertyCheck[],
  judge: TypeJudge,
): Coverage['sources'] {
  const entries = checks
    .filter(({ verdict }) => verdict === 'untyped')
    .flatMap(({ node, names, place }) =>
      untypedAmong(originOf(node.expression, names, app).entries, names.checker, judge).map(
        (entry) => ({ entry, place }),
      ),
    )
  return [...groupBy(entries, ({ entry }) => entry)]
    .map(([entry, reads]) => ({
      place: placeOf(entry),
      reads: new Set(reads.map(({ place }) => placeKey(place))).size,
    }))
    .sort((a, b) => b.reads - a.reads || inFileOrder(a.place, b.place))
}

/** If each entry has a type, the untyped value is a member of one of them. */
function untypedAmong(entries: ts.Node[], checker: ts.TypeChecker, judge: TypeJudge): ts.Node[] {
  const typesOf = (entry: ts.Node) => {
    const type = checker.getTypeAtLocation(entry)
    return judge.knownTypes(type.getNonNullableType().getNumberIndexType() ?? type)
  }
  const untyped = entries.filter((entry) => !typesOf(entry))
  return untyped.length > 0 ? untyped : entries.filter((entry) => typesOf(entry)?.length)
}
