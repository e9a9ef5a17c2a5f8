import { CondiError, invalidArgument } from '../errors.js'
import type { Callee } from '../render/callee.js'

/** This error is dropped with the pass that it ends, so no caller sees it. */
export function cutShort(): Error {
  return new Error('Condi cut this pass short. The template runs again with more answers.')
}

export function helperAsArgument({ name }: Callee): CondiError {
  return invalidArgument(
    `The template passes a helper to the async helper "${name}", which would call it outside a ` +
      "pass. Let the closure use that helper's handle instead, or preload the call.",
  )
}

export function differentCalls({ name }: Callee): CondiError {
  return new CondiError(
    'CONDI_RENDER_UNSTABLE',
    `The template calls the async helper "${name}" differently in each pass, so its answer never ` +
      'fits. Pass it an id or the record itself, not a random value, a new function or a new ' +
      'object that hides its state, and do not change the data in the template. Or preload the ' +
      'call with scope.preload.',
  )
}

export function tooManyPasses({ name }: Callee, passes: number): CondiError {
  return new CondiError(
    'CONDI_RENDER_UNSTABLE',
    `After ${passes} passes the template still makes new calls of the async helper "${name}". ` +
      'Preload its calls with scope.preload, or let one helper answer for the whole list.',
  )
}

export function keptStandIn(): CondiError {
  return new CondiError(
    'CONDI_RENDER_UNSTABLE',
    'The template stored what an async helper gave it in one pass, and used it in a later one. ' +
      'Preload the call with scope.preload. Or keep answers in variables of the template, and ' +
      'do not write them into its data.',
  )
}

export function notRendering({ name }: Callee): CondiError {
  return new CondiError(
    'CONDI_NOT_RENDERING',
    `The async helper "${name}" was called while its template was not running, and has no answer. ` +
      'Preload the call, make it while the template runs, or await the handle that registering returned.',
  )
}
