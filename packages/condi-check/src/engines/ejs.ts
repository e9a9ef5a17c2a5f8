import path from 'node:path'
import { Supply } from '../app/model.js'
import { fromPackage } from '../app/packages.js'
import { isAbsent, textOf, type Value } from '../app/values/value.js'
import { MARK } from '../markers.js'
import { accessedName, isAccess, isAssignment } from '../syntax.js'
import { ejsCommenter } from './comments.js'
import { type Embedded, embeddedReader, type Include } from './embedded.js'
import { type Engine, type EngineSetup, foldersOf, loadPackage, withExtension } from './engine.js'
import { Fault, type Script } from './script.js'

interface Ejs {
  VERSION?: string
  Template?: new (
    text: string,
    options: object,
  ) => {
    opts: Record<string, string | undefined>
    parseTemplateText(): string[]
  }
}

/** The variables of a compiled template. */
const PROVIDED = 'include escapeFn __append __output __line __lines __filename'.split(' ')
/** What ejs-mate adds to the data, in one of its versions. */
const OF_MATE = 'layout partial block blocks filename script scripts stylesheet stylesheets'.split(
  ' ',
)

const TEXT_OPTIONS = [
  'delimiter',
  'openDelimiter',
  'closeDelimiter',
  'localsName',
  'outputFunctionName',
]

export const ejs: Engine = {
  name: 'EJS',
  packages: ['ejs', 'ejs-mate'],
  extensions: ['.ejs'],
  open(settings) {
    const {
      app: { values },
      given,
      folders,
      extension,
    } = settings
    const hasMate = fromPackage(given, 'ejs-mate').length > 0
    const installed = loadPackage<Ejs>(settings, 'ejs', hasMate ? 'ejs-mate' : 'ejs')
    if (!installed?.Template) return undefined
    const option = (name: string) => [
      ...values.option(settings.options, name),
      ...setOnModule(settings, name),
    ]
    const texts = Object.fromEntries(TEXT_OPTIONS.map((name) => [name, textOf(option(name))]))
    const isComputed = TEXT_OPTIONS.some((name) => option(name).length > 0 && !texts[name])
    const isChanged = ['includer', 'fileLoader', 'resolveInclude'].some(
      (name) => !option(name).every(isAbsent),
    )

    const roots = [
      ...foldersOf(values, [...option('root'), ...option('views')]).flatMap((one) => one ?? []),
      ...folders,
    ]
    const inFolders = (starts: string[], ...names: string[]) =>
      values.project.store.firstFile(
        ...starts.flatMap((start) => names.map((name) => path.join(start, name))),
      )
    const fileOf: Include['fileOf'] = (name, from) =>
      inFolders(
        name.startsWith('/') ? roots : [path.dirname(from), ...roots],
        withExtension(name, '.ejs'),
        withExtension(name, extension),
      )
    const includes: Embedded['includes'] = {
      include: { fileOf },
      [MARK.include]: { fileOf, isInline: true },
    }
    const globals = new Supply()
    if (hasMate) {
      for (const name of OF_MATE) globals.addKey(name)
      includes.layout = {
        isLayout: true,
        fileOf: (name) => inFolders(folders, name.endsWith(extension) ? name : name + extension),
      }
      includes.partial = {
        fileOf(name, from) {
          const { dir, name: base, ext } = path.parse(withExtension(name, extension))
          return inFolders(
            [path.dirname(from), ...folders],
            ...[base, `_${base}`, `${base}/index`].map((one) => path.join(dir, one + ext)),
          )
        },
      }
    }
    const reader = embeddedReader({
      syntax: JSON.stringify(['ejs', installed.VERSION, texts]),
      comment: ejsCommenter(tagsOf(texts)),
      tags: tagsOf(texts),
      dataName: texts.localsName ?? 'locals',
      provided: [...PROVIDED, texts.outputFunctionName ?? ''],
      printer: texts.outputFunctionName,
      translate: (text, script) => translate(installed as Required<Ejs>, texts, text, script),
      includes,
    })
    const problem =
      isComputed || isChanged
        ? 'EJS has computed settings, or the app changes how it finds templates'
        : undefined
    return { ...reader, globals, problem }
  },
}

function tagsOf(options: Record<string, string | undefined>): Embedded['tags'] {
  const { delimiter = '%', openDelimiter = '<', closeDelimiter = '>' } = options
  return [openDelimiter + delimiter, delimiter + closeDelimiter]
}

/** What the app assigns, as in `ejs.delimiter = '?'`. */
function setOnModule({ app: { values } }: EngineSetup, name: string): Value[] {
  return values.nodes.filter(isAssignment).flatMap(({ left, right }) => {
    const owner =
      isAccess(left) && accessedName(left) === name ? values.of(left.expression, values.top) : []
    return fromPackage(owner, 'ejs').length > 0 ? values.of(right, values.top) : []
  })
}

function translate(
  { Template, VERSION = '' }: Required<Ejs>,
  options: object,
  text: string,
  script: Script,
): void {
  const template = new Template(text, options)
  const { delimiter = '%' } = template.opts
  const [open, close] = tagsOf(template.opts)
  const isClose = (token = '') => [close, `-${close}`, `_${close}`].includes(token)
  // The tokens are the text cut at each tag's ends, so their lengths give the positions.
  const tokens = template.parseTemplateText()
  let offset = 0
  for (const [index, token] of tokens.entries()) {
    offset += token.length
    const kind = token.slice(open.length)
    if (!token.startsWith(open) || kind === delimiter) continue
    if (!isClose(tokens[index + 2]))
      throw new Fault(`could not find the end of "${token}"`, offset - token.length)
    const code = tokens[index + 1] ?? ''
    const [, keyword, name] =
      (VERSION.startsWith('2.') && /^(\s*include\s+)([^\s(]\S*)/.exec(code)) || []
    if (kind === '#') continue
    if (keyword && name) {
      script.add(
        `;${MARK.include}(${JSON.stringify(name.replace(/^["']|["']$/g, ''))})\n`,
        offset + keyword.length,
      )
      continue
    }
    const prints = kind === '=' || kind === '-'
    script.add(prints ? `;${MARK.print}(` : ';')
    script.copy(prints ? code.replace(/;\s*$/, '') : code, offset)
    script.add(prints ? '\n)\n' : '\n')
    if (!tokens[index + 3]?.startsWith(open)) script.add(`;${MARK.print}()\n`)
  }
}
