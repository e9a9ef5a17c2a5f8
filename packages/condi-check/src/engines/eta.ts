import path from 'node:path'
import { Eta } from 'eta'
import { isInside } from '../folders.js'
import { MARK } from '../markers.js'
import { etaCommenter } from './comments.js'
import { embeddedReader, type Include } from './embedded.js'
import {
  type Engine,
  type EngineSetup,
  foldersOf,
  isInstalledBefore,
  withExtension,
} from './engine.js'
import { type EtaSettings, etaInstances, etaSettingsOf } from './eta-settings.js'
import { Fault, offsetFinder, type Script } from './script.js'

const PROVIDED = ['include', 'includeAsync', 'layout', 'options']
const OF_BLOCKS = ['block', 'blockAsync', 'capture', 'captureAsync']

const TAGS: [string, string] = ['<%', '%>']
const PREFIXES = { exec: '', interpolate: '=', raw: '~' }

export const eta: Engine = {
  name: 'Eta',
  packages: ['eta'],
  extensions: ['.eta'],
  open(settings) {
    const {
      app: { values },
      given,
      folders: [pages],
      rendersString,
    } = settings
    // Before version 3, Eta had no instances, and other functions in its templates.
    const isOld =
      isInstalledBefore(settings, 'eta', [3, 0]) ||
      (given.length > 0 && etaInstances(values, given).length === 0)
    const own = isOld ? undefined : etaSettingsOf(values, given)
    const {
      varName = 'it',
      tags = TAGS,
      useWith,
      outputFunctionName = 'output',
      defaultExtension = '.eta',
    } = own ?? {}
    // Express finds the page and Eta the includes, and each has a `views` setting of its own.
    const views = etaInstances(values, given).flatMap(({ args }) =>
      values.option(args?.[0]?.() ?? [], 'views'),
    )
    const outer = foldersOf(values, views).find((folder) => folder && isInside(folder, pages))
    const root = (settings.setup.framework === 'express' && outer) || pages
    const fileOf: Include['fileOf'] = (name, from, isPage) => {
      if (name.startsWith('@')) return undefined
      const startsAtRoot = (isPage && rendersString) || /^[/\\]/.test(name)
      return path.join(
        startsAtRoot ? root : path.dirname(from),
        withExtension(name, defaultExtension),
      )
    }
    const lacks = functionsLackedBy(settings, outputFunctionName)
    const provided = [...PROVIDED, ...OF_BLOCKS, outputFunctionName].filter(
      (one) => !lacks.has(one),
    )
    const withoutData = isInstalledBefore(settings, 'eta', [4, 2])
      ? `Before Eta 4.2, an include gets only the data that it is passed. Give it { ...${varName} }, or update Eta.`
      : undefined
    const reader = embeddedReader({
      syntax: JSON.stringify(['eta', own]),
      comment: etaCommenter(tags),
      tags,
      dataName: varName,
      root,
      provided: useWith ? provided : undefined,
      printer: lacks.has(outputFunctionName) ? undefined : outputFunctionName,
      translate: (text, script) => translate(own ?? {}, text, script),
      includes: {
        include: { fileOf, withoutData, isSync: true },
        includeAsync: { fileOf, withoutData, isSync: false },
        layout: { fileOf, isLayout: true },
      },
    })
    const problem = isOld
      ? 'it uses a version of Eta before 3'
      : 'Eta has computed settings or plugins, or the app changes how it works'
    if (!own) return { ...reader, problem }
    const memberFor = (name: string) => (provided.includes(name) ? undefined : `${varName}.${name}`)
    return useWith ? reader : { ...reader, memberFor, lacks }
  },
}

/** The functions of the newest Eta that the app's templates do not get. */
function functionsLackedBy(settings: EngineSetup, printer: string): Map<string, string> {
  const lacks = new Map<string, string>()
  if (printer !== 'output') lacks.set('output', `The app's outputFunctionName is "${printer}".`)
  if (isInstalledBefore(settings, 'eta', [4, 1]))
    lacks.set(printer, 'The installed Eta is too old to have it. Update Eta.')
  for (const name of isInstalledBefore(settings, 'eta', [4, 6]) ? OF_BLOCKS : [])
    lacks.set(name, 'Eta has it from version 4.6. Update Eta.')
  return lacks
}

/** Eta 3 and 4 cut a template into the same tokens, so the checker's own copy of Eta serves for all. */
function tokensOf(settings: EtaSettings, text: string): ReturnType<Eta['parse']> {
  const { tags = TAGS, parse = PREFIXES, autoTrim = [false, 'nl'], rmWhitespace } = settings
  const customTags = Object.fromEntries((settings.customTags ?? []).map((tag) => [tag, () => '']))
  const parser = new Eta({ tags, parse, customTags, autoTrim })
  try {
    const tokens = parser.parse(text)
    if (!rmWhitespace) return tokens
    // This setting also strips the lines inside tags, whose code must stay as the file has it.
    const written = tokens.filter((token) => typeof token !== 'string')
    parser.configure({ rmWhitespace })
    return parser
      .parse(text)
      .map((token) => (typeof token === 'string' ? token : (written.shift() ?? token)))
  } catch (error) {
    const [, what, line, column] =
      /^(.*?) at line (\d+) col (\d+)/.exec((error as Error).message) ?? []
    throw what ? new Fault(what, offsetFinder(text, /\n/g)(Number(line), Number(column))) : error
  }
}

function translate(settings: EtaSettings, text: string, script: Script): void {
  const { tags = TAGS } = settings
  script.add(`${settings.functionHeader ?? ''}\n{`)
  let cursor = 0
  for (const token of tokensOf(settings, text)) {
    if (typeof token === 'string') {
      script.add(`${MARK.print}();\n`)
      continue
    }
    // Eta gives no positions, but it gives each tag's code untouched and in order.
    const offset = text.indexOf(token.val, text.indexOf(tags[0], cursor) + tags[0].length)
    cursor = text.indexOf(tags[1], offset + token.val.length) + tags[1].length
    if (!['e', 'i', 'r'].includes(token.t)) continue
    const isRaw = token.t === 'r' && token.val !== ''
    const [before, after] =
      token.t === 'e' ? ['', '\n'] : isRaw ? [`${MARK.out}+=`, ';\n'] : [`${MARK.print}(`, ');\n']
    script.add(before)
    script.copy(token.val, offset)
    script.add(after)
  }
  script.add('}')
}
