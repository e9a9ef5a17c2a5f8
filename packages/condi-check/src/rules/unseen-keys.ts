import ts from 'typescript'
import { KeyReader } from '../app/keys.js'
import type { App, Render } from '../app/model.js'
import { roleOf } from '../app/roles.js'
import { groupBy } from '../collections.js'
import { isCallOf } from '../compile/names.js'
import { once, oncePerObject } from '../once.js'
import type { Page } from '../pages/page.js'
import type { Pages } from '../pages/site.js'
import {
  accessedName,
  calledName,
  descendants,
  isAccess,
  isAssignment,
  keysIn,
  unwrap,
  writtenName,
  writtenObject,
} from '../syntax.js'
import type { Uses } from './lacks.js'
import type { Use } from './uses.js'

/** Whether a key may get to a template although none of its known renders gives it. */
export function mayGetUnseen(uses: Uses, app: App, pages: Pages): boolean {
  const [{ name }] = uses
  return (
    app.all.keys.has(name) ||
    isWrittenToUnknown(app)(name) ||
    keysOfOtherRenders(app).has(name) ||
    mayComeFromOtherPage(uses, app, pages) ||
    (uses.some(hasDataFromType) && keysOutsideRenders(app).has(name))
  )
}

/** A render or an include whose template is not known may draw this one. */
function mayComeFromOtherPage(uses: Uses, app: App, { all, unplanned }: Pages): boolean {
  const [{ name, place }] = uses
  const isPartial = uses.some(
    ({ names: { page } }) => ![page.file, ...page.layouts].includes(place.file),
  )
  const gives = (render?: Render) =>
    render?.own.keys.has(name) ||
    (render?.own.doubts.some(({ code }) => code === 'unknown-data') &&
      keysOutsideRenders(app).has(name))
  const isFromPage = (page: Page) => {
    const { script, render } = page
    const isOpen = isPartial && script.notes.some(({ code }) => code === 'computed-template')
    if (isOpen && gives(render)) return true
    if (!(isOpen || script.files.has(place.file)) || !script.hasWord(name)) return false
    const { keys, variables } = namesMadeBy(page)
    return variables.has(name) || ((isOpen || !render) && keys.has(name))
  }
  return all.some(isFromPage) || [...unplanned].some(gives)
}

/** An object may have more keys than its type shows. */
function hasDataFromType({ data }: Use): boolean {
  return data.names().some((name) => {
    const binding = data.get(name)
    const sources = binding?.is === 'key' ? binding.key.sources : [binding]
    return sources.some((source) => source && 'property' in source && source.property)
  })
}

/** The keys of a page's object literals, and the variables that it declares. */
export const namesMadeBy = oncePerObject(({ script }: Page) => {
  const nodes = descendants(ts.createSourceFile('page.js', script.finish(), ts.ScriptTarget.Latest))
  const declared = nodes.filter((node) => ts.isVariableDeclaration(node) || ts.isParameter(node))
  // `contentFor('side')` and `partial('movie', movies)` make a variable of their text.
  const texts = nodes
    .filter((node) => isCallOf(node, 'contentFor', 'partial'))
    .map(
      ({ arguments: [text] }) =>
        text && ts.isStringLiteralLike(text) && text.text.split('/').at(-1),
    )
  const variables = new Set([...declared.map(({ name }) => writtenName(name)), ...texts])
  return { keys: keysIn(nodes), variables }
})

/** The keys that the source writes, apart from those that it writes straight into a known render. */
const keysOutsideRenders = oncePerObject(({ values: { nodes }, renders }: App) => {
  const data = new Set(renders.flatMap(({ node }) => node.arguments.slice(1, 2).map(unwrap)))
  const assigned = nodes.filter(isAssignment).map(({ left }) => accessedName(left))
  return new Set([...keysIn(nodes.filter(({ parent }) => !data.has(parent))), ...assigned])
})

/** The keys given to calls such as `ejs.renderFile` and Express's `app.render`, which are not followed. */
const keysOfOtherRenders = oncePerObject(({ values, renders }: App) => {
  const known = new Set(renders.map(({ node }) => node))
  const reader = new KeyReader(values, 'data')
  for (const call of values.nodes.filter(ts.isCallExpression)) {
    if (known.has(call) || !/^(render|view)/i.test(calledName(call) ?? '')) continue
    if (values.of(call.expression, values.top).every(({ kind }) => kind === 'function')) continue
    for (const argument of call.arguments.slice(1)) reader.read(argument, values.top)
  }
  return reader.supply.keys
})

/** An object that cannot be followed may be a template's data, as `this` is in a helper of Handlebars. */
const isWrittenToUnknown = oncePerObject(({ values }: App) => {
  const writes = values.nodes.flatMap((node) => {
    const owner = writtenObject(node)
    if (!owner) return []
    const names = ts.isCallExpression(node)
      ? keysIn(node.arguments.flatMap((argument) => descendants(argument)))
      : [accessedName(isAssignment(node) ? node.left : node)]
    return [...names].map((name) => ({ name, owner }))
  })
  const byName = groupBy(writes, ({ name }) => name)
  const isOfRequest = (node: ts.Node): boolean =>
    roleOf(values, node) === 'request' || (isAccess(node) && isOfRequest(node.expression))
  const isUnknown = (owner: ts.Node, name: string) => {
    if (owner.kind === ts.SyntaxKind.ThisKeyword) return !ts.findAncestor(owner, ts.isClassLike)
    // A render that got an object whose type has the key would be seen to give it.
    const type = values.project.checker.getTypeAtLocation(owner).getNonNullableType()
    if (isOfRequest(owner) || type.getProperty(name)) return false
    return values.of(owner, values.top).some(({ kind }) => kind === 'unknown' || kind === 'member')
  }
  return once((name: string) =>
    (byName.get(name) ?? []).some(({ owner }) => isUnknown(owner, name)),
  )
})
