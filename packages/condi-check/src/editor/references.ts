import path from 'node:path'
import ts from 'typescript'
import type { App, Helper, NamedUse } from '../app/model.js'
import { isSourceFile } from '../app/project.js'
import type { Check } from '../check.js'
import { renderData } from '../compile/data.js'
import type { Names } from '../compile/names.js'
import { type Place, placeOf } from '../notes.js'
import type { Page } from '../pages/page.js'
import { contains, isFunction } from '../syntax.js'
import { carried } from './carry.js'
import { Declarations } from './declarations.js'
import {
  bestKnown,
  type Cursor,
  covers,
  isName,
  pagesToAsk,
  referenceAt,
  spotsAt,
} from './spots.js'

/** Where the helper under the cursor is registered, and each place that names it. */
export function referencesAt(
  check: Check,
  cursor: Cursor,
): Record<'registrations' | 'uses', Place[]> {
  const { app } = check
  const helpers = (isSourceFile(cursor.file) ? helpersInSource : helpersInTemplate)(check, cursor)
  const words = new Set(helpers.map(({ name }) => name))
  // One call is a helper of its own for each handler that leads to it.
  const calls = new Set(helpers.map(({ node }) => node))
  const isMeant = ({ name, node }: Helper) => words.has(name) && calls.has(node)

  const inSource = app.namedUses.filter(
    (use) => words.has(use.name) && helpersNamedBy(app, use).some(isMeant),
  )
  const inTemplates = check.pagesFor().flatMap((page) => {
    const mayUse = (word: string) =>
      helpersGiven(app, page, word).some(isMeant) && page.script.hasWord(word)
    if (![...words].some(mayUse)) return []
    // Following a name needs no types, and there may be hundreds of pages.
    const names = check.rules.compiler.untyped(page, 'references.mjs')
    return names.nodes
      .filter(
        (node) => isName(node) && words.has(node.text) && helpersOf(names, node).some(isMeant),
      )
      .flatMap((node) => names.placeOf(node) ?? [])
  })
  return {
    registrations: registrationsOf(check, helpers),
    uses: [...inTemplates, ...inSource.map(({ node }) => placeOfName(node))],
  }
}

/** Where the helper is registered whose name a guard, or a call on the scope, has in quotes at the cursor. */
export function registrationsAt(check: Check, cursor: Cursor): Place[] {
  const saved = inSavedSource(check.app, cursor)
  const uses = check.app.namedUses.filter(
    ({ node }) => saved && ts.isStringLiteralLike(node) && covers(placeOf(node), saved),
  )
  return registrationsOf(
    check,
    uses.flatMap((use) => helpersNamedBy(check.app, use)),
  )
}

function registrationsOf({ rules }: Check, helpers: Helper[]): Place[] {
  const declarations = new Declarations(rules.compiler.checker)
  return helpers.map((helper) => placeOfName(declarations.ofHelper(helper)))
}

/** Without its quotes, as TypeScript's server gives a string. VS Code then lists the place only once. */
function placeOfName(node: ts.Node): Place {
  const quote = ts.isStringLiteralLike(node) ? 1 : 0
  return { ...placeOf(node), offset: node.getStart() + quote, end: node.end - quote }
}

function inSavedSource({ values }: App, cursor: Cursor): Cursor | undefined {
  const saved = values.project.files.find(
    ({ fileName }) => path.normalize(fileName) === cursor.file,
  )
  return saved && carried({ ...cursor, end: cursor.offset }, saved.text)
}

function helpersInSource({ app, rules }: Check, cursor: Cursor): Helper[] {
  const saved = inSavedSource(app, cursor)
  if (!saved) return []
  const isAtCursor = (node: ts.Node) => covers(placeOf(node), saved)
  const declarations = new Declarations(rules.compiler.checker)
  const registered = [...app.all.helpers.values()]
    .flat()
    .filter((helper) =>
      (helper.table ? declarations.entryOf(helper) : [helper.nameNode]).some(isAtCursor),
    )
  const named = app.namedUses.filter(({ node }) => isAtCursor(node))
  return [...registered, ...named.flatMap((use) => helpersNamedBy(app, use))]
}

/** A few pages tell which helper is meant, but each page that draws a partial may register its own. */
function helpersInTemplate(check: Check, cursor: Cursor): Helper[] {
  const pages = bestKnown(check.pagesFor(cursor.file))
  const [helper] = pagesToAsk(check, pages, cursor).flatMap((page) => {
    const { names } = check.rules.examine(page)
    return spotsAt(names, cursor).flatMap(({ node }) => helpersOf(names, node))
  })
  if (!helper) return []
  return [...new Set(pages.flatMap((page) => helpersGiven(check.app, page, helper.name)))]
}

function helpersGiven(app: App, page: Page, name: string): Helper[] {
  const binding = renderData(app, page).get(name)
  return binding?.is === 'helper' ? binding.helpers : []
}

function helpersOf(names: Names, node: ts.Node): Helper[] {
  const reference = referenceAt(names, node)
  const binding = reference && names.bindingOf(reference)
  return binding?.is === 'helper' ? binding.helpers : []
}

/** Two handlers may each register a `canEdit`. A use inside one of them means that handler's own. */
function helpersNamedBy({ all }: App, { name, node }: NamedUse): Helper[] {
  const helpers = all.helpers.get(name) ?? []
  const own = helpers.filter((helper) => {
    const holder = ts.findAncestor(helper.node, isFunction)
    return holder?.getSourceFile() === node.getSourceFile() && contains(holder, node)
  })
  return own.length > 0 ? own : helpers
}
