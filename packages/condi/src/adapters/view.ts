import { asError, isError } from '../checks.js'
import type { CondiError } from '../errors.js'
import type { ViewData } from '../render/callee.js'
import { nameConflict } from '../render/failures.js'
import { type Render, unwrapFailure } from '../render/render.js'
import { isTemplateHelper } from '../render/template-helper.js'
import type { Helper } from '../scope/helper.js'
import type { RequestScope } from './request-scope.js'

export type MaybeData = ViewData | null | undefined

export function createViewRender(scope: RequestScope): Render {
  return scope.createRender(blame)
}

/**
 * Nunjucks, and Eta with `debug`, replace a helper's error with their own, which has the same message
 * but no status. In that case we report the helper's.
 */
function blame(reported: unknown, thrown: unknown): Error {
  const isRetold =
    isError(reported) &&
    isError(thrown) &&
    thrown.message &&
    reported.message.endsWith(thrown.message)
  return asError(isRetold ? thrown : unwrapFailure(reported, thrown))
}

/** The error for the first helper whose name the data or the locals use for something else. */
export function findConflict(
  scope: RequestScope,
  data: MaybeData,
  locals: MaybeData,
): CondiError | undefined {
  return conflictIn(scope, data, "the render's data") ?? conflictIn(scope, locals, 'the locals')
}

function conflictIn(scope: RequestScope, values: MaybeData, place: string): CondiError | undefined {
  for (const key in values) {
    const helper = scope.findHelper(key)
    if (helper && takesName(values, helper)) return nameConflict(helper, place)
  }
  return undefined
}

/** The helper itself is no conflict, because a template may pass its data on to another render. */
function takesName(values: ViewData, helper: Helper): boolean {
  const { name, valueCall, isStarting } = helper
  if (isStarting || !Object.hasOwn(values, name)) return false
  const value = values[name]
  const isOwnValue = valueCall?.state === 'answered' && valueCall.outcome === value
  return value !== helper.handle && !isTemplateHelper(value) && !isOwnValue
}
