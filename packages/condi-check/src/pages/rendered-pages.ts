import path from 'node:path'
import ts from 'typescript'
import type { App, Render } from '../app/model.js'
import { whereWritten } from '../app/values/spellings.js'
import { GAP, patternsOf } from '../app/values/value.js'
import { foldersOf } from '../engines/engine.js'
import { type Code, type Note, placeOf } from '../notes.js'
import { unwrap } from '../syntax.js'
import { isSync } from './async-renders.js'
import { Layouts } from './layouts.js'
import type { Plan } from './page.js'
import { pageFile, type View, type Views } from './views.js'

export interface PlannedPages {
  plans: Plan[]
  notes: Note[]
  /** The renders that draw some template which is not read. */
  incomplete: Set<Render>
}

const KNOWN_FILE = new RegExp(`^${GAP}*[a-z0-9][^${GAP}]*$`, 'i')

const TWO_LAYOUTS =
  'This render names a layout, and so do the options of @fastify/view, so it always fails. Name the layout in only one of them.'

const LOST_FOLDER =
  'This template is in the "views" of its Eta instance, but @fastify/view has that instance too, and overwrites the folder at its first render. Use an Eta instance of its own here.'

/** The page that each render of the app draws. `layout` is the command's `--layout`. */
export function plannedPages(app: App, views: Views, layout?: string): PlannedPages {
  const layouts = new Layouts(app, layout)
  const result: PlannedPages = { plans: [], notes: [], incomplete: new Set() }
  for (const render of app.renders) {
    const [argument = render.node] = render.node.arguments
    const skip = (code: Code, message: string, node: ts.Node = argument) => {
      result.notes.push({ code, message, place: placeOf(node) })
      result.incomplete.add(render)
    }
    const written = app.values.texts(argument, render.frame)
    const names = written ?? matchingNames(app, views, render, argument)
    if (!names) skip('computed-template', "The template's name is computed.")
    const isReplaced = app.replacesRender && !render.isDirect
    const isGuess = isReplaced || (names?.length !== 1 && !isWrittenOut(argument))

    for (const name of names ?? []) {
      if (render.setup && name.startsWith('@')) {
        skip('computed-template', `"${name}" is defined in code, not in a file.`)
        continue
      }
      const view = views.viewFor(render, name)
      const problem = typeof view === 'string' ? view : view.reader.problem
      if (typeof view === 'string' || problem) {
        skip('unknown-engine', `This render is left out, as ${problem}.`)
        continue
      }
      const file = pageFile(name, view)
      const isElsewhere =
        view.hasOtherFolders || (view.setup.framework === 'express' && path.isAbsolute(name))
      if (!view.store.isFile(file) && (isElsewhere || isGuess)) {
        const guess = `The template's name is computed, and may be "${name}", which has no file.`
        if (isGuess) skip('computed-template', guess)
        else skip('unknown-engine', `"${name}" may be in a folder that is not known.`)
        continue
      }
      const place = placeOf(whereWritten(app.values, argument, render.frame, name))
      if (!view.store.isFile(file) && isInLostFolder(app, name, view)) {
        result.notes.push({ code: 'missing-template', message: LOST_FOLDER, place })
        result.incomplete.add(render)
        continue
      }
      const around = layouts.filesOf(render, view)
      if (!around)
        skip(
          'computed-template',
          "The layout's name is computed; --layout can name it.",
          render.node,
        )
      if (layouts.isNamedTwice(render, view)) {
        const place = placeOf(render.node.arguments[2] ?? argument)
        result.notes.push({ code: 'name-conflict', message: TWO_LAYOUTS, place })
      }
      if (view.engineFunction.renderCalls > 1) result.incomplete.add(render)
      result.plans.push({
        render,
        view,
        from: placeOf(argument),
        namedAt: place,
        file,
        layouts: around ?? [],
        isMatch: !written,
        isSync: isSync(app, render, view),
      })
    }
  }
  return result
}

function isInLostFolder({ values }: App, name: string, view: View): boolean {
  return foldersOf(values, view.setup.lostFolder ?? []).some(
    (folder) => folder && view.store.isFile(pageFile(name, view, [folder])),
  )
}

/** The templates that a partly computed name may stand for. Undefined if it tells too little. */
function matchingNames(
  app: App,
  views: Views,
  render: Render,
  name: ts.Node,
): string[] | undefined {
  const found = patternsOf(app.values.of(name, render.frame)).map((pattern) => {
    const view = views.viewFor(render, pattern.replaceAll(GAP, ''))
    if (typeof view === 'string') return []
    const { folders, store, extension } = view
    const stem = path.posix
      .normalize(`/${pattern}`)
      .slice(1)
      .replace(/\.\w+$/, '')
    // A name such as `'help/' + page` would fit partials and old files too, which get other data.
    if (!KNOWN_FILE.test(path.posix.basename(stem))) return []
    const fits = patternFor(stem, extension)
    const all = folders.flatMap((folder) =>
      store.filesUnder(folder).map((file) => path.relative(folder, file).replaceAll(path.sep, '/')),
    )
    return all.filter((one) => fits.test(one))
  })
  return found.every((names) => names.length > 0) ? [...new Set(found.flat())] : undefined
}

/** A gap stands for folders, or for a part of one's name. "…page" fits "dark/page" but not "homepage". */
function patternFor(stem: string, extension: string): RegExp {
  const quoted = `${stem}${extension}`.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
  const source = quoted
    .replace(new RegExp(`(?<=^|/)${GAP}+(?=/|\\w)/?`, 'gi'), (gap) =>
      gap.endsWith('/') ? '.+/' : '(.+/)?',
    )
    .replaceAll(GAP, '[^/]*')
  return new RegExp(`^${source}$`)
}

/** Names that pass through variables may include first values and pairings that never occur. */
function isWrittenOut(name: ts.Node): boolean {
  const node = unwrap(name)
  return ts.isConditionalExpression(node)
    ? isWrittenOut(node.whenTrue) && isWrittenOut(node.whenFalse)
    : ts.isStringLiteralLike(node)
}
