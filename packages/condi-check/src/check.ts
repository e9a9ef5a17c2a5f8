import path from 'node:path'
import ts from 'typescript'
import type { AppModel, Gap } from './app/model.js'
import { readApp } from './app/read-app.js'
import { Misuse } from './errors.js'
import type { Project } from './project/load.js'
import { isFile } from './project/locate.js'
import { count } from './report/format.js'
import { placeIn, placeOf, type Report, tidy } from './report/note.js'
import { checkHelperCalls, presenceTests } from './rules/helper-calls.js'
import { checkMutations } from './rules/mutations.js'
import { checkNames } from './rules/unknown-names.js'
import { checkUnused } from './rules/unused-helpers.js'
import { Tour, type Visit } from './rules/visits.js'
import { Folder, pageFile } from './template/folder.js'
import type { Template } from './template/template.js'

export function check(project: Project, views: string, layout?: string): Report {
  const app = readApp(project, views, layout)
  refuseEmptyCheck(project, app, layout)

  const folder = new Folder()
  const report: Report = {
    findings: [],
    warnings: [],
    unchecked: [...app.gaps.map(noteOf), ...syntaxErrorsIn(project)],
    checked: { renders: app.renderCalls, templates: 0 },
  }
  const tours = app.renders.map((render) => new Tour(render, folder, report))
  const visitsByTemplate = new Map<Template, Visit[]>()
  for (const visit of tours.flatMap((tour) => tour.visits)) {
    const visits = visitsByTemplate.get(visit.template)
    if (visits) visits.push(visit)
    else visitsByTemplate.set(visit.template, [visit])
  }

  const harmless = presenceTests(visitsByTemplate)
  for (const [template, visits] of visitsByTemplate) {
    checkNames(template, visits, app, report)
    checkHelperCalls(template, visits, harmless, report)
  }
  checkMutations(tours, report)
  checkUnused(app, tours, report)
  return {
    findings: tidy([...report.findings, ...folder.faults]),
    warnings: tidy(report.warnings),
    unchecked: tidy(report.unchecked),
    checked: { ...report.checked, templates: folder.files.size },
  }
}

/** A wrong folder or project must not look like a clean app, nor like one full of mistakes. */
function refuseEmptyCheck(
  project: Project,
  { renderCalls, renders }: AppModel,
  layout: string | undefined,
): void {
  if (renderCalls === 0) {
    throw new Misuse(
      'CONDI_CHECK_NO_RENDERS',
      `Found no call of reply.view, reply.viewAsync or res.render in ${count(project.files.length, 'source file')}. ` +
        "Name the app's tsconfig.json or folder with --project.",
    )
  }
  const first = renders.find(({ gaps }) => !gaps.some(({ wrapsRender }) => wrapsRender))
  if (!first) return
  if (!renders.some(({ template, engine }) => isFile(pageFile(template, engine)))) {
    const example = path.relative(first.engine.root, pageFile(first.template, first.engine))
    throw new Misuse(
      'CONDI_CHECK_VIEWS',
      `--views holds none of the templates that the app renders, such as "${example}". Name the folder that the app gives to Eta.`,
    )
  }
  if (layout !== undefined && !renders.some(({ engine }) => isFile(pageFile(layout, engine)))) {
    throw new Misuse(
      'CONDI_CHECK_LAYOUT',
      `--layout "${layout}" is not a template. Give its path from the views folder.`,
    )
  }
}

function noteOf({ code, node, reason }: Gap): Report['unchecked'][number] {
  return { code, message: `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`, ...placeOf(node) }
}

function syntaxErrorsIn({ program, files }: Project): Report['unchecked'] {
  return files.flatMap((file) =>
    program
      .getSyntacticDiagnostics(file)
      .slice(0, 1)
      .map(({ start, messageText }) => ({
        code: 'unknown-code' as const,
        message: `This file may be misread, as it has a syntax error: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
        ...placeIn(file.fileName, file.text, start),
      })),
  )
}
