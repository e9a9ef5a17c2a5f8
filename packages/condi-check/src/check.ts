import path from 'node:path'
import ts from 'typescript'
import type { App } from './app/model.js'
import { isSourceFile, type Project } from './app/project.js'
import { readApp } from './app/read-app.js'
import { doubtsOf } from './compile/data.js'
import { freshChecker } from './compiler-internals.js'
import { Misuse } from './errors.js'
import { type Coverage, count, distinct, type Note, placeOf } from './notes.js'
import { usageError } from './options.js'
import { givenLayout } from './pages/layouts.js'
import type { Page } from './pages/page.js'
import { type Pages, Site } from './pages/site.js'
import type { Report } from './report/report.js'
import { bearsOn, Rules } from './rules/apply-rules.js'
import { droppedPromises } from './rules/dropped-promises.js'
import { checkGuards } from './rules/unguarded-routes.js'
import type { Settings } from './settings.js'
import { unsilenced } from './silence.js'

/**
 * One reading of an app, which the command asks once and the language server after each edit of a
 * template. Making one throws a `Misuse` if the project or its folder of templates is wrong.
 */
export class Check {
  readonly app: App
  readonly site: Site
  #rules: Rules

  constructor(
    project: Project,
    private readonly settings: Settings,
  ) {
    this.app = readApp(project)
    refuseWrongProject(this.app, settings)
    if (settings.requireGuards && this.app.routes.length === 0)
      throw usageError('Found no route, so --require-guards would pass whatever the app does.')
    this.site = new Site(this.app, settings.views, settings.layout)
    if (!hasOnlyRoutes(this.app, this.site.pages, settings))
      refuseWrongFolder(this.site.pages, settings)
    this.#rules = new Rules(this.app, project.checker)
  }

  get rules(): Rules {
    return this.#rules
  }

  get checked(): Report['checked'] {
    const read = new Set(this.site.pages.all.flatMap(({ script }) => [...script.files]))
    return { renders: new Set(this.app.renders.map(({ node }) => node)).size, templates: read.size }
  }

  get coverage(): Coverage {
    const { isIgnored, coverage } = this.settings
    return this.rules.coverage(this.site.pages.all, (file) => !isIgnored?.(file), coverage)
  }

  /** The pages that `notes(file)` examines. */
  pagesFor(file?: string): Page[] {
    return this.site.pages.all.filter((page) => file === undefined || bearsOn(page, file, this.app))
  }

  /** All that there is to tell about the app, or the part of that which lies in one file. */
  notes(file?: string): Note[] {
    const { app, rules } = this
    const [site, pages] = [this.site.pages, this.pagesFor(file)]
    const [isTemplate, isSource] = file ? [!isSourceFile(file), isSourceFile(file)] : []
    const notes = [
      ...site.notes,
      ...(isTemplate ? [] : [...doubtsIn(app, site.all), ...syntaxErrorsIn(app.values.project)]),
      ...(isTemplate
        ? []
        : [...checkGuards(app, this.settings.requireGuards), ...droppedPromises(app)]),
      ...(isSource ? [] : rules.aboutTemplates(pages, site)),
      ...(isTemplate ? [] : rules.aboutSource(pages, site)),
    ]
    const isWanted = ({ place }: Note) =>
      (file === undefined || place.file === file) && !this.settings.isIgnored?.(place.file)
    return unsilenced(distinct(notes).filter(isWanted), app.values.project.store)
  }

  /** Frees what the compiler has kept of the pages so far. They are examined again when needed. */
  renewCompiler(): void {
    this.#rules = new Rules(this.app, freshChecker(this.app.values.project.program))
  }
}

function doubtsIn(app: App, pages: Page[]): Note[] {
  const doubts = new Set(pages.flatMap((page) => (page.render ? doubtsOf(app, page) : [])))
  return [...doubts].flatMap(({ code, node, reason }) => {
    const message = `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`
    return code ? { code, message, place: placeOf(node) } : []
  })
}

// A wrong project or folder must not look like a clean app, nor like one full of mistakes.

function refuseWrongProject(app: App, settings: Settings): void {
  const { renders, all, values } = app
  if (renders.length > 0 || hasGuardsToCheck(app, settings) || all.helpers.size > 0) return
  throw new Misuse(
    'CONDI_CHECK_NO_RENDERS',
    `Found no helper, and no call of reply.view, reply.viewAsync or res.render, in ${count(values.project.files.length, 'source file')}. ` +
      "Name the app's tsconfig.json or folder with --project.",
  )
}

/** With `--require-guards`, an app that has no guard yet gets the list of its routes. */
function hasGuardsToCheck(
  { hasGuards, routes }: App,
  { requireGuards = false }: Settings,
): boolean {
  return hasGuards || (requireGuards && routes.length > 0)
}

/** An API has guards, and no sign of a template. */
function hasOnlyRoutes(app: App, { all, notes }: Pages, settings: Settings): boolean {
  const signs = [...app.renders, ...all, ...notes, settings.views, settings.layout]
  return hasGuardsToCheck(app, settings) && !signs.some(Boolean)
}

function refuseWrongFolder({ all, notes }: Pages, { views: folder, layout }: Settings): void {
  if (all.length === 0 && notes.some(({ code }) => code === 'unreached-template'))
    throw new Misuse('CONDI_CHECK_VIEWS', `No template could be read. ${notes[0]?.message}`)
  const pages = all.some(({ render }) => render) ? all.filter(({ render }) => render) : all
  if (!pages.some(({ view, file }) => view.store.isFile(file))) {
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
  if (
    layout !== undefined &&
    !pages.some(({ view }) => view.store.isFile(givenLayout(layout, view)))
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
      place: { file: path.normalize(file.fileName), text: file.text, offset: start },
    }))
}
