import type ts from 'typescript'
import type { App, Helper, NamedUse } from '../app/model.js'
import { ofKind, type Value } from '../app/values/value.js'
import { countProblem, type Signatures } from '../compile/signatures.js'
import { type Code, type Note, placeOf } from '../notes.js'
import { misplacedParameter } from './actors.js'
import { respelt } from './fixes.js'
import { missingRecordRisk } from './helper-calls.js'
import { didYouMean, nearest } from './nearest.js'
import { shown } from './type-checks.js'
import type { TypeJudge } from './type-judge.js'

type Problem =
  [code: Code, message: string, more?: { similar?: string; isWarning?: boolean }] | undefined

/** What a guard, a preload or `ensure` gives to the helper that it names. */
interface Given {
  /** A type is undefined if it is not known. */
  types: (ts.Type | undefined)[]
  /** Leads up to one of those types, as in "the guard loads". */
  verb: string
  /** Explains their number. */
  advice: string
}

/** The uses that take only a predicate, as a message names them. */
const ASKERS: Partial<Record<NamedUse['by'], string>> = { guard: 'a guard', ensure: 'scope.ensure' }

/** Checks the names in `guard` and in the scope's methods against what the app registers. */
export class NamedUses {
  constructor(
    private readonly app: App,
    private readonly checker: ts.TypeChecker,
    private readonly signatures: Signatures,
    private readonly judge: TypeJudge,
  ) {}

  check(): Note[] {
    const computed = this.app.computedNames.map(
      (node): Note => ({
        code: 'computed-name',
        message: "The helper's name is computed.",
        place: placeOf(node),
      }),
    )
    const named = this.app.namedUses.flatMap((use) => {
      const [code, message, { similar, isWarning } = {}] = this.#problemOf(use) ?? []
      if (!code || !message) return []
      const node = (code.endsWith('-name') && use.written) || use.node
      const place = placeOf(node)
      return { code, message, place, isWarning, fixes: respelt({ ...use, node, place }, similar) }
    })
    return [...named, ...computed]
  }

  #problemOf(use: NamedUse): Problem {
    const { name, by, options = [] } = use
    const asker = ASKERS[by]
    const helpers = this.app.all.helpers.get(name)?.filter((one) => one.isPredicate || !asker)
    if (!helpers) return this.#unknown(name)
    if (helpers.length === 0)
      return ['unknown-name', `"${name}" is a synonym, but ${asker} needs a predicate.`]
    const given =
      by === 'guard'
        ? this.#loaded(options)
        : by === 'ensure'
          ? this.#passed(use)
          : this.#preloaded(use)
    return given && this.#misfit(use, helpers, given)
  }

  #unknown(name: string): Problem {
    const { helpers, doubts } = this.app.all
    const similar = nearest(name, helpers.keys())
    const doubt = doubts.find(({ code }) => code === 'computed-name' || code === 'unknown-code')
    return doubt && !similar
      ? ['uncertain-name', `"${name}" is not a known helper, but ${doubt.reason}.`]
      : [
          'unknown-name',
          `The app registers no helper "${name}".${didYouMean(similar)}`,
          { similar },
        ]
  }

  #loaded(options: Value[]): Given | undefined {
    const { checker } = this
    if (ofKind(options, 'object').length < options.length) return undefined
    const types = this.app.values
      .option(options, 'load')
      .slice(0, 1)
      .map((load) => {
        const loader =
          load.kind === 'function' ? checker.getSignatureFromDeclaration(load.node) : undefined
        return loader && checker.getAwaitedType(loader.getReturnType())
      })
    const advice = 'A guard gives it only the record from its option "load".'
    return { types, verb: 'the guard loads', advice }
  }

  #passed({ args }: NamedUse): Given | undefined {
    const types = args?.map((node) => this.checker.getTypeAtLocation(node))
    const advice = 'scope.ensure gives it the arguments after its name.'
    return types && { types, verb: 'scope.ensure gives it', advice }
  }

  #preloaded({ items, args }: NamedUse): Given | undefined {
    const types = args?.map((node) => {
      const type = this.checker.getTypeAtLocation(node)
      return node === items ? this.#itemOf(type.getNonNullableType()) : type
    })
    const advice = 'A preload gives it each item, or else what its option "args" returns.'
    return types && { types, verb: 'the preload gives it', advice }
  }

  #itemOf(list: ts.Type): ts.Type | undefined {
    const isIterable = /Set$|Itera(ble|tor)|Generator$/.test(list.getSymbol()?.name ?? '')
    return isIterable ? (list as ts.TypeReference).typeArguments?.[0] : list.getNumberIndexType()
  }

  #misfit({ name, by }: NamedUse, helpers: Helper[], { types, verb, advice }: Given): Problem {
    const { checker, signatures } = this
    const shape = signatures.of(helpers)
    // A predicate need not look at the record that a guard loads for the handler.
    const problem = countProblem(by === 'guard' ? { ...shape, max: Infinity } : shape, types.length)
    const subject = ASKERS[by] ? 'predicate' : 'helper'
    if (problem) return ['argument-count', `The ${subject} "${name}" ${problem}. ${advice}`]
    const risk = missingRecordRisk(helpers, signatures, types.length)
    if (risk)
      return ['argument-count', `The ${subject} "${name}" ${risk} ${advice}`, { isWarning: true }]
    const misplaced = types.length > shape.max && this.#misplaced(helpers)
    if (misplaced) {
      const message = `The rule "${name}" gets the actor as "${misplaced}", and never sees the record that the guard loads. Make the actor its first parameter, or take it out of the table.`
      return ['argument-count', message]
    }
    for (const [index, type] of types.entries()) {
      const wanted = signatures.parameterOf(helpers, index)
      if (!type || !wanted[0] || wanted.some((one) => this.judge.fits(type, one))) continue
      const message = `"${name}" takes ${shown(checker, wanted[0])}, but ${verb} ${shown(checker, type)}.`
      return ['argument-type', message]
    }
    return undefined
  }

  #misplaced(helpers: Helper[]): string | undefined {
    const { app, checker, signatures, judge } = this
    const others = [...app.all.helpers.values()].flat()
    const names = helpers.map((one) =>
      misplacedParameter(one, others, { checker, signatures, judge }),
    )
    return names.every(Boolean) ? names[0] : undefined
  }
}
