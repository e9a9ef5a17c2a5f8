import path from 'node:path'
import ts from 'typescript'
import type { App } from './app/model.js'
import type { Project } from './app/project.js'
import { readApp } from './app/read-app.js'
import { Pages } from './engines/pages.js'
import { pageFile } from './engines/views.js'
import { Misuse } from './errors.js'
import { isFile } from './files.js'
import { count, type Note, placeOf } from './notes.js'
import { usageError } from './options.js'
import type { Report } from './report/report.js'
import { applyRules } from './rules/apply-rules.js'
import { doubtsOf } from './rules/data.js'

/** Reads the app, translates its templates, and applies the rules. */
export function check(
  project: Project,
  views?: string,
  layout?: string,
): { notes: Note[]; checked: Report['checked'] } {
  const app = readApp(project)
  const pages = new Pages(app, { views, layout })
  refuseEmptyCheck(app, pages, views, layout)
  const doubts = new Set(pages.pages.flatMap((page) => (page.render ? doubtsOf(app, page) : [])))
  const listed = [...doubts].flatMap(({ code, node, reason }) =>
    code
      ? {
          code,
          message: `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`,
          place: placeOf(node),
        }
      : [],
  )
  return {
    notes: [...pages.notes, ...listed, ...syntaxErrorsIn(project), ...applyRules(app, pages)],
    checked: {
      renders: new Set(app.renders.map(({ node }) => node)).size,
      templates: pages.read.size,
    },
  }
}

/** A wrong folder or project must not look like a clean app, nor like one full of mistakes. */
function refuseEmptyCheck(
  app: App,
  { pages, read, notes }: Pages,
  views?: string,
  layout?: string,
): void {
  if (app.renders.length === 0 && app.all.helpers.size === 0) {
    throw new Misuse(
      'CONDI_CHECK_NO_RENDERS',
      `Found no helper, and no call of reply.view, reply.viewAsync or res.render, in ${count(app.values.project.files.length, 'source file')}. ` +
        "Name the app's tsconfig.json or folder with --project.",
    )
  }
  const rendered = pages.filter(({ render }) => render)
  const [first] = rendered
  if (read.size === 0 && notes.some(({ code }) => code === 'unreached-template') && !first)
    throw new Misuse('CONDI_CHECK_VIEWS', `No template could be read. ${notes[0]?.message}`)
  if (read.size === 0 || (first && !rendered.some(({ file }) => isFile(file)))) {
    const example = first && path.relative(first.view.folders[0], first.file)
    const problem = example
      ? `Found none of the templates that the app renders, such as "${example}".`
      : 'Found no template.'
    if (!views) throw usageError(`${problem} Name their folder with --views.`)
    throw new Misuse(
      'CONDI_CHECK_VIEWS',
      `${problem} Give --views the folder that the app gives to its engine.`,
    )
  }
  if (
    layout !== undefined &&
    first &&
    !rendered.some(({ view }) => isFile(pageFile(layout, view, view.folders)))
  )
    throw new Misuse(
      'CONDI_CHECK_LAYOUT',
      `--layout "${layout}" is not a template. Give its path from the views folder.`,
    )
}

function syntaxErrorsIn({ program, files }: Project): Note[] {
  return files
    .flatMap((file) => program.getSyntacticDiagnostics(file).slice(0, 1))
    .map(({ file, start, messageText }) => ({
      code: 'unknown-code',
      message: `This file may be misread, as it has a syntax error: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
      place: { file: file.fileName, text: file.text, offset: start },
    }))
}
