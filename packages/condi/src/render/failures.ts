import { CondiError, invalidArgument } from '../errors.js'
import type { Call } from './call.js'
import type { Callee } from './callee.js'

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
