import path from 'node:path'
import querystring from 'node:querystring'
import { fileURLToPath, pathToFileURL } from 'node:url'
import ts from 'typescript'
import { accessedName, isAccess, isMember, isNamed } from '../../syntax.js'
import { GAP, type Lazy, ofKind, patternsOf, textOf, type Value, type Values } from './value.js'

const GLOBALS = ['URL', 'decodeURI', 'decodeURIComponent']

/** `import.meta.dir` and `import.meta.path` are Bun's. */
const OWN_PATHS = new Map<string, (file: string) => string>([
  ...['__dirname', 'meta.dirname', 'meta.dir'].map((name) => [name, path.dirname] as const),
  ...['__filename', 'meta.filename', 'meta.path'].map((name) => [name, String] as const),
  ['meta.url', (file) => pathToFileURL(file).href],
])

/** What `__dirname`, `import.meta.url` and the like are in the file that has them. */
export function ownPath(node: ts.Node): string | undefined {
  const isMeta = isAccess(node) && ts.isMetaProperty(node.expression)
  const name = isMeta ? `meta.${accessedName(node)}` : ts.isIdentifier(node) && node.text
  const part = name && OWN_PATHS.get(name)
  return part ? part(node.getSourceFile().fileName) : undefined
}

/** A member of `new URL(…)`, which is known as its text. */
export function urlPart(url: Value, name: string): string | undefined {
  const text = textOf([url])
  if (!text?.startsWith('file:///')) return undefined
  if (name === 'href') return text
  // Like the running app, this leaves a space in a folder's name as "%20".
  return name === 'pathname' ? new URL(text).pathname : undefined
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
  const method = GLOBALS.find((name) => isNamed(target, name)) ?? callee?.path.at(-1)
  const parts = (method ? args : [])
    .map((arg) => patternsOf(arg()))
    .map(([first = GAP, ...others]) => (others.length === 0 ? first : GAP))
  if (parts.some((part) => part.includes(GAP)))
    return method === 'join' || method === 'resolve' ? parts.join('/') : undefined
  const [first = '', base] = parts
  if (method === 'join') return path.join(...parts)
  if (method === 'resolve') return path.resolve(project.folder, ...parts)
  if (method === 'dirname') return path.dirname(first)
  if (method?.startsWith('decodeURI')) return querystring.unescape(first)
  if (method === 'URL' && URL.canParse(first, base)) return new URL(first, base).href
  return method === 'fileURLToPath' && first.startsWith('file:///')
    ? fileURLToPath(first)
    : undefined
}
