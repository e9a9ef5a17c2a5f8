import path from 'node:path'
import ts from 'typescript'
import { Supply } from '../app/model.js'
import { fromPackage, imports } from '../app/packages.js'
import { keysOf } from '../app/values/members.js'
import { type PackageValue, textOf, type Values } from '../app/values/value.js'
import { MARK } from '../markers.js'
import { nunjucksCommenter } from './comments.js'
import { nunjucksEndings } from './endings.js'
import { type Engine, loadPackage } from './engine.js'
import { NunjucksWriter, type Tree } from './nunjucks-writer.js'
import { Fault, offsetFinder } from './script.js'

interface Nunjucks {
  parser: { parse(text: string, extensions: unknown[], options: object): Tree['root'] }
}

interface Token {
  type: string
  value: string
  lineno: number
  colno: number
}

// These are out of place, where any other unknown tag may be an extension's.
const OWN_TAGS =
  /^(else|elif|elseif|case|default|end(if|for|each|all|block|macro|call|filter|set|raw|verbatim|switch))$/

/** The calls of these functions and classes of Nunjucks. */
function callsOf(values: Values, ...names: string[]): PackageValue[] {
  const calls = [...values.calls(...names), ...values.nodes.filter(ts.isNewExpression)]
  const found = fromPackage(
    calls.flatMap((call) => values.of(call, values.top)),
    'nunjucks',
  )
  return found.filter(({ path }) => names.includes(path.at(-1) ?? ''))
}

export const nunjucks: Engine = {
  name: 'Nunjucks',
  packages: ['nunjucks'],
  extensions: ['.njk', '.nunjucks', '.nunj'],
  folders(values) {
    const calls = callsOf(values, 'configure', 'FileSystemLoader')
    const forExpress = calls.filter(
      ({ args }) => values.option(args?.[1]?.() ?? [], 'express').length > 0,
    )
    const given = (forExpress.length > 0 ? forExpress : calls).flatMap(
      ({ args }) => args?.[0]?.() ?? [],
    )
    return given.filter(({ kind }) => kind !== 'object')
  },
  open(settings) {
    const {
      app: { values },
      folders,
    } = settings
    const installed = loadPackage<Nunjucks>(settings, 'nunjucks')
    if (!installed) return undefined
    const options = callsOf(values, 'configure', 'Environment').flatMap(({ args = [] }) =>
      args.slice(-1).flatMap((arg) => arg()),
    )
    const given = values.option(
      [...settings.options, ...options.filter(({ kind }) => kind === 'object')],
      'tags',
    )
    const tags = Object.fromEntries(
      (keysOf(values, given) ?? ['']).map((name) => [name, textOf(values.option(given, name))]),
    )
    const { store } = values.project
    const fileOf = (name: string, from: string) =>
      /^\.\.?\//.test(name)
        ? path.join(path.dirname(from), name)
        : store.firstFile(...folders.map((folder) => path.join(folder, name)))
    const hasOtherLoader = callsOf(values, 'NodeResolveLoader').length > 0
    const macrosHaveHelpers = imports(values, 'condi/nunjucks')
    return {
      syntax: JSON.stringify(['nunjucks', tags]),
      endings: (text) => nunjucksEndings(text, tags),
      comment: nunjucksCommenter(tags),
      problem: Object.values(tags).includes(undefined) ? 'Nunjucks has computed tags' : undefined,
      globals: globalsOf(values),
      parse: (text) => parse(installed, text, tags),
      write(tree: Tree, script) {
        const find = (name: string, from: string) => {
          const file = fileOf(name, from)
          return hasOtherLoader && !store.isFile(file) ? undefined : file
        }
        script.addFunction(MARK.context, [], () =>
          new NunjucksWriter(script as never, find, macrosHaveHelpers).page(tree),
        )
      },
    }
  },
}

function globalsOf(values: Values): Supply {
  const globals = new Supply()
  for (const name of ['range', 'cycler', 'joiner', 'caller', 'loop']) globals.addKey(name)
  for (const {
    arguments: [name, node],
  } of values.calls('addGlobal')) {
    const names = name && values.texts(name, values.top)
    if (name && !names)
      globals.doubts.push({ node: name, reason: 'a global of Nunjucks has a computed name' })
    for (const one of names ?? [])
      globals.addKey(one, { sources: node && names?.length === 1 ? [{ node }] : [] })
  }
  return globals
}

/** The app's own tags are found one by one, from the errors that they cause. */
function parse(installed: Nunjucks, text: string, tags: object, custom: string[] = []): Tree {
  const offsetOf = offsetFinder(text, /\n/g)
  try {
    const root = installed.parser.parse(text, [customTags(custom)], { tags })
    return { root, offsetOf }
  } catch (error) {
    if (error instanceof RangeError) throw error
    const { message, lineno, colno = 1 } = error as Error & { lineno?: number; colno?: number }
    const offset = lineno === undefined ? text.trimEnd().length : offsetOf(lineno, colno)
    const [, tag] = /^unknown block tag: (.*)/.exec(message) ?? []
    if (!tag || OWN_TAGS.test(tag)) throw new Fault(message, offset)
    try {
      return parse(installed, text, tags, [...custom, tag])
    } catch {
      // The tag may have a syntax of its own for its body.
      const problem = `This template is left out, as the tag "${tag}" is none of Nunjucks' own.`
      throw new Fault(problem, offset, 'unknown-engine')
    }
  }
}

/** An extension that skips these tags, so that what stands between them is read as usual. */
function customTags(tags: string[]): object {
  return {
    tags,
    parse(parser: { nextToken(): Token | null }) {
      const tokens: Token[] = []
      for (let next = parser.nextToken(); next?.type !== 'block-end'; next = parser.nextToken()) {
        if (!next) throw new Error('expected the end of the tag')
        tokens.push(next)
      }
      const [{ value, lineno, colno }] = tokens as [Token]
      // As in `{% with a = 1 %}` and `{% fetch url as a %}`.
      const targets = tokens.filter(
        ({ type }, index) =>
          type === 'symbol' &&
          (tokens[index + 1]?.value === '=' || tokens[index - 1]?.value === 'as'),
      )
      return { typename: 'CustomTag', value, lineno, colno, targets }
    },
  }
}
