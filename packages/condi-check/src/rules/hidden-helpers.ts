import ts from 'typescript'
import type { Note } from '../notes.js'
import { descendants } from '../syntax.js'
import type { Use } from './uses.js'

/** Reports `include('row', member)`, where a key of `member` takes the place of a helper that the partial uses. */
export function hiddenHelpers(uses: Use[]): Note[] {
  return uses.flatMap(({ name, names, binding, usage, reach }): Note | [] => {
    if (binding?.is !== 'made' || !binding.hidesHelper || !binding.node || reach.isDead) return []
    const { node, property } = binding
    // A copy of the data, as in `const all = { ...it }`, holds the helper itself.
    const isCopy = descendants(names.initializerOf(node) ?? node).some(
      (one) => ts.isSpreadAssignment(one) && names.isData(one.expression),
    )
    // A key that is written out is meant to replace the helper, unless the partial calls what is no function.
    const type = names.checker.getTypeAtLocation(node)
    const isMeant =
      usage.as !== 'call' ||
      usage.isByEngine ||
      type.flags & ts.TypeFlags.Any ||
      type.getNonNullableType().getCallSignatures().length > 0
    const place = !(property ? isCopy : isMeant) && names.placeOf(node)
    const message = `This gives the other template a key "${name}", which hides the helper of that name there. Pass it under another name, or inside an object.`
    return place ? { code: 'name-conflict', isWarning: true, message, place } : []
  })
}
