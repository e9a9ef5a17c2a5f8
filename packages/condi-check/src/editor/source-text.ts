// The checker reads the app's source when it is saved. These functions look at it as it is typed.
import ts from 'typescript'
import { type Commenter, commentInCode, lineOf } from '../engines/comments.js'
import type { Place } from '../notes.js'

/** The innermost node around a position. A string that is not closed yet reaches to its end. */
export function nodeAt({ file, text, offset }: Place): ts.Node {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)
  const holds = (node: ts.Node) => {
    const start = ts.isJsxText(node) ? node.pos : node.getStart(source)
    const isClosed = ts.isStringLiteralLike(node) && !node.isUnterminated
    return start < offset && offset <= (isClosed ? node.end - 1 : node.end)
  }
  const inside = (node: ts.Node): ts.Node =>
    node.forEachChild((child) => (holds(child) ? inside(child) : undefined)) ?? node
  return inside(source)
}

/** A line of its own, unless that would be part of a string or of JSX. */
export const sourceComment: Commenter = (place, words) => {
  const { before, indent, addAbove } = lineOf(place)
  const node = nodeAt({ ...place, offset: before.length })
  const isText = ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node)
  return isText ? commentInCode(place, words) : addAbove(`${indent}// ${words}`)
}
