import path from 'node:path'
import { Eta } from 'eta'
import { isInside } from '../folders.js'
import { MARK } from '../markers.js'
import { etaCommenter } from './comments.js'
import { embeddedReader, type Include } from './embedded.js'
import { type Engine, foldersOf, loadPackage, withExtension } from './engine.js'
import { type EtaSettings, etaInstances, etaSettingsOf } from './eta-settings.js'
import { Fault, offsetFinder, type Script } from './script.js'

const PROVIDED = 'include includeAsync layout block blockAsync capture captureAsync options'.split(
  ' ',
)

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
    const installed = loadPackage<{ Eta?: typeof Eta }>(settings, 'eta')
    // Before version 3, Eta had no instances, and other functions in its templates.
    const isOld =
      (installed && !installed.Eta) ||
      (given.length > 0 && etaInstances(values, given).length === 0)
    const own = isOld ? undefined : etaSettingsOf(values, given)
    const {
      varName = 'it',
      tags = ['<%', '%>'],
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
    const provided = [...PROVIDED, outputFunctionName]
    const reader = embeddedReader({
      syntax: JSON.stringify(['eta', own]),
      comment: etaCommenter(tags),
      tags,
      dataName: varName,
      root,
      provided: useWith ? provided : undefined,
      printer: outputFunctionName,
      translate: (text, script) => translate(installed?.Eta ?? Eta, own ?? {}, text, script),
      includes: {
        include: { fileOf },
        includeAsync: { fileOf },
        layout: { fileOf, isLayout: true },
      },
    })
    const problem = isOld
      ? 'it uses a version of Eta before 3'
      : 'Eta has computed settings or plugins, or the app changes how it works'
    if (!own) return { ...reader, problem }
    const memberFor = (name: string) => (provided.includes(name) ? undefined : `${varName}.${name}`)
    return useWith ? reader : { ...reader, memberFor }
  },
}

function translate(Parser: typeof Eta, settings: EtaSettings, text: string, script: Script): void {
  const { tags = ['<%', '%>'], parse = { exec: '', interpolate: '=', raw: '~' } } = settings
  const customTags = Object.fromEntries((settings.customTags ?? []).map((tag) => [tag, () => '']))
  let tokens: ReturnType<Eta['parse']>
  try {
    tokens = new Parser({ tags, parse, customTags }).parse(text)
  } catch (error) {
    const [, what, line, column] =
      /^(.*?) at line (\d+) col (\d+)/.exec((error as Error).message) ?? []
    throw what ? new Fault(what, offsetFinder(text, /\n/g)(Number(line), Number(column))) : error
  }
  script.add(`${settings.functionHeader ?? ''}\n{`)
  let cursor = 0
  for (const token of tokens) {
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
