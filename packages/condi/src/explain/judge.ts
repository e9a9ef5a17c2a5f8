// What an answer means. Every predicate's answer comes here, whoever asked it.
import { ServerResponse } from 'node:http'
import { isError, isObject, label } from '../checks.js'
import { invalidResult } from '../errors.js'
import { isThenable } from '../functions.js'
import { emptyArray, errorAsAnswer } from '../warnings.js'
import { Findings } from './findings.js'
import type { Question } from './question.js'
import { currentStep, type Doubt, type Step, warnInTrace } from './trace.js'

/**
 * Any truthy answer is a yes. But a guard must not admit because a query found no rows or failed,
 * nor on the response that `user.isAdmin || res.status(403)` gives. Such an answer is a no for a
 * guard, and leaves a doubt with every step above it. The guard then refuses even if a `!` has
 * turned that no into a yes.
 */
export function isYes(name: string, answer: unknown, step = currentStep()): boolean {
  if (!isObject(answer)) return Boolean(answer)
  let doubt: Doubt
  if (Array.isArray(answer) && answer.length === 0) {
    const warning = emptyArray(name)
    warnInTrace(warning, step)
    doubt = { answer: 'an empty array', warning }
  } else if (step && holdsError(answer)) {
    // Only a guard emits this warning, since `() => form.error` is fair in a template.
    doubt = { answer: 'an Error', warning: errorAsAnswer(name) }
  } else if (step && isResponse(answer, step.trace.scope?.response)) {
    doubt = { answer: 'the response' }
  } else return true
  step?.noteDoubt(doubt)
  return !step?.trace.isForGuard
}

/** `isYes`, but it throws for an answer that can only be a mistake. */
export function coerce({ name }: Question, answer: unknown, step: Step | undefined): boolean {
  if (answer instanceof Findings) {
    throw invalidResult(
      `${label(name)} answered with an explanation, which would always be a yes. ` +
        'Answer with its .result, or call the rule itself.',
    )
  }
  if (typeof answer === 'function') {
    throw invalidResult(
      `${label(name)} answered with a function, which would always be a yes. ` +
        'Call that function, and answer with its result.',
    )
  }
  return isYes(name, answer, step)
}

/**
 * A Fastify reply is a thenable that waits for the response to end, which may be never. So we judge
 * it before anybody awaits it. For a guard it becomes `false`, and any other answer stays as it is.
 */
export function unlessReply(answer: unknown, step: Step): unknown {
  const isReply = isThenable(answer) && isResponse(answer, step.trace.scope?.response)
  return isReply ? isYes('', answer, step) && answer : answer
}

/**
 * Whether this is a response of Node's, or a Fastify reply around one.
 *
 * @param own the response of the request at hand, which may be one of HTTP/2 or a mock
 */
export function isResponse(value: unknown, own: object | undefined): boolean {
  const isRaw = (raw: unknown): boolean =>
    raw instanceof ServerResponse || (own !== undefined && raw === own)
  return isObject(value) && (isRaw(value) || ('raw' in value && isRaw(value.raw)))
}

/** DataLoader's `loadMany` does not reject. It puts errors in the place of its values. */
function holdsError(answer: object): boolean {
  return Array.isArray(answer) ? answer.some(isError) : isError(answer)
}
