import { quote } from '../checks.js'
import type { Warning } from '../warnings.js'

export function answerKept(name: string): Warning {
  const message =
    `The template called the async helper "${name}", but not again once the answer was in. If it ` +
    'stored the result (with ??=, or in a cache), the page was made from a stand-in. Keep the ' +
    'result in a variable of the template, or register the helper with { asValue: true }.'
  return { code: 'CONDI_ANSWER_KEPT', name, message }
}

export function functionRanDry(name: string): Warning {
  const message =
    `The function ${quote(name)} returned something the first time that the template ran, and nothing ` +
    'when it ran again for an async helper. A flash message may be lost. Register the function ' +
    'with scope.synonym, which Condi calls only once, or its result with { asValue: true }.'
  return { code: 'CONDI_FUNCTION_RAN_DRY', name, message }
}

export function nestedRender(name: string): Warning {
  const message =
    `The function ${quote(name)} rendered a template that waits for an async helper, and returned ` +
    'before that render had finished. Register the helper with { asValue: true }.'
  return { code: 'CONDI_NESTED_RENDER', name, message }
}

export function standInThrew(name: string): Warning {
  const message =
    `The template threw while it had a stand-in for the async helper "${name}". Lookups after ` +
    'that point cannot run together, and the engine may keep parts of the failed page. Give the ' +
    'helper a { placeholder } of the real type, or register it with { asValue: true }.'
  return { code: 'CONDI_STAND_IN_THREW', name, message }
}
