import { parseArgs } from 'node:util'
import { Misuse } from './errors.js'

export const HELP = `Usage: condi-check [options]

Finds mistakes with Condi helpers in Eta, EJS, Pug, Nunjucks and Handlebars templates, without
running the app.

  --views <folder>     The folder of the templates, where the app's source does not show it.
  --project <path>     The app's tsconfig.json, or its folder. By default, the nearest folder
                       above the views with a tsconfig.json, jsconfig.json or package.json,
                       or else the working directory.
  --layout <template>  The layout around every page, where the app's source does not show it.
  --strict             Fail on warnings and unchecked places too, except never-provided and
                       possible-typo.
  --max-warnings <n>   Fail on more than n warnings.
  --require-guards     Report each route that has no guard.
  --ignore <glob>      Report nothing in the files that match. May be repeated.
  --coverage           List where untyped values enter templates, most unchecked reads first.
  --json               Print the report as JSON.
  --lsp                Be a language server for an editor, on standard input and output.
  --stdio              Changes nothing. Many editors pass it beside --lsp.
  --clientProcessId <id>
                       With --lsp, end when that process has ended.
  --help               Print this text.
  --version            Print the version.

Options may also stand under "condiCheck" in package.json, as in { "maxWarnings": 0 }.
A comment "condi-check-ignore <code>" silences that code on its own line and the next.

Exit code: 0 when clean or with warnings only, 1 on findings, 2 on misuse.
`

export interface Options {
  views?: string
  project?: string
  layout?: string
  strict?: boolean
  /** With -1, any number of warnings passes. */
  maxWarnings?: number
  requireGuards?: boolean
  ignore?: string[]
  coverage?: boolean
  json?: boolean
  lsp?: boolean
  stdio?: boolean
  /** The protocol's library reads it from the arguments by itself. */
  clientProcessId?: string
  help?: boolean
  version?: boolean
}

const isText = (value: unknown) => typeof value === 'string' && value !== ''

const KINDS = {
  switch: { needs: 'true or false', fits: (value: unknown) => typeof value === 'boolean' },
  text: { needs: 'a value', fits: isText },
  list: { needs: 'a glob', fits: (value: unknown) => [value].flat().every(isText) },
  count: {
    needs: 'a whole number, or -1 for no limit',
    fits: (value: unknown) => Number.isInteger(value) && Number(value) >= -1,
  },
}

/** The options that package.json may have too. */
const OF_A_CHECK = {
  views: 'text',
  project: 'text',
  layout: 'text',
  strict: 'switch',
  'max-warnings': 'count',
  'require-guards': 'switch',
  ignore: 'list',
  json: 'switch',
  coverage: 'switch',
} as const

type Flags = Record<string, keyof typeof KINDS>

/** The protocol recommends these names, so editors pass them unasked. */
const OF_A_SERVER = { stdio: 'switch', clientProcessId: 'text' } as const

const FLAGS: Flags = {
  ...OF_A_CHECK,
  ...OF_A_SERVER,
  lsp: 'switch',
  help: 'switch',
  version: 'switch',
}

function keyOf(flag: string): string {
  return flag.replace(/-(.)/g, (_, next) => next.toUpperCase())
}

export function usageError(problem: string): Misuse {
  return new Misuse('CONDI_CHECK_USAGE', `${problem} See condi-check --help.`)
}

export function parseOptions(args: string[]): Options {
  const types = Object.entries(FLAGS).map(
    ([flag, kind]) => [flag, { type: kind === 'switch' ? 'boolean' : 'string' }] as const,
  )
  // Not strict, so that the messages are ours and do not change with the version of Node.
  const parsed = parseArgs({
    args,
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  })
  const options: Record<string, unknown> = {}
  for (const token of parsed.tokens) {
    if (token.kind === 'positional') throw usageError(`Unexpected argument "${token.value}".`)
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    const [key, kind] = [keyOf(name), Object.hasOwn(FLAGS, name) && FLAGS[name]]
    if (!kind) throw usageError(`Unknown option ${rawName}.`)
    if (key in options && kind !== 'list') throw usageError(`${rawName} is given twice.`)
    if (kind === 'switch' && value !== undefined) throw usageError(`${rawName} takes no value.`)
    const text = !inlineValue && value?.startsWith('--') ? undefined : value
    options[key] = {
      switch: true,
      text,
      list: [options[key] ?? [], text].flat(),
      count: /^-?\d+$/.test(text ?? '') ? Number(text) : undefined,
    }[kind]
    if (!KINDS[kind].fits(options[key])) throw usageError(`${rawName} needs ${KINDS[kind].needs}.`)
  }
  const stray = !options.lsp && Object.keys(OF_A_SERVER).find((flag) => flag in options)
  if (stray) throw usageError(`--${stray} needs --lsp.`)
  return options
}

/** The options under `condiCheck` in the text of a package.json. */
export function optionsIn(text: string, file: string): Options {
  // A package.json that says nothing to the checker need not even be valid.
  if (!text.includes('"condiCheck"')) return {}
  let given: unknown
  try {
    given = JSON.parse(text).condiCheck ?? {}
  } catch (error) {
    throw new Misuse('CONDI_CHECK_PROJECT', `Cannot read ${file}: ${(error as Error).message}`)
  }
  const where = `"condiCheck" in ${file}`
  if (typeof given !== 'object' || Array.isArray(given))
    throw usageError(`${where} must be an object.`)
  const kinds = new Map(Object.entries(OF_A_CHECK).map(([flag, kind]) => [keyOf(flag), kind]))
  const options = Object.entries(given as object).map(([name, value]) => {
    const kind = kinds.get(keyOf(name))
    if (!kind)
      throw usageError(
        `${where} has no option "${name}". It takes ${[...kinds.keys()].join(', ')}.`,
      )
    if (!KINDS[kind].fits(value))
      throw usageError(`"${name}" of ${where} needs ${KINDS[kind].needs}.`)
    return [keyOf(name), kind === 'list' ? [value].flat() : value]
  })
  return Object.fromEntries(options)
}
