import { parseArgs } from 'node:util'
import { Misuse } from './errors.js'

export const HELP = `Usage: condi-check [--views <folder>] [--project <path>] [--layout <template>] [--strict] [--json]

Finds mistakes with Condi helpers in Eta, EJS, Pug, Nunjucks and Handlebars templates, without
running the app.

  --views <folder>     The folder of the templates, where the app's source does not show it.
  --project <path>     The app's tsconfig.json, or its folder. By default, the nearest folder
                       above the views with a tsconfig.json, jsconfig.json or package.json,
                       or else the working directory.
  --layout <template>  The layout around every page, where the app's source does not show it.
  --strict             Fail on warnings and unchecked places too.
  --json               Print the report as JSON.
  --lsp                Be a language server for an editor, on standard input and output.
  --help               Print this text.
  --version            Print the version.

Exit code: 0 when clean or with warnings only, 1 on findings, 2 on misuse.
`

export interface Options {
  views?: string
  project?: string
  layout?: string
  strict?: boolean
  json?: boolean
  lsp?: boolean
  help?: boolean
  version?: boolean
}

const OPTIONS = {
  views: { type: 'string' },
  project: { type: 'string' },
  layout: { type: 'string' },
  strict: { type: 'boolean' },
  json: { type: 'boolean' },
  lsp: { type: 'boolean' },
  help: { type: 'boolean' },
  version: { type: 'boolean' },
} as const

export function usageError(problem: string): Misuse {
  return new Misuse('CONDI_CHECK_USAGE', `${problem} See condi-check --help.`)
}

export function parseOptions(args: string[]): Options {
  // Not strict, so that the messages are ours and do not change with the version of Node.
  const { values, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true })
  const seen = new Set<string>()
  for (const token of tokens) {
    if (token.kind === 'positional') throw usageError(`Unexpected argument "${token.value}".`)
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    if (!Object.hasOwn(OPTIONS, name)) throw usageError(`Unknown option ${rawName}.`)
    if (seen.has(name)) throw usageError(`${rawName} is given twice.`)
    seen.add(name)
    if (OPTIONS[name as keyof Options].type === 'boolean') {
      if (value !== undefined) throw usageError(`${rawName} takes no value.`)
    } else if (!value || (!inlineValue && value.startsWith('--'))) {
      throw usageError(`${rawName} needs a value.`)
    }
  }
  return values as Options
}
