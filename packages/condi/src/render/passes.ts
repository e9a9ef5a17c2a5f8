import { scopeClosed } from '../errors.js'
import { isThenable, type MaybePromise } from '../functions.js'
import type { Call } from './call.js'
import { differentCalls, tooManyPasses } from './failures.js'
import type { Render } from './render.js'
import { Waiter } from './waiter.js'

const MAX_PASSES = 1000

/** Picks the error to report, given the draw's and the one that a helper last threw into it. */
type Blame = (failure: unknown, thrown: unknown) => unknown

/**
 * Lets a plain template use async helpers, by running it until it lacks nothing:
 *
 * 1. Run a pass. A call that returns a promise is noted, and gets a stand-in.
 * 2. If nothing was noted, the output is the page.
 * 3. Otherwise drop the output, or the error, wait for all noted calls, and go to 1.
 *
 * A later pass runs no closure again for equal arguments: `render` replays the outcome.
 */
export async function runPasses<T>(
  render: Render,
  draw: () => MaybePromise<T>,
  blame?: Blame,
): Promise<T> {
  let waiter: Waiter | undefined
  let firstNoted: Call | undefined
  try {
    for (;;) {
      const pass = render.startPass()
      try {
        const drawn = draw()
        const page = isThenable(drawn) ? await drawn : drawn
        if (!pass.noted) return render.accept(page)
      } catch (failure) {
        if (!pass.noted) throw blame ? blame(failure, pass.thrown) : failure
      }
      pass.ended = true

      // Up to its first noted call, the pass before had real answers only. Unless one of them was
      // revised, a stable template has come the same way and made that call again.
      if (firstNoted && firstNoted.askedIn < pass.number && !pass.revised) {
        throw differentCalls(firstNoted.helper)
      }
      const noted = [...pass.noted]
      firstNoted = noted[0] as Call
      if (pass.number === MAX_PASSES) throw tooManyPasses(firstNoted.helper, MAX_PASSES)

      waiter ??= new Waiter(render.host)
      await waiter.waitFor(noted)
      if (render.host.closed) throw scopeClosed('finish a render')
    }
  } finally {
    render.finish()
  }
}
