import path from 'node:path'
import ts from 'typescript'
import type { App } from './app/model.js'
import type { Project } from './app/project.js'
import { readApp } from './app/read-app.js'
import type { Page } from './engines/page.js'
import { renderedPages } from './engines/rendered-pages.js'
import { unreachedPages } from './engines/unreached-pages.js'
import { pageFile, Views } from './engines/views.js'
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
  folder?: string,
  layout?: string,
): { notes: Note[]; checked: Report['checked'] } {
  const app = readApp(project)
  refuseWrongProject(app)
  const views = new Views(app, folder)
  const rendered = renderedPages(app, views, layout)
  const unreached = unreachedPages(app, views, rendered.pages)
  const pages = [...rendered.pages, ...unreached.pages]
  const read = new Set(pages.flatMap(({ script }) => [...script.files]))
  const notes = [...rendered.notes, ...unreached.notes]
  if (pages.length === 0 && unreached.notes.length > 0)
    throw new Misuse('CONDI_CHECK_VIEWS', `No template could be read. ${notes[0]?.message}`)
  refuseWrongFolder(rendered.pages.length > 0 ? rendered.pages : pages, folder, layout)

  for (const { code, node, reason } of new Set(
    rendered.pages.flatMap((page) => doubtsOf(app, page)),
  )) {
    if (code)
      notes.push({
        code,
        message: `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`,
        place: placeOf(node),
      })
  }
  return {
    notes: [...notes, ...syntaxErrorsIn(project), ...applyRules(app, pages, rendered.incomplete)],
    checked: { renders: new Set(app.renders.map(({ node }) => node)).size, templates: read.size },
  }
}

// A wrong project or folder must not look like a clean app, nor like one full of mistakes.

function refuseWrongProject({ renders, all, values }: App): void {
  if (renders.length > 0 || all.helpers.size > 0) return
  throw new Misuse(
    'CONDI_CHECK_NO_RENDERS',
    `Found no helper, and no call of reply.view, reply.viewAsync or res.render, in ${count(values.project.files.length, 'source file')}. ` +
      "Name the app's tsconfig.json or folder with --project.",
  )
}

function refuseWrongFolder(pages: Page[], folder?: string, layout?: string): void {
  if (!pages.some(({ file }) => isFile(file))) {
    const example = pages[0] && path.relative(pages[0].view.folders[0], pages[0].file)
    const problem = example
      ? `Found none of the templates that the app renders, such as "${example}".`
      : 'Found no template.'
    if (!folder) throw usageError(`${problem} Name their folder with --views.`)
    throw new Misuse(
      'CONDI_CHECK_VIEWS',
      `${problem} Give --views the folder that the app gives to its engine.`,
    )
  }
  if (layout !== undefined && !pages.some(({ view }) => isFile(pageFile(layout, view))))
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
