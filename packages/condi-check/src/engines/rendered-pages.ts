import path from 'node:path'
import ts from 'typescript'
import type { App, Render } from '../app/model.js'
import { isFile } from '../files.js'
import { type Code, type Note, placeOf } from '../notes.js'
import { unwrap } from '../syntax.js'
import { Layouts } from './layouts.js'
import { type Page, writePage } from './page.js'
import { pageFile, type Views } from './views.js'

export interface RenderedPages {
  pages: Page[]
  notes: Note[]
  /** The renders that draw some template which is not read. */
  incomplete: Set<Render>
}

/** The page that each render of the app draws. `layout` is the command's `--layout`. */
export function renderedPages(app: App, views: Views, layout?: string): RenderedPages {
  const layouts = new Layouts(app, layout)
  const result: RenderedPages = { pages: [], notes: [], incomplete: new Set() }
  for (const render of app.renders) {
    const [argument = render.node] = render.node.arguments
    const skip = (code: Code, message: string, node: ts.Node = argument) => {
      result.notes.push({ code, message, place: placeOf(node) })
      result.incomplete.add(render)
    }
    const names = app.values.texts(argument, render.frame)
    if (!names) skip('computed-template', "The template's name is computed.")
    const isGuess = app.replacesRender || (names?.length !== 1 && !isWrittenOut(argument))

    for (const name of names ?? []) {
      const view = views.viewFor(render, name)
      const problem = typeof view === 'string' ? view : view.reader.problem
      if (typeof view === 'string' || problem) {
        skip('unknown-engine', `This render is left out, as ${problem}.`)
        continue
      }
      const file = pageFile(name, view)
      const isElsewhere =
        view.hasOtherFolders || (render.method === 'render' && path.isAbsolute(name))
      if (!isFile(file) && (isElsewhere || isGuess)) {
        const guess = `The template's name is computed, and may be "${name}", which has no file.`
        if (isGuess) skip('computed-template', guess)
        else skip('unknown-engine', 'The template may be in a folder that is not known.')
        continue
      }
      const around = layouts.filesOf(render, view)
      if (!around)
        skip(
          'computed-template',
          "The layout's name is computed; --layout can name it.",
          render.node,
        )
      const page = writePage(view, placeOf(argument), file, around)
      if (page.script.notes.length > 0 || view.engineFunction.renderCalls > 1)
        result.incomplete.add(render)
      result.pages.push({ ...page, render })
      result.notes.push(
        ...page.script.notes.map((note) => (view.hasOtherFolders ? softened(note) : note)),
      )
    }
  }
  return result
}

function softened(note: Note): Note {
  const message = 'The template may be in a folder that is not known.'
  return note.code === 'missing-template' ? { ...note, code: 'unknown-engine', message } : note
}

/** Names that pass through variables may include first values and pairings that never occur. */
function isWrittenOut(name: ts.Node): boolean {
  const node = unwrap(name)
  return ts.isConditionalExpression(node)
    ? isWrittenOut(node.whenTrue) && isWrittenOut(node.whenFalse)
    : ts.isStringLiteralLike(node)
}
