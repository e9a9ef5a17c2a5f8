import ts from 'typescript'
import type { App } from '../app/model.js'
import { isSourceFile } from '../app/project.js'
import { isCallOf, type Names } from '../compile/names.js'
import { PageCompiler } from '../compile/page-compiler.js'
import { MARK } from '../markers.js'
import { type Note, placeOf } from '../notes.js'
import { oncePerObject } from '../once.js'
import type { Page } from '../pages/page.js'
import type { Pages } from '../pages/site.js'
import { descendants, isNamed, keysIn, writtenName } from '../syntax.js'
import { type AsyncCall, asyncCallsIn, checkPreloads } from './async-calls.js'
import { checkBareNames } from './bare-names.js'
import { Conditions } from './conditions.js'
import { checkConflicts } from './conflicts.js'
import { checkDraws } from './draws.js'
import { checkHelperCalls } from './helper-calls.js'
import { checkMutations, mayMutate } from './mutations.js'
import { NamedUses } from './named-uses.js'
import { byPlace, placeKey } from './routes.js'
import {
  type Coverage,
  coverageOf,
  judgeArguments,
  judgeProperties,
  type PropertyCheck,
  type TypeCheck,
  unanimous,
} from './type-checks.js'
import { TypeJudge } from './type-judge.js'
import { checkNames } from './unknown-names.js'
import { checkUnused } from './unused-helpers.js'
import { type Elsewhere, type Use, usageOf, usesIn } from './uses.js'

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
  aboutTemplates(pages: Page[], { all }: Pages): Note[] {
    const { app } = this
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
      makes: (name) => pagesWith(name).some((page) => namesMadeBy(page).has(name)),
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
      ...checkPreloads(app, asyncCalls, uses),
      ...results.flatMap(({ notes = [] }) => notes),
      ...byPlace(results.flatMap(({ mutations = [] }) => mutations)).map(([first]) => first),
      ...unanimous(properties.filter(({ verdict }) => verdict !== 'not-read')),
      ...unanimous(results.flatMap(({ args = [] }) => args)),
    ]
  }

  /** The notes about a source file are right if `pages` has every page that `bearsOn` it. */
  aboutSource(pages: Page[], { incomplete }: Pages): Note[] {
    const { checker, signatures } = this.compiler
    const compiled = pages.map((page) => this.examine(page).names)
    return [
      ...new NamedUses(this.app, checker, signatures, this.#judge).check(),
      ...checkDraws(this.app, signatures),
      ...checkConflicts(this.app),
      ...checkUnused(this.app, incomplete, compiled),
    ]
  }

  coverage(pages: Page[], counts: (file: string) => boolean): Coverage {
    const checks = pages.flatMap((page) => this.examine(page).properties)
    return coverageOf(checks.filter(({ place }) => counts(place.file)))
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

const namesMadeBy = oncePerObject(({ script }: Page) => {
  const nodes = descendants(ts.createSourceFile('page.js', script.finish(), ts.ScriptTarget.Latest))
  const variables = nodes.filter((node) => ts.isVariableDeclaration(node) || ts.isParameter(node))
  // `contentFor('side')` and `partial('movie', movies)` make a variable of their text.
  const texts = nodes
    .filter((node) => isCallOf(node, 'contentFor', 'partial'))
    .map(
      ({ arguments: [text] }) =>
        text && ts.isStringLiteralLike(text) && text.text.split('/').at(-1),
    )
  return new Set([...keysIn(nodes), ...variables.map(({ name }) => writtenName(name)), ...texts])
})

/** Whether the notes about a template or source file depend on what a page contains. */
export function bearsOn({ render, script }: Page, file: string): boolean {
  if (script.files.has(file)) return true
  if (!render || !isSourceFile(file)) return false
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
