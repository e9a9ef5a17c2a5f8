import ts from 'typescript'
import { configHost } from '../app/compiler-host.js'
import type { App } from '../app/model.js'
import { once, oncePerObject } from '../once.js'
import type { Page } from '../pages/page.js'
import { isOneSlipFrom } from './nearest.js'

const WORDS = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu
const JSDOC_TYPE = /@\w+ +\{.*\} *\[?[\w.]*/g
/** The files beside the source that name the columns of rows and the keys of data. */
const SCHEMAS = ['.prisma', '.sql', '.graphql', '.gql', '.json', '.yaml', '.yml']
const NOT_SCHEMAS = ['**/node_modules', '**/*-lock.*', 'dist', 'build', 'coverage']

/** The members of JavaScript's own values, and of the engines' loops. */
const BUILT_IN = [
  ...[Object, Array, String, Number, Date, Map, Set, URL, RegExp, Error].flatMap((one) =>
    [one, one.prototype].flatMap(Object.getOwnPropertyNames),
  ),
  ...[Math, JSON].flatMap(Object.getOwnPropertyNames),
  ...'index index0 revindex revindex0 first last key stack'.split(' '),
]

type Counts = Map<string, number>

function countsOf(words: Iterable<string>): Counts {
  const counts: Counts = new Map()
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1)
  return counts
}

const wordsIn = (text: string) => text.match(WORDS) ?? []

/** The names in the app's code and schemas. Words in its texts count too, since SQL stands there. */
const namesInSource = oncePerObject(({ values: { nodes, project } }: App) => {
  const { folder, store, program } = project
  const schemas = configHost(store).readDirectory(folder, SCHEMAS, NOT_SCHEMAS, ['**/*'])
  const declarations = program
    .getSourceFiles()
    .filter((file) => file.isDeclarationFile && !file.fileName.includes('/node_modules/'))
    .filter((file) => !program.isSourceFileFromExternalLibrary(file))
  const texts = [
    ...nodes.flatMap((node) =>
      ts.isIdentifier(node) || ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)
        ? node.text
        : [],
    ),
    ...project.files.flatMap(({ text }) => text.match(JSDOC_TYPE) ?? []),
    ...declarations.map(({ text }) => text),
    ...schemas.map((file) => store.sourceText(file) ?? ''),
  ]
  return countsOf([...BUILT_IN, ...texts.flatMap(wordsIn)])
})

/** Whether a type of the language or of an installed package has a member of this name. */
const isDeclared = oncePerObject(({ values: { project } }: App) =>
  once((name: string) => {
    const member = new RegExp(`^\\s*(readonly )?${name.replaceAll('$', '\\$')}\\??[:(<]`, 'm')
    const files = project.program.getSourceFiles()
    return files.some(({ text }) => text.includes(name) && member.test(text))
  }),
)

/** The words of one text of a template. They are kept until the template has another text. */
const wordsOfTemplate = oncePerObject(({ text }: { text: string }) => countsOf(wordsIn(text)))

/** All the names that an app's source, schemas and templates have. */
export class Vocabulary {
  #templates: Counts[] | undefined

  constructor(
    private readonly app: App,
    private readonly pages: Page[],
  ) {}

  /** For a name that a template has once and nothing else has: the name that it is one slip from. */
  readonly meantBy = once((name: string): string | undefined => {
    if (this.#timesInTemplates(name) > 1) return undefined
    // A label such as "Blog" shows that `user.blog` is meant as it is written.
    const label = name.charAt(0).toUpperCase() + name.slice(1)
    if (label !== name && this.#timesInTemplates(label) > 0) return undefined
    const inSource = namesInSource(this.app)
    if (inSource.has(name)) return undefined
    const near = [inSource, ...this.#allTemplates()]
      .flatMap((counts) => [...counts.keys()].filter((other) => isOneSlipFrom(name, other)))
      .filter((other) => inSource.has(other) || this.#isInCode(other))
    if (near.length === 0 || isDeclared(this.app)(name)) return undefined
    const times = (other: string) => (inSource.get(other) ?? 0) + this.#timesInTemplates(other)
    return near.sort((a, b) => times(b) - times(a))[0]
  })

  #isInCode(word: string): boolean {
    return this.pages.some(({ script }) => script.hasWord(word))
  }

  #timesInTemplates(word: string): number {
    return this.#allTemplates().reduce((sum, counts) => sum + (counts.get(word) ?? 0), 0)
  }

  #allTemplates(): Counts[] {
    this.#templates ??= [
      ...new Map(
        this.pages.flatMap(({ script, view }) => [...script.files].map((file) => [file, view])),
      ),
    ].flatMap(([file, view]) => {
      const template = view.load(file)
      return template && 'text' in template ? wordsOfTemplate(template) : []
    })
    return this.#templates
  }
}
