import { quote } from '../checks.js'
import type { Warning } from '../warnings.js'

export function answerKept(name: string): Warning {
  const message =
    `The template called the async helper "${name}", but not again once the answer was in. If it ` +
    'stored the result (with ??=, or in a cache), the page was made from a stand-in. Preload ' +
    'the call with scope.preload, or register the helper with { asValue: true }.'
  return { code: 'CONDI_ANSWER_KEPT', name, message }
}

export function functionRanDry(name: string): Warning {
  const message =
    `The function ${quote(name)} returned something the first time that the template ran, and nothing ` +
    'when it ran again for an async helper. A flash message may be lost. Preload the async calls ' +
    'of the page with scope.preload, or register the function with scope.synonym, which Condi ' +
    'calls only once.'
  return { code: 'CONDI_FUNCTION_RAN_DRY', name, message }
}

export function nestedRender(name: string): Warning {
  const message =
    `The function ${quote(name)} rendered a template that waits for an async helper, and returned ` +
    'before that render had finished. Preload the call with scope.preload, or register the ' +
    'helper with { asValue: true }.'
  return { code: 'CONDI_NESTED_RENDER', name, message }
}

export function standInThrew(name: string): Warning {
  const message =
    `The template threw while it had a stand-in for the async helper "${name}". Lookups after ` +
    'that point cannot run together, and the engine may keep parts of the failed page. Preload ' +
    'the call with scope.preload. Or give the helper a { placeholder } of the real type, or ' +
    'register it with { asValue: true }.'
  return { code: 'CONDI_STAND_IN_THREW', name, message }
}

const PRELOAD_THE_BRANCH =
  'Preload the call that decides its branch, with scope.preload, or set { passes: false }.'

export function guessFailed(name: string): Warning {
  const message =
    `Condi called the helper "${name}" on a guess that the page did not need, and that call ` +
    `failed. It may have aborted a transaction, or spoilt a batch. ${PRELOAD_THE_BRANCH}`
  return { code: 'CONDI_GUESS_FAILED', name, message }
}

export function guessUnfinished(name: string): Warning {
  const message =
    `Condi called the helper "${name}" on a guess that the page did not need, and that call is ` +
    `still running, perhaps on a connection that the request has given back. ${PRELOAD_THE_BRANCH}`
  return { code: 'CONDI_GUESS_UNFINISHED', name, message }
}
