import ts from 'typescript'
import type { App } from '../app/model.js'
import { isSourceFile } from '../app/project.js'
import type { Names } from '../compile/names.js'
import { PageCompiler } from '../compile/page-compiler.js'
import { MARK } from '../markers.js'
import { type Coverage, type Note, placeOf } from '../notes.js'
import type { Page } from '../pages/page.js'
import type { Pages } from '../pages/site.js'
import { isNamed } from '../syntax.js'
import { type AsyncCall, asyncCallsIn, checkPreloads } from './async-calls.js'
import { checkBareNames } from './bare-names.js'
import { Conditions } from './conditions.js'
import { checkConflicts } from './conflicts.js'
import { coverageOf, untypedSources } from './coverage.js'
import { checkHelperCalls } from './helper-calls.js'
import { hiddenHelpers } from './hidden-helpers.js'
import { checkMutations, mayMutate } from './mutations.js'
import { possibleTypos } from './possible-typos.js'
import { byPlace, placeKey } from './routes.js'
import { checkSource } from './source-rules.js'
import { testedLists } from './tested-lists.js'
import {
  judgeArguments,
  judgeProperties,
  type PropertyCheck,
  type TypeCheck,
  unanimous,
} from './type-checks.js'
import { TypeJudge } from './type-judge.js'
import { checkNames } from './unknown-names.js'
import { filesWithBrokenImports, unknownTypes } from './unknown-types.js'
import { mayGetUnseen, namesMadeBy } from './unseen-keys.js'
import { checkUnused } from './unused-helpers.js'
import { type Elsewhere, type Use, usageOf, usesIn } from './uses.js'
import { Vocabulary } from './vocabulary.js'

/** What one page shows by itself. */
interface Examined {
  names: Names
  uses: Use[]
  notes?: Note[]
  asyncCalls?: AsyncCall[]
  mutations?: Note[]
  properties: PropertyCheck[]
  args?: TypeCheck[]
}

/** Applies the rules in two steps: to each page once, and then to all that the pages have shown. */
export class Rules {
  readonly compiler: PageCompiler
  readonly #judge: TypeJudge
  readonly #examined = new WeakMap<Page, Examined>()
  #inSource: Note[] | undefined

  constructor(
    private readonly app: App,
    checker: ts.TypeChecker,
  ) {
    this.compiler = new PageCompiler(app, checker)
    this.#judge = new TypeJudge(app, app.values.project.program, checker)
  }

  /** This is the slow step, so its result is kept for as long as the page is. */
  examine(page: Page): Examined {
    const examined = this.#examined.get(page) ?? this.#examine(page)
    this.#examined.set(page, examined)
    return examined
  }

  /** The notes about a template are right if `pages` has every page that draws it. */
  aboutTemplates(pages: Page[], site: Pages): Note[] {
    const { app } = this
    const { all } = site
    const results = pages.map((page) => this.examine(page))
    const reached = new Set(all.flatMap(({ render, script }) => (render ? [...script.files] : [])))
    // What is known of a template comes from the renders that reach it.
    const usesOf = ({ names, uses }: Examined) =>
      names.page.render ? uses : uses.filter(({ place }) => !reached.has(place.file))
    const pagesWith = (word: string) => all.filter(({ script }) => script.hasWord(word))
    const elsewhere: Elsewhere = {
      uses: (name) =>
        pagesWith(name)
          .flatMap((page) => usesOf(this.examine(page)))
          .filter((use) => use.name === name),
      assigns: (name) => pagesWith(name).some((page) => this.examine(page).names.isAssigned(name)),
      makes: (name) =>
        pagesWith(name)
          .map(namesMadeBy)
          .some(({ keys, variables }) => keys.has(name) || variables.has(name)),
      mayGive: (uses) => mayGetUnseen(uses, app, site),
      vocabulary: new Vocabulary(app, all),
    }
    const uses = results.flatMap(usesOf)
    const wrongCalls = checkHelperCalls(app, this.compiler.signatures, uses, elsewhere)
    // A call that is wrong in itself needs mending, and not a preload that fits it.
    const wrongPlaces = new Set(wrongCalls.map(({ place }) => placeKey(place)))
    const asyncCalls = results
      .flatMap(({ asyncCalls = [] }) => asyncCalls)
      .filter(({ place }) => !wrongPlaces.has(placeKey(place)))
    const properties = results.flatMap((result) => result.properties)
    return [
      ...checkNames(app, uses, elsewhere),
      ...wrongCalls,
      ...testedLists(uses),
      ...hiddenHelpers(uses),
      ...checkPreloads(app, asyncCalls, uses),
      ...results.flatMap(({ notes = [] }) => notes),
      ...byPlace(results.flatMap(({ mutations = [] }) => mutations)).map(([first]) => first),
      ...unanimous(properties.filter(({ verdict }) => verdict !== 'not-read')),
      ...possibleTypos(properties, elsewhere.vocabulary),
      ...unanimous(results.flatMap(({ args = [] }) => args)),
    ]
  }

  /** The notes about a source file are right if `pages` has every page that `bearsOn` it. */
  aboutSource(pages: Page[], { incomplete }: Pages): Note[] {
    const { checker, signatures } = this.compiler
    this.#inSource ??= checkSource(this.app, checker, signatures, this.#judge)
    const compiled = pages.map((page) => this.examine(page).names)
    return [
      ...this.#inSource,
      ...checkConflicts(this.app),
      ...checkUnused(this.app, incomplete, compiled),
      ...unknownTypes(
        this.app,
        pages.flatMap((page) => this.examine(page).properties),
      ),
    ]
  }

  coverage(pages: Page[], counts: (file: string) => boolean, withSources = false): Coverage {
    const checks = pages
      .flatMap((page) => this.examine(page).properties)
      .filter(({ place }) => counts(place.file))
    return {
      ...coverageOf(checks),
      sources: withSources ? untypedSources(this.app, checks, this.#judge) : undefined,
    }
  }

  #examine(page: Page): Examined {
    const { signatures } = this.compiler
    const names = this.compiler.compile(page)
    const conditions = new Conditions(names)
    const uses = usesIn(names, conditions)
    const properties = judgeProperties(this.app, names, conditions, this.#judge)
    if (!page.render) return { names, uses, properties }
    const { passes } = page.render
    // To tell which closures are async, the compiler must type the handlers around them. That is slow.
    const matters = passes === false || (passes && mayMutate(names))
    const asyncCalls = matters ? asyncCallsIn(this.app, signatures, uses) : []
    const [cause] = passes ? asyncCalls : []
    return {
      names,
      uses,
      notes: [
        ...endlessIncludes(names, conditions),
        ...computedCalls(names),
        ...checkBareNames(this.app, names, conditions),
      ],
      asyncCalls,
      mutations: cause && checkMutations(names, conditions, cause),
      properties,
      args: judgeArguments(uses, signatures, this.#judge),
    }
  }
}

/** Whether the notes about a template or source file depend on what a page contains. */
export function bearsOn({ render, script }: Page, file: string, app: App): boolean {
  if (script.files.has(file)) return true
  if (!render || !isSourceFile(file)) return false
  if (filesWithBrokenImports(app).has(file)) return true
  // A helper that is registered in the file is unused unless one of these pages uses it.
  const { helpers, doubts } = render.own
  return (
    doubts.some(({ isOwnCode }) => isOwnCode) ||
    [...helpers.values()].flat().some(({ node }) => placeOf(node).file === file)
  )
}

/** A template that includes itself under a condition draws a tree, and is sound. */
function endlessIncludes(names: Names, conditions: Conditions): Note[] {
  const marks = names.nodes.filter((node) => isNamed(node, MARK.cycle))
  return names.page.script.cycles
    .filter(({ from, to }) =>
      marks.some(
        (mark) => mark.getStart() === to.start && conditions.reachOf(mark).conditionAt < from.start,
      ),
    )
    .map(({ note }) => note)
}

/** Calls such as `it[name]()`. */
function computedCalls(names: Names): Note[] {
  return names.nodes.filter(ts.isElementAccessExpression).flatMap((node): Note[] => {
    const isComputed =
      names.isData(node.expression) &&
      !names.referenceOf(node) &&
      usageOf(node, names).as === 'call'
    const place = isComputed && names.placeOf(node)
    return place
      ? [{ code: 'computed-name', message: 'The name that is called is computed.', place }]
      : []
  })
}
