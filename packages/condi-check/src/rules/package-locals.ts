import path from 'node:path'
import ts from 'typescript'
import type { App } from '../app/model.js'
import { mayAddNames } from '../app/packages.js'
import type { FileStore } from '../file-store.js'
import { foldersUp } from '../folders.js'
import { once, oncePerObject } from '../once.js'
import {
  accessedName,
  descendants,
  ITERATORS,
  isAccess,
  isAssignedTo,
  isAssignment,
  isLogical,
  isMember,
  isNot,
} from '../syntax.js'

// A larger package stays in doubt, so that reading it cannot slow a check down much.
const MAX_FILES = 3000
const MAX_PACKAGES = 40
const TOUCHES_DATA = /\b(locals|condi)\b|\.(render|view|viewAsync)\s*=[^=]/

/** What an installed package's code shows of the keys that it gives to templates. */
interface Given {
  /** The words of its files that touch the locals. */
  words: Set<string>
  /** It writes a key that is computed, and that the app's options may name. */
  hasComputedKey: boolean
}

/** False only if the package is installed, and its code shows that it gives templates no such key. */
export function packageMayGive(app: App, packageName: string, key: string): boolean {
  const given = givenBy(app)(/^(@[^/]+\/)?[^/]*/.exec(packageName)?.[0] ?? '')
  return !given || given.words.has(key) || (given.hasComputedKey && textsOfOptions(app).has(key))
}

const textsOfOptions = oncePerObject(({ values }: App) => {
  const options = values.nodes.filter(ts.isPropertyAssignment)
  return new Set(options.flatMap(({ initializer }) => values.texts(initializer, values.top) ?? []))
})

const givenBy = oncePerObject(({ values: { project } }: App) =>
  once((name: string): Given | undefined => {
    const texts = codeOf(name, project.folder, project.store)?.filter((one) =>
      TOUCHES_DATA.test(one),
    )
    if (!texts) return undefined
    const nodes = texts.flatMap((text) =>
      descendants(ts.createSourceFile('package.js', text, ts.ScriptTarget.Latest, true)),
    )
    const named = nodes.filter((node) => ts.isIdentifier(node) || ts.isStringLiteralLike(node))
    const uses = named.filter(({ text }) => text === 'locals').map(useOfLocals)
    const wrapsRender = nodes.some(
      (node) => /^(render|view|viewAsync)$/.test(accessedName(node) ?? '') && isAssignedTo(node),
    )
    const words = new Set(named.map(({ text }) => text))
    if (wrapsRender || words.has('condi') || uses.includes('any key')) return undefined
    return { words, hasComputedKey: uses.includes('computed key') }
  }),
)

/** The JavaScript of a package and its dependencies. Undefined if one is missing, or there is too much. */
function codeOf(name: string, from: string, store: FileStore): string[] | undefined {
  const find = (one: string, start: string) => {
    const places = foldersUp(start).map((folder) => path.join(folder, 'node_modules', one))
    const found = places.find((place) => store.isFile(path.join(place, 'package.json')))
    return found && store.realPath(found)
  }
  const folders = new Set([find(name, from)])
  const files: string[] = []
  for (const folder of folders) {
    if (!folder || folders.size > MAX_PACKAGES) return undefined
    const needed = dependenciesIn(store.sourceText(path.join(folder, 'package.json')))
    if (!needed) return undefined
    for (const one of needed.filter(mayAddNames)) folders.add(find(one, folder))
    files.push(...store.filesUnder(folder).filter((file) => /\.[cm]?js$/.test(file)))
    if (files.length > MAX_FILES) return undefined
  }
  return files.map((file) => store.sourceText(file) ?? '')
}

function dependenciesIn(manifest = ''): string[] | undefined {
  try {
    return Object.keys(JSON.parse(manifest).dependencies ?? {})
  } catch {
    return undefined
  }
}

/** Which keys one mention of `locals` may write. */
function useOfLocals(mention: ts.Node): 'written keys' | 'computed key' | 'any key' {
  const locals = accessedName(mention.parent) === 'locals' ? mention.parent : mention
  const { parent } = locals
  if (isAccess(parent) && parent.expression === locals) {
    if (accessedName(parent) !== undefined || !isAssignedTo(parent)) return 'written keys'
    // In a loop it may copy any object's keys.
    const isLoop = (node: ts.Node) =>
      ts.isIterationStatement(node, false) ||
      (ts.isCallExpression(node) && ITERATORS.has(accessedName(node.expression) ?? ''))
    return ts.findAncestor(parent, isLoop) ? 'any key' : 'computed key'
  }
  const isPlain = (value: ts.Node) =>
    /^([\w.]+\.locals\s*(\|\||\?\?)\s*)?\{\s*\}$/.test(value.getText())
  const assignment = isLogical(parent) && parent.left === locals ? parent.parent : parent
  const isHarmless =
    ts.isIfStatement(assignment) ||
    isNot(parent) ||
    (isAssignment(assignment) &&
      accessedName(assignment.left) === 'locals' &&
      isPlain(assignment.right)) ||
    (ts.isCallExpression(parent) &&
      isMember(parent.expression, 'Object', 'defineProperty') &&
      parent.arguments.some(ts.isStringLiteralLike))
  return isHarmless ? 'written keys' : 'any key'
}
