import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import ts from 'typescript'
import { accessedName, isAccess, isMember, isNamed } from '../../syntax.js'
import { GAP, type Lazy, ofKind, patternsOf, type Value, type Values } from './value.js'

/** What `__dirname`, `import.meta.url` and the like are in the file that has them. */
export function ownPath(node: ts.Node): string | undefined {
  const isMeta = isAccess(node) && ts.isMetaProperty(node.expression)
  const name = isMeta ? `__${accessedName(node)}` : ts.isIdentifier(node) && node.text
  if (name === '__dirname') return path.dirname(node.getSourceFile().fileName)
  if (name === '__filename') return node.getSourceFile().fileName
  return name === '__url' ? pathToFileURL(node.getSourceFile().fileName).href : undefined
}

/** The result of a call that builds a path, perhaps with gaps. The app is taken to start in its folder. */
export function pathResult(
  { project }: Values,
  target: ts.Node,
  callees: Value[],
  args: Lazy[],
): string | undefined {
  if (isMember(target, 'process', 'cwd')) return project.folder
  const [callee] = ofKind(callees, 'package').filter(({ name }) =>
    /^(node:)?(path|url)$/.test(name),
  )
  const method = isNamed(target, 'URL') ? 'URL' : callee?.path.at(-1)
  const parts = (method ? args : [])
    .map((arg) => patternsOf(arg()))
    .map(([first = GAP, ...others]) => (others.length === 0 ? first : GAP))
  if (parts.some((part) => part.includes(GAP)))
    return method === 'join' || method === 'resolve' ? parts.join('/') : undefined
  const [first = '', base] = parts
  if (method === 'join') return path.join(...parts)
  if (method === 'resolve') return path.resolve(project.folder, ...parts)
  if (method === 'dirname') return path.dirname(first)
  if (method === 'URL' && URL.canParse(first, base)) return new URL(first, base).href
  return method === 'fileURLToPath' && first.startsWith('file:///')
    ? fileURLToPath(first)
    : undefined
}
