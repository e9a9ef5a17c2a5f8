import ts from 'typescript'
import { writtenName } from '../syntax.js'

/** The class members that a subclass replaces, so that a call of one may run other code. */
export function overriddenMembers(nodes: ts.Node[], checker: ts.TypeChecker): Set<ts.Node> {
  const classes = nodes.filter(ts.isClassLike)
  const members = classes.flatMap(({ heritageClauses, members }) => {
    const bases = (heritageClauses ?? []).flatMap(({ types }) => [...types])
    return bases.flatMap((base) => {
      const type = checker.getTypeAtLocation(base)
      return members.flatMap(
        ({ name }) => (name && type.getProperty(writtenName(name) ?? '')?.declarations) ?? [],
      )
    })
  })
  return new Set(members)
}
