import { CondiError, invalidArgument } from '../errors.js'
import type { Call } from './call.js'
import type { Callee, Gap, RunnableCallee } from './callee.js'

export function timedOut(
  what: 'render' | 'preload',
  calls: Iterable<Pick<Call, 'state' | 'callee'>>,
  timeout: number,
  options?: { cause: unknown },
): CondiError {
  const pending = [...calls].filter(({ state }) => state === 'pending')
  const names = new Set(pending.map(({ callee }) => `"${callee.name}"`))
  return new CondiError(
    'CONDI_RENDER_TIMEOUT',
    `The ${what} has waited ${timeout} ms, and has no answer from ${[...names].join(', ')}. ` +
      'Give the lookup a deadline and a fallback of its own, or raise the option "timeout".',
    options,
  )
}

export function notPreloaded(callee: RunnableCallee, count: number, gap?: Gap): CondiError {
  const name = callee.name.replace(/\.why$/, '')
  const options = [count > 1 && 'args: (item) => [item, …]', callee.isWhy && 'why: true']
  const given = options.filter(Boolean).join(', ')
  const line = [`'${name}'`, count > 0 && 'items', given && `{ ${given} }`].filter(Boolean)
  return new CondiError(
    'CONDI_NOT_PRELOADED',
    `The template ${callee.isWhy ? 'asks why of' : 'calls'} the async helper "${name}", ` +
      `${describeGap(count, gap)} In a handler, "scope" is request.condi. Before the render, ` +
      `write: await scope.preload(${line.join(', ')})`,
  )
}

function describeGap(count: number, gap: Gap | undefined): string {
  if (!gap) return 'which was not preloaded, and "passes" is off.'
  if (gap.state === 'pending') return 'whose preload has not finished. Is an await missing?'
  if (gap.state === 'failed') return 'whose preload failed.'
  if (gap.state === 'answered') return 'which was preloaded without the option "why".'
  const hint =
    count === gap.argumentCount
      ? 'Objects match by identity, so preload all the very objects that the template gets, not copies.'
      : `The template passes ${count}, and the preload ${gap.argumentCount}.` +
        (count === 3 ? ' Note that rows.filter(helper) and rows.map(helper) pass three.' : '')
  return `which was preloaded with other arguments. ${hint}`
}

/** @param use what the template does with it, such as `prints` */
export function notCalled({ name }: Callee, use: string): CondiError {
  return new CondiError(
    'CONDI_NOT_CALLED',
    `The template ${use} the helper "${name}" without calling it. Write ${name}(…), or register ` +
      'it with { asValue: true }.',
  )
}

export function notABlock({ name }: Callee): CondiError {
  return invalidArgument(
    `The template uses "${name}" as a block, which would print its answer unescaped. Only a ` +
      `predicate chooses a block. Write {{#with (${name} …)}} or {{#each (${name} …)}}.`,
  )
}

export function nameConflict({ name }: Callee, place: string): CondiError {
  return new CondiError(
    'CONDI_NAME_CONFLICT',
    `"${name}" is both a helper and a key of ${place}. Remove the old key, or rename one of them.`,
  )
}
