import path from 'node:path'
import ts from 'typescript'
import type { App, Render } from '../app/model.js'
import { programWith } from '../app/project.js'
import type { Page } from '../engines/page.js'
import { PRELUDE } from '../engines/script.js'
import type { Note } from '../notes.js'
import { isNamed } from '../syntax.js'
import { TypeMaker } from './compiler-internals.js'
import { Conditions } from './conditions.js'
import { checkHelperCalls } from './helper-calls.js'
import { checkMutations } from './mutations.js'
import { Names } from './names.js'
import { checkNamedUses, checkUnused } from './registrations.js'
import { byPlace } from './routes.js'
import { Signatures } from './signatures.js'
import { judgeArguments, judgeProperties, unanimous } from './type-checks.js'
import { TypeJudge } from './type-judge.js'
import { Typing } from './typing.js'
import { checkNames } from './unknown-names.js'
import { usageOf, usesIn } from './uses.js'

/** Compiles one virtual file per page together with the app, and gives each the app's types. */
export function compilePages(
  app: App,
  pages: Page[],
): { program: ts.Program; signatures: Signatures; pages: Names[] } {
  const { project } = app.values
  const virtual = (name: string) =>
    path.join(project.folder, `condi-check.${name}`).replaceAll(path.sep, '/')
  const files = new Map(
    pages.map(({ script }, index) => [virtual(`${index}.mjs`), `${script.finish()}\nexport {}`]),
  )
  const program = programWith(project, files.set(virtual('d.ts'), PRELUDE))
  const checker = program.getTypeChecker()
  const signatures = new Signatures(app.values, checker)
  const typing = new Typing(app, checker, new TypeMaker(checker), signatures)
  const compiled = pages.map((page, index) => {
    const names = new Names(
      app,
      page,
      program.getSourceFile(virtual(`${index}.mjs`)) as ts.SourceFile,
      checker,
    )
    typing.apply(names)
    return names
  })
  return { program, signatures, pages: compiled }
}

export function applyRules(app: App, all: Page[], incomplete: Set<Render>): Note[] {
  const { program, signatures, pages } = compilePages(app, all)
  const judge = new TypeJudge(app, program)
  const reached = new Set(all.flatMap(({ render, script }) => (render ? [...script.files] : [])))
  const results = pages.map((names) => {
    const conditions = new Conditions(names)
    const uses = usesIn(names, conditions)
    // What is known of a template comes from the renders that reach it.
    if (!names.page.render) return { uses: uses.filter(({ place }) => !reached.has(place.file)) }
    return {
      uses,
      notes: [...endlessIncludes(names, conditions), ...computedCalls(names)],
      mutations: checkMutations(names, conditions, signatures, uses),
      properties: judgeProperties(names, conditions, judge),
      args: judgeArguments(uses, signatures, judge),
    }
  })
  const uses = results.flatMap((one) => one.uses)
  return [
    ...checkNames(app, uses),
    ...checkHelperCalls(app, signatures, uses),
    ...results.flatMap(({ notes = [] }) => notes),
    ...byPlace(results.flatMap(({ mutations = [] }) => mutations)).map(([first]) => first),
    ...unanimous(results.flatMap(({ properties = [] }) => properties)),
    ...unanimous(results.flatMap(({ args = [] }) => args)),
    ...checkNamedUses(app, program.getTypeChecker(), signatures, judge),
    ...checkUnused(app, incomplete, pages),
  ]
}

/** A template that includes itself under a condition draws a tree, and is sound. */
function endlessIncludes(names: Names, conditions: Conditions): Note[] {
  const marks = names.nodes.filter((node) => isNamed(node, '$$cycle'))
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
