import type { Warning } from '../warnings.js'
import type { Call } from './call.js'
import type { Answered, RegisteredHelper } from './callee.js'

/** The scope, as a render sees it. */
export interface RenderHost {
  readonly timeout: number
  readonly closed: boolean
  /** These functions are called when the scope closes, which ends their wait. */
  readonly waiting: Set<() => void>
  /** Holds what a finished render or a replaced helper still needs, until the scope closes. */
  readonly kept: WeakMap<object, unknown>
  listHelpers(): Iterable<RenderedHelper>
  warn(warning: Warning): void
  watchRender(): RenderWatcher | undefined
}

/** A helper, as a render sees it. */
export interface RenderedHelper extends RegisteredHelper {
  /** Whether templates get its answer, and not a function. */
  readonly asValue: boolean
  /** Whether the closure of this value is on the call stack. */
  readonly isStarting: boolean
  /** Gives the one call of this value that serves all renders, and starts it if need be. */
  startValue(watcher: RenderWatcher | undefined): Call
  /** Drops the call of this value unless it has answered, so that the next render tries again. */
  dropUnansweredValue(): void
}

/** The inspector, as a render sees it. */
export interface RenderWatcher {
  /** Wraps a helper, so that its runs are timed and explained. */
  observe(helper: RegisteredHelper): RegisteredHelper
  templateStarted(): void
  /** Notes an answer that the template got. */
  answered(call: Answered): void
  /** Notes a failure that the template got. */
  failed(call: Call): void
  /** Leaves this render out of the panel. */
  forget(): void
}
