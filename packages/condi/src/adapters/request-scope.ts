import type { Audience } from '../guards/decision.js'
import type { GuardRun } from '../guards/inquiry.js'
import { type Outlet, type RawResponse, watchResponse } from '../guards/response-watch.js'
import type { Inspector } from '../inspector/inspector.js'
import type { RenderWatcher } from '../render/host.js'
import type { PreloadWatcher } from '../scope/preload.js'
import { HelperScope } from '../scope/scope.js'
import type { Warning } from '../warnings.js'

/** If the visitor has left, the response or its `stream` is `destroyed`. */
interface Response extends RawResponse {
  readonly destroyed?: boolean
  readonly stream?: { readonly destroyed: boolean }
  on(event: 'close', listener: () => void): unknown
  end: (...args: never[]) => unknown
}

/** A scope that closes when its response ends. */
export class RequestScope extends HelperScope {
  inspector: Inspector | undefined
  /** Who hears the decisions of `ensure`. */
  audience: Audience | undefined
  /** Stays true after closing, so that a late render gets a clear error. */
  hadHelpers = false
  #outlet: (Outlet & { readonly raw: Response }) | undefined
  #watching = false
  #visitorLeft = false

  constructor(outlet: Outlet & { readonly raw: Response }) {
    super()
    this.#outlet = outlet
  }

  override get response(): Response | undefined {
    return this.#outlet?.raw
  }

  /** Asks the response, since its `close` event comes later. A late call then fails every time. */
  override get closed(): boolean {
    if (this.#outlet?.raw.writableEnded) this.close()
    return this.#outlet === undefined
  }

  override get signal(): AbortSignal {
    const signal = super.signal
    this.#watch()
    if (this.#visitorLeft) this.abort()
    return signal
  }

  override close(): void {
    this.#outlet = undefined
    this.inspector?.release()
    this.inspector = this.audience = undefined
    super.close()
  }

  override warn(warning: Warning): void {
    this.inspector?.note(warning)
    super.warn(warning)
  }

  override watchRender(): RenderWatcher | undefined {
    return this.inspector?.watchRender()
  }

  override watchResponse(): () => boolean {
    const isAnswered = this.#outlet && watchResponse(this.#outlet, 'ensure')
    return () => this.closed || !isAnswered || isAnswered()
  }

  override watchGuards(): ((run: GuardRun) => void) | undefined {
    if (!this.inspector) return undefined
    return (run) => {
      this.inspector?.noteGuard(run)
      // The adapters leave a request without helpers alone, but a refusal must show in the panel.
      if (run.refusal) this.onFirstHelper()
    }
  }

  /** Adds the inspector's panel, if it is on, to a page that is about to be sent. */
  finishPage<T>(page: T): T | string {
    return this.inspector?.addPanel(page, this.listHelpers()) ?? page
  }

  protected override watchPreload(): PreloadWatcher | undefined {
    return this.inspector
  }

  protected override onFirstHelper(): void {
    this.hadHelpers = true
    this.#watch()
  }

  #watch(): void {
    const { response } = this
    if (!response || this.#watching) return
    this.#watching = true
    if (response.destroyed || response.stream?.destroyed) this.#onConnectionDone()
    else response.on('close', () => this.#onConnectionDone())
  }

  #onConnectionDone(): void {
    const { response } = this
    if (this.closed || !response) return
    // The visitor has left, but the handler goes on. No event will tell us when it answers, and in
    // HTTP/2 `writableEnded` stays false. So we close the scope when it calls `end`.
    this.#visitorLeft = true
    const { end } = response
    response.end = (...args) => {
      this.close()
      return end.apply(response, args)
    }
    this.abort()
  }
}
