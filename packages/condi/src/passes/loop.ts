import type { Done, Outcome } from '../render/outcome.js'
import type { Warning } from '../warnings.js'
import type { KeptCall } from './call.js'
import { differentCalls, keptStandIn, tooManyPasses } from './failures.js'
import type { Pass } from './pass.js'
import type { Replay } from './replay.js'
import { PassWaiter } from './waiting.js'
import { answerKept, guessFailed, guessUnfinished, standInThrew } from './warnings.js'

const MAX_PASSES = 1000

/**
 * Lets a plain template use async helpers, by running it until it lacks nothing:
 *
 * 1. Run a pass. A call that returns a promise gets a stand-in, and the template goes on.
 * 2. If no call was pending, the output is the page.
 * 3. Otherwise drop the output, or the error, wait for the pending calls, and go to 1.
 *
 * A later pass runs no closure again for equal arguments: `replay` gives it the earlier outcome.
 */
export function runPasses<T>(
  replay: Replay,
  runTemplate: (end: Done<T>) => void,
  done: Done<T>,
): void {
  const { render } = replay
  let waiter: PassWaiter | undefined
  let lastLackedNothing = false
  let throwWarnings: Warning[] | undefined

  function runPass(): void {
    const pass = replay.startPass()
    runTemplate((outcome) => {
      pass.end()
      if (pass.pending) discard(pass, pass.pending, outcome)
      else consider(pass, outcome)
    })
  }

  /** Takes the outcome of a pass that had all its answers. */
  function consider(pass: Pass, outcome: Outcome<T>): void {
    if (pass.expected && !pass.revised) render.host.warn(answerKept(pass.expected.callee.name))
    // If an argument may be another record that looks the same, one more pass settles it. See
    // `History`.
    const isProven = !pass.unsure || (lastLackedNothing && !pass.revised)
    lastLackedNothing = true
    if (!isProven && pass.number < MAX_PASSES) {
      runPass()
      return
    }
    if (pass.number > 1) warnOfGuesses(outcome.failed)
    // If the real page throws too, the stand-ins were not to blame for the earlier throws.
    if (outcome.failed) done(outcome)
    else if (replay.showsOldStandIn(outcome.page)) fail(keptStandIn())
    else finish(outcome)
  }

  function warnOfGuesses(hasThrown: boolean): void {
    for (const { state, callee } of replay.needlessGuesses(hasThrown)) {
      if (state === 'failed') render.host.warn(guessFailed(callee.name))
      if (state === 'pending') render.host.warn(guessUnfinished(callee.name))
    }
  }

  function discard(pass: Pass, pending: KeptCall[], outcome: Outcome<T>): void {
    lastLackedNothing = false
    if (outcome.failed && pass.lastStandIn && !pass.wasCutShort && !render.hasThrown) {
      throwWarnings ??= []
      throwWarnings.push(standInThrew(pass.lastStandIn.name))
    }
    const [first] = pending as [KeptCall]
    // The last pass had only real answers up to its first pending call, so this pass should have
    // made that call again. If it did not, the template is unstable.
    const missed = pass.revised ? undefined : pass.expected?.callee
    if (missed && first.startedAt === undefined) fail(differentCalls(missed))
    else if (pass.number >= MAX_PASSES) fail(tooManyPasses(first.callee, MAX_PASSES))
    else {
      if (missed) render.host.warn(answerKept(missed.name))
      replay.answers?.restartSteppedCalls(pass)
      pass.stampNewCalls(performance.now())
      render.onWait?.()
      waiter ??= new PassWaiter(render.waiter)
      waiter.wait(first, pending).then(runPass, fail)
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
