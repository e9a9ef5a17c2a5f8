import { isError, typeOf } from '../checks.js'
import { CondiError } from '../errors.js'
import type { ViewData } from '../render/callee.js'
import { nameConflict } from '../render/failures.js'
import { isTemplateHelper } from '../render/template-helper.js'
import type { Helper } from '../scope/helper.js'
import { RenderJob } from '../scope/render-job.js'
import type { RequestScope } from './request-scope.js'

export type MaybeData = ViewData | null | undefined

/** The render of a framework's view. */
export class ViewRenderJob extends RenderJob {
  /** Nunjucks, and Eta when debugging, keep only an error's message, and so lose its status. */
  protected override blame(failure: unknown, thrown: unknown): Error {
    const isRetold =
      isError(failure) &&
      isError(thrown) &&
      thrown.message &&
      failure.message.endsWith(thrown.message)
    return asError(isRetold ? thrown : super.blame(failure, thrown))
  }
}

/** The error for the first helper whose name the data or the locals use for something else. */
export function findConflict(
  scope: RequestScope,
  data: MaybeData,
  locals: MaybeData,
): CondiError | undefined {
  for (const helper of scope.helpers?.values() ?? []) {
    if (takesName(data, helper)) return nameConflict(helper, "the render's data")
    if (takesName(locals, helper)) return nameConflict(helper, 'the locals')
  }
  return undefined
}

/** Fastify sends any other failure as a 200, and Express takes `undefined` for "carry on". */
export function asError(failure: unknown): Error {
  if (isError(failure)) return failure
  return new CondiError(
    'CONDI_INVALID_RESULT',
    `A helper, template or guard threw ${typeOf(failure)}. Throw an Error instead.`,
    { cause: failure },
  )
}

/** A template may hand its own data to another render, with the helpers still in it. */
function takesName(values: MaybeData, { name, handle, valueCall, isStarting }: Helper): boolean {
  if (!values || isStarting || !Object.hasOwn(values, name)) return false
  const value = values[name]
  const isOwnValue = valueCall?.state === 'answered' && valueCall.outcome === value
  return value !== handle && !isTemplateHelper(value) && !isOwnValue
}
