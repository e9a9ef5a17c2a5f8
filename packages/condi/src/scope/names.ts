import { capitalize, isIdentifier, quote, typeOf } from '../checks.js'
import { CondiError } from '../errors.js'

/** Helpers become keys of a render's data, where these names are already taken. */
const TAKEN_BY = {
  JavaScript: `await break case catch class const continue debugger default delete do else enum
    export extends false finally for function if import in instanceof new null return super switch
    this throw true try typeof undefined var void while with yield then toJSON
    ${Object.getOwnPropertyNames(Object.prototype).join(' ')}`,
  Express: '_locals cache settings',
  layouts: `body contentFor defineContent extractMetas extractScripts extractStyles layout`,
  Eta: '__eta block blockAsync capture captureAsync include includeAsync it output',
  // EJS 3 reads its options from the data.
  EJS: `__append __line __output _with async client compileDebug context debug delimiter escapeFn
    filename locals rmWhitespace scope strict`,
  Pug: `basedir doctype filterAliases filterOptions filters globals inlineRuntimeFunctions plugins
    pretty pug pug_debug_filename pug_debug_line pug_debug_sources pug_html pug_indent pug_interp
    pug_mixins self`,
  'express-handlebars': 'data encoding helpers partials runtimeOptions',
}

const takenBy = new Map(
  Object.entries(TAKEN_BY).flatMap(([owner, names]) => {
    return names.split(/\s+/).map((name) => [name, owner] as const)
  }),
)

/** Each request registers the same names again. The limit is for apps that make names up. */
const validNames = new Set<unknown>()
const MAX_VALID_NAMES = 1000

export function checkName(name: unknown): void {
  if (validNames.has(name)) return
  if (typeof name !== 'string') {
    throw invalidName(`A helper's name must be a string, but it is ${typeOf(name)}. Put it first.`)
  }
  if (!isIdentifier(name)) {
    throw invalidName(`The helper name ${quote(name)} is no JavaScript identifier. ${hint(name)}`)
  }
  const owner = takenBy.get(name)
  if (owner) {
    throw invalidName(`The helper name "${name}" has a meaning in ${owner}. Choose another name.`)
  }
  if (validNames.size < MAX_VALID_NAMES) validNames.add(name)
}

function hint(name: string): string {
  const stem = name.replace(/\?$/, '').replace(/[-_ ]+(.)/g, (_, next) => next.toUpperCase())
  if (!isIdentifier(stem)) return 'Use letters, digits, _ and $, and start with no digit.'
  const needsVerb = name.endsWith('?') && !/^(is|has|can|show)[A-Z]/.test(stem)
  return `Write "${needsVerb ? `is${capitalize(stem)}` : stem}".`
}

function invalidName(message: string): CondiError {
  return new CondiError('CONDI_INVALID_NAME', message)
}
