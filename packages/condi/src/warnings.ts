import { label, printable, quote } from './checks.js'

export type WarningCode =
  | 'CONDI_ANSWER_KEPT'
  | 'CONDI_EMPTY_ARRAY'
  | 'CONDI_FUNCTION_RAN_DRY'
  | 'CONDI_GUARD_WITHOUT_LOAD'
  | 'CONDI_GUESS_FAILED'
  | 'CONDI_GUESS_UNFINISHED'
  | 'CONDI_NESTED_RENDER'
  | 'CONDI_NOT_AWAITED'
  | 'CONDI_NOT_HIDDEN'
  | 'CONDI_RULE_WITHOUT_ACTOR'
  | 'CONDI_STAND_IN_THREW'
  | 'CONDI_VALUE_REPLACED'

/** Something that may be wrong with a page or a rule, and that Condi cannot put right. */
export interface Warning {
  readonly code: WarningCode
  /** The helper, rule or function that it is about. */
  readonly name: string
  /** What happened, and what to write. Like an error's message, it holds no argument values. */
  readonly message: string
}

const emitted = new Set<string>()

/** Emits a warning once per name and process. */
export function warn({ code, name, message }: Warning): void {
  if (isNew(`${code} ${name}`)) process.emitWarning(message, { type: 'CondiWarning', code })
}

export function warnOfInspectorInProduction(): void {
  if (!isNew('inspect')) return
  process.emitWarning(
    'Condi ignores "inspect" while NODE_ENV is production: the panel would show visitors your data.',
    'CondiWarning',
  )
}

/** It comes each time, because each failure is a gap in the app's audit log. */
export function warnOfFailedListener(name: string, failure: Error): void {
  const subject = name ? `the decision on ${quote(name)}` : 'a decision'
  process.emitWarning(`"onDecision" failed to record ${subject}. The request stays refused.`, {
    type: 'CondiWarning',
    detail: printable(String(failure)),
  })
}

function isNew(key: string): boolean {
  return emitted.size < emitted.add(key).size
}

export function emptyArray(name: string): Warning {
  const message =
    `${label(name)} answered with an empty array, which is truthy. A guard then admits nobody, and ` +
    'anywhere else it is a yes. For the rows of a query, answer with rows.length > 0.'
  return { code: 'CONDI_EMPTY_ARRAY', name, message }
}

export function errorAsAnswer(name: string): Warning {
  const message =
    `${label(name)} answered with an Error, which is truthy. As after an empty array, a guard then ` +
    'admits nobody. Throw the error, or answer with true or false.'
  return { code: 'CONDI_EMPTY_ARRAY', name, message }
}

export function guardWithoutLoad(name: string, isEnsure: boolean): Warning {
  const [who, remedy] = isEnsure
    ? [`scope.ensure("${name}")`, `scope.ensure('${name}', record)`]
    : [`The guard "${name}"`, `guard('${name}', { load })`]
  const message =
    `${who} passes its predicate nothing, although the predicate has a parameter. ` +
    `Give it the record: ${remedy}.`
  return { code: 'CONDI_GUARD_WITHOUT_LOAD', name, message }
}

export function ruleWithoutActor(name: string, hasLoad: boolean): Warning {
  const message =
    `A guard was given the rule "${name}" itself, so the rule gets the request in the place of its ` +
    `actor, and may admit a guest. Write guard('${name}'${hasLoad ? ', { load }' : ''}).`
  return { code: 'CONDI_RULE_WITHOUT_ACTOR', name, message }
}

export function refusalWithoutAwait(name: string, kind: 'refusal' | 'failure'): Warning {
  const message =
    `scope.ensure(${quote(name)}) ended in a ${kind}, but nothing was awaiting it. The code ` +
    'after the call has run all the same. Write await scope.ensure(…).'
  return { code: 'CONDI_NOT_AWAITED', name: `ensure ${name}`, message }
}

export function noWithoutAwait(name: string, rule: string): Warning {
  const called = rule ? `the async rule ${quote(rule)}` : 'an async check'
  const message =
    `${label(name)} said no without awaiting ${called}. A promise is always truthy, so !rule() is ` +
    'always false. Make the predicate async, and await that call.'
  return { code: 'CONDI_NOT_AWAITED', name: name || rule, message }
}

export function notHidden(name: string): Warning {
  const message =
    `The rule ${quote(name)} has status 404 and failed, but a later yes beside it overruled that, so ` +
    'the refusal shows that the record exists. Give the rule { hide: true }. If the later yes is ' +
    'meant to reveal the record, as for staff, put both into one named predicate.'
  return { code: 'CONDI_NOT_HIDDEN', name, message }
}

export function valueReplaced(name: string): Warning {
  const message =
    `"${name}" was registered with asValue, and a later registration has made it a function. A ` +
    `template's if (${name}) is now true for everybody. Register the value last, or rename one of them.`
  return { code: 'CONDI_VALUE_REPLACED', name, message }
}
