import { typeOf } from '../checks.js'
import { CondiError, scopeClosed } from '../errors.js'
import type { MaybePromise } from '../functions.js'
import { runPasses } from '../render/passes.js'
import { Render } from '../render/render.js'
import { toTemplateHelper } from '../render/template-helper.js'
import type { Helper } from '../scope/helper.js'
import type { RequestScope } from './request-scope.js'

export type ViewData = Record<string, unknown>

/** Renders a framework's view. Each pass gets the same copy of the data, with the helpers in it. */
export function renderView(
  scope: RequestScope,
  data: ViewData | null | undefined,
  locals: ViewData | null | undefined,
  draw: (data: ViewData) => MaybePromise<string>,
): Promise<string> {
  if (scope.closed) return Promise.reject(scopeClosed('render'))
  const watcher = scope.inspector?.watchRender()
  const render = new Render(scope, watcher)
  const all: ViewData = Object.assign({}, data)
  for (const helper of scope.helpers?.values() ?? []) {
    if (takesName(data, helper)) return Promise.reject(nameConflict(helper, "the render's data"))
    if (takesName(locals, helper)) return Promise.reject(nameConflict(helper, 'the locals'))
    all[helper.name] = toTemplateHelper(watcher?.observe(helper) ?? helper, render)
  }
  return runPasses(render, () => draw(all), ownError)
}

/** Adds the inspector's panel, if it is on, to a page that is about to be sent. */
export function finishPage(scope: RequestScope, page: string): string {
  return scope.inspector?.addPanel(page, scope.helpers?.values() ?? []) ?? page
}

/** Fastify sends any other failure as a 200, and Express takes `undefined` for "carry on". */
export function asError(failure: unknown): Error {
  if (failure instanceof Error) return failure
  return new CondiError(
    'CONDI_INVALID_RESULT',
    `A helper, template or guard threw ${typeOf(failure)}. Throw an Error instead.`,
    { cause: failure },
  )
}

function takesName(values: ViewData | null | undefined, { name, handle }: Helper): boolean {
  return !!values && Object.hasOwn(values, name) && values[name] !== handle
}

function nameConflict({ name }: Helper, place: string): CondiError {
  return new CondiError(
    'CONDI_NAME_CONFLICT',
    `"${name}" is both a helper and a key of ${place}. Rename one of them.`,
  )
}

/** Nunjucks, and Eta when debugging, keep only an error's message, and so lose its status. */
function ownError(failure: unknown, thrown: unknown): unknown {
  if (!(failure instanceof Error && thrown instanceof Error)) return failure
  return thrown.message && failure.message.endsWith(thrown.message) ? thrown : failure
}
