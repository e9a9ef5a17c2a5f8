import { isThenable } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import { answerKept, standInThrew, type Warning } from '../warnings.js'
import type { Call } from './call.js'
import { differentCalls, keptStandIn, tooManyPasses } from './failures.js'
import type { Pass } from './pass.js'
import type { Render } from './render.js'
import { isStandIn } from './stand-in.js'
import type { Waiter } from './waiting.js'

const MAX_PASSES = 1000

export type Outcome<T> = { failed: false; page: T } | { failed: true; failure: unknown }
export type Done<T> = (outcome: Outcome<T>) => void

/**
 * Lets a plain template use async helpers, by running it until it lacks nothing:
 *
 * 1. Run a pass. A call that returns a promise gets a stand-in, and the template goes on.
 * 2. If no call was pending, the output is the page.
 * 3. Otherwise drop the output, or the error, wait for the pending calls, and go to 1.
 *
 * A later pass runs no closure again for equal arguments: `render` replays the outcome.
 * It takes callbacks, so that a render that never waits stays synchronous.
 */
export function runPasses<T>(
  render: Render,
  waiter: Waiter,
  draw: (end: Done<T>) => void,
  done: Done<T>,
): void {
  let lastLackedNothing = false
  /** A pass that threw is to blame on its stand-ins only if the real page does not throw. */
  let throwWarnings: Warning[] | undefined

  function runPass(): void {
    const pass = render.startPass()
    const end: Done<T> = (outcome) => {
      if (pass.ended) return
      pass.ended = true
      if (pass.pending) discard(pass, pass.pending, outcome)
      else consider(pass, outcome)
    }
    try {
      draw(end)
    } catch (failure) {
      end({ failed: true, failure })
    }
  }

  function consider(pass: Pass, outcome: Outcome<T>): void {
    if (pass.expected && !pass.revised) render.host.warn(answerKept(pass.expected.callee.name))
    // One more pass tells a rebuilt argument from a look-alike record.
    const isProven = !pass.unsure || (lastLackedNothing && !pass.revised)
    lastLackedNothing = true
    if (!isProven && pass.number < MAX_PASSES) runPass()
    else if (outcome.failed) done(outcome)
    // With no call pending, it has seen a stand-in only if the template stored one.
    else if (
      (pass.number > 1 && pass.standInUses > 0) ||
      (render.host.hasMadeStandIns && isStandIn(outcome.page))
    ) {
      fail(keptStandIn())
    } else finish(outcome)
  }

  function discard(pass: Pass, pending: Set<Call>, outcome: Outcome<T>): void {
    lastLackedNothing = false
    if (outcome.failed && pass.lastStandIn && !pass.wasCutShort && pass.thrown === undefined) {
      throwWarnings ??= []
      throwWarnings.push(standInThrew(pass.lastStandIn.name))
    }
    const [first] = pending as unknown as [Call]
    // Up to its first pending call, the pass before had real answers only. A stable template has
    // come the same way, and made that call again.
    const missed = pass.revised ? undefined : pass.expected?.callee
    if (missed && first.startedAt === undefined) fail(differentCalls(missed))
    else if (pass.number >= MAX_PASSES) fail(tooManyPasses(first.callee, MAX_PASSES))
    else {
      if (missed) render.host.warn(answerKept(missed.name))
      render.answers?.restartSteppedCalls(pass)
      pass.stampNewCalls(performance.now())
      waiter.waitForPass(first, pending).then(runPass, fail)
    }
  }

  function fail(failure: unknown): void {
    finish({ failed: true, failure })
  }

  function finish(outcome: Outcome<T>): void {
    if (throwWarnings) for (const warning of throwWarnings) render.host.warn(warning)
    done(outcome)
  }

  runPass()
}

/** Ends a pass with what an engine returned: the page, or a promise of it. */
export function endWith<T>(drawn: T | PromiseLike<T>, end: Done<T>): void {
  const succeed = (page: T): void => end({ failed: false, page })
  if (!isThenable(drawn)) succeed(drawn)
  else NativePromise.resolve(drawn).then(succeed, (failure) => end({ failed: true, failure }))
}
