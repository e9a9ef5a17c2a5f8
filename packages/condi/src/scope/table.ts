import { types } from 'node:util'
import { type AnyFunction, isObject, isPlain, quote, typeOf } from '../checks.js'
import { invalidArgument, invalidResult } from '../errors.js'
import { ask } from '../explain/ask.js'
import { questionsOfRules, tableKeysOf } from '../explain/predicate.js'
import type { Question } from '../explain/question.js'
import { abandonIfPromise, isDeclaredAsync, isThenable } from '../functions.js'
import { Callable, type Owner, type RuleTable } from './callable.js'
import { type Definition, Helper } from './helper.js'
import { checkName } from './names.js'

/** One key of a table. All requests share it. */
interface TableRule extends Definition {
  readonly question: Question
  readonly position: number
}

type Table = ReadonlyMap<string, TableRule>

const tables = new WeakMap<object, Table>()

/**
 * One call of `scope.rules`. A rule becomes a helper only when somebody asks for it, so a request
 * that renders nothing pays nothing for the size of the table.
 */
export class TableHelpers implements RuleTable {
  readonly #scope: Owner
  readonly #table: Table
  readonly #actor: AnyFunction
  #helpers: (Helper | undefined)[] = []

  constructor(scope: Owner, table: unknown, actor: unknown) {
    this.#scope = scope
    this.#table = tables.get(table as object) ?? readTable(table)
    if (typeof actor !== 'function') {
      throw invalidArgument(
        `scope.rules needs a function that gives the actor, but got ${typeOf(actor)}. ` +
          'Write scope.rules(table, () => request.user).',
      )
    }
    this.#actor = actor as AnyFunction
  }

  find(name: string): Helper | undefined {
    const rule = this.#table.get(name)
    return rule && this.#helperFor(rule)
  }

  handOver(): Helper[] {
    const helpers: Helper[] = []
    for (const rule of this.#table.values()) helpers.push(this.#helperFor(rule))
    // Each helper refers to this table, and must not keep the others' answers alive through it.
    this.#helpers = []
    return helpers
  }

  release(): void {
    for (const helper of this.#helpers) helper?.release()
  }

  actorFor(name: string, rule: Question): (() => unknown) | undefined {
    return this.#table.get(name)?.question === rule ? this.#actor : undefined
  }

  /** Asks the rule's own question, so that an explanation has one fact for it, and not two. */
  ask(name: string, args: unknown[]): unknown {
    const { question } = this.#table.get(name) as TableRule
    const actor = this.#actor.call(undefined)
    if (isThenable(actor)) {
      abandonIfPromise(actor)
      throw invalidResult(
        `The actor of "${name}" is a promise, which the rule would take for a user. Load the user ` +
          'in a hook, and give scope.rules a function that returns it at once.',
      )
    }
    return ask(question, args.length === 1 ? [actor, args[0]] : [actor, ...args])
  }

  #helperFor(rule: TableRule): Helper {
    const scope = this.#scope
    this.#helpers[rule.position] ??= new Helper(scope, rule, new Callable(scope, rule.name, this))
    return this.#helpers[rule.position] as Helper
  }
}

/** Checks a table at its first use. It is then frozen, since a later change would go unnoticed. */
function readTable(given: unknown): Table {
  if (!isObject(given) || !isPlain(Object.getPrototypeOf(given))) {
    const got = typeOf(given) === 'an object' ? 'an instance of a class' : typeOf(given)
    throw invalidArgument(
      `scope.rules needs a plain object of rules, but got ${got}. Write { canSee, canEdit }.`,
    )
  }
  const table = new Map<string, TableRule>()
  for (const [name, rule] of Object.entries(given)) {
    const question = questionsOfRules.get(rule)
    if (!question) {
      throw invalidArgument(
        `The entry ${quote(name)} of the table is ${typeOf(rule)}, but no rule. ` +
          "Make it with predicate('name', fn), or leave it out.",
      )
    }
    checkName(name)
    tableKeysOf.set(question, (tableKeysOf.get(question) ?? new Set<string>()).add(name))
    table.set(name, {
      name,
      kind: 'predicate',
      isAsync: isDeclaredAsync(question.test),
      parameterCount: Math.max(question.test.length - 1, 0),
      asValue: false,
      placeholder: undefined,
      question,
      position: table.size,
    })
  }
  // `import * as rules` gives an object that cannot be frozen, and that takes no assignment either.
  if (!types.isModuleNamespaceObject(given)) Object.freeze(given)
  tables.set(given, table)
  return table
}
