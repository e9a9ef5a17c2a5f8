import { givePromise } from '../explain/ask.js'
import { currentStep, outsideExplanation } from '../explain/trace.js'
import { watch } from '../explain/unawaited.js'
import { NativePromise } from '../native-promise.js'
import { refusalWithoutAwait } from '../warnings.js'
import { Inquiry, type Verdict } from './inquiry.js'
import { type GuardHost, predicateNamed } from './named.js'

/** `scope.ensure`. A no that is known at once is thrown, so that it stops a caller without `await`. */
export function ensureNamed(scope: GuardHost, name: string, args: unknown[]): Promise<true> {
  const around = currentStep()?.trace.scope
  if (around && around !== scope) return outsideExplanation(() => ensureNamed(scope, name, args))
  const asker = { name, kind: 'ensure' } as const
  let early: Verdict | undefined
  let end = (verdict: Verdict): void => {
    early = verdict
  }
  const witnesses = {
    scope,
    audience: scope.audience,
    show: scope.watchGuards(),
    isAnswered: scope.watchResponse(),
  }
  const inquiry = new Inquiry(asker, witnesses, (verdict) => end(verdict))
  inquiry.ask((args) => predicateNamed(asker, scope, args.length === 0)(args), args)
  if (early && early.kind !== 'yes') throw early.error
  if (early) return givePromise(name, NativePromise.resolve(true))

  const promised = { name, isAwaited: false }
  const outcome = new NativePromise<true>((resolve, reject) => {
    end = (verdict) => {
      if (verdict.kind === 'yes') return resolve(true)
      reject(verdict.error)
      // An unhandled rejection would let any visitor who is refused end the process. So we warn.
      setImmediate(() => promised.isAwaited || scope.warn(refusalWithoutAwait(name, verdict.kind)))
    }
  })
  return givePromise(name, watch(outcome, promised))
}
