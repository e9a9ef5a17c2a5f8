import { aBoolean, type Check, checkFunction, checkOptions } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { checkRuleOptions, ruleOptionChecks } from '../explain/question.js'
import { isDeclaredAsync } from '../functions.js'
import type { Definition } from './helper.js'
import type { SynonymOptions } from './scope-types.js'

const commonChecks = { memo: aBoolean, asValue: aBoolean }
const predicateChecks: Record<string, Check> = { ...commonChecks, ...ruleOptionChecks }
const synonymChecks: Record<string, Check> = {
  ...commonChecks,
  placeholder: [() => true, 'anything'],
}

/** Checks the function and the options of a registration, whose name has been checked. */
export function define(
  kind: Definition['kind'],
  name: string,
  fn: unknown,
  options: SynonymOptions | undefined,
): Definition {
  // Most registrations have no options, and are spared the cost of wording a message.
  if (typeof fn !== 'function' || options !== undefined) check(kind, name, fn, options)
  return {
    name,
    kind,
    isAsync: isDeclaredAsync(fn),
    parameterCount: (fn as () => unknown).length,
    asValue: options?.asValue === true,
    placeholder: options?.placeholder,
  }
}

function check(
  kind: Definition['kind'],
  name: string,
  fn: unknown,
  options: SynonymOptions | undefined,
): void {
  const owner = `The ${kind} "${name}"`
  checkFunction(owner, fn)
  if (kind === 'synonym') checkOptions(owner, options, synonymChecks)
  else checkRuleOptions(owner, options, predicateChecks)
  if (options?.asValue && fn.length > 0) {
    throw invalidArgument(
      `${owner} has asValue, so no template can pass it arguments. Remove its parameters, or ` +
        'the option.',
    )
  }
}
