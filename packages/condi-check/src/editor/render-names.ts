import path from 'node:path'
import ts from 'typescript'
import type { Check } from '../check.js'
import { placeOf } from '../notes.js'
import { pageFile, type View } from '../pages/views.js'
import { accessedName, isAssignment, literalOf, withWrappers, writtenName } from '../syntax.js'
import { namesUnder, type TemplateNames } from './include-names.js'
import { nodeAt } from './source-text.js'
import type { Cursor } from './spots.js'

const OF_A_RESPONSE = /^_?(reply|res|response)\b/
/** The calls that take the options of a view plugin or of an engine's adapter. */
const CONFIGURES = /^(register|set|engine|create)$/

/** A string of the app's source that names a page or a layout. */
interface Naming {
  node: ts.StringLiteralLike
  views: View[]
  isLayout: boolean
}

/** The templates that fit where the cursor is in a string of the app's source. */
export function renderNamesAt(check: Check, cursor: Cursor): TemplateNames | undefined {
  const naming = namingAt(check, cursor)
  if (!naming) return undefined
  const { node, views } = naming
  const lead = node.text.match(/^\.?\//)?.[0] ?? ''
  const files = views.flatMap((view) => {
    const { setup, extension } = view
    const isExpress = setup.framework === 'express'
    const extensions = [extension, ...(isExpress ? setup.engines.keys() : [])]
    const needsExtension = isExpress && setup.option('view engine').length === 0
    const implied = needsExtension ? undefined : check.site.views.extensionOf(setup, '')
    return foldersOf(view, naming)
      .flatMap((folder) => namesUnder(view, folder, { extensions, implied }))
      .map(([name, file]) => [(isExpress ? lead.replace(/^\//, '') : lead) + name, file] as const)
  })
  // A string that is not closed yet has swallowed the rest of its line.
  const end = node.isUnterminated ? cursor.offset : node.end - 1
  // Of two files with one name, the one in the earlier folder is drawn.
  return { place: { ...cursor, offset: node.getStart() + 1, end }, files: new Map(files.reverse()) }
}

/** The files that the string at the cursor names. */
export function renderedFilesAt(check: Check, cursor: Cursor): string[] {
  const naming = namingAt(check, cursor)
  if (!naming) return []
  const name = naming.isLayout ? naming.node.text.replace(/^\//, '') : naming.node.text
  const files = naming.views
    .filter(({ setup, extension }) => check.site.views.extensionOf(setup, name) === extension)
    .map((view) => pageFile(name, view, foldersOf(view, naming)))
  return files.filter((file) => check.app.values.project.store.isFile(file))
}

function foldersOf({ reader, folders }: View, { isLayout }: Naming): string[] {
  return (isLayout && reader.layout?.folders) || folders
}

function namingAt(check: Check, cursor: Cursor): Naming | undefined {
  const node = nodeAt(cursor)
  if (!ts.isStringLiteralLike(node)) return undefined
  let value = withWrappers(node)
  while (ts.isConditionalExpression(value.parent) && value.parent.condition !== value)
    value = withWrappers(value.parent)
  const { parent } = value
  const named = (views: View[], isLayout = true) =>
    views.length > 0 ? { node, views, isLayout } : undefined

  if (ts.isCallExpression(parent)) {
    const [first] = parent.arguments
    if (first === value) return named(viewsOf(check, parent, node.text), false)
    const setting = accessedName(parent.expression) === 'set' && first && literalOf(first)?.value
    return setting === 'layout' ? named(viewsFor(check, node.text)) : undefined
  }
  if (isAssignment(parent))
    return /\blocals\.layout$/.test(parent.left.getText())
      ? named(viewsFor(check, node.text))
      : undefined
  if (!ts.isPropertyAssignment(parent) || parent.initializer !== value) return undefined
  const [key, call] = [writtenName(parent.name), parent.parent.parent]
  if (key === 'defaultLayout') return named(viewsFor(check, node.text))
  if (key !== 'layout' || !ts.isCallExpression(call)) return undefined
  const configures = CONFIGURES.test(accessedName(call.expression) ?? '')
  return named(configures ? viewsFor(check, node.text) : viewsOf(check, call, node.text))
}

/** The call may not be saved yet, so it is taken to draw as the saved calls that read the same do. */
function viewsOf(check: Check, call: ts.CallExpression, name: string): View[] {
  const [callee, method] = [call.expression.getText(), accessedName(call.expression) ?? '']
  const alike = check.app.renders.filter(({ node }) => node.expression.getText() === callee)
  const file = path.normalize(call.getSourceFile().fileName)
  const near = alike.filter(({ node }) => placeOf(node).file === file)
  if (alike.length === 0) return OF_A_RESPONSE.test(callee) ? viewsFor(check, name, method) : []
  const renders = new Set(near.length > 0 ? near : alike)
  // Where an app writes out its extensions, as in "home.html", a half-typed name has none yet.
  const drawn = check.pagesFor().filter(({ render }) => render && renders.has(render))
  return readable([
    ...[...renders].map((render) => check.site.views.viewFor(render, name)),
    ...drawn.map(({ view }) => view),
  ])
}

/** The views of all view plugins and Express apps, or of those that serve a method. */
function viewsFor({ app, site: { views } }: Check, name: string, method?: string): View[] {
  const serving = app.setups.filter(({ framework, methods }) =>
    method ? methods.includes(method) : framework !== 'none',
  )
  return readable(
    serving.map((setup) => {
      const extension = views.extensionOf(setup, name)
      return extension && views.viewOf(setup, extension)
    }),
  )
}

function readable(views: (View | string | undefined)[]): View[] {
  return [...new Set(views)].filter((view) => typeof view === 'object')
}
