import path from 'node:path'
import vm from 'node:vm'
import { isInside, isInstalled } from '../folders.js'
import { isMarker, MARK } from '../markers.js'
import { type Code, endOf, type Note, type Place } from '../notes.js'

// Includes can multiply. Past this many chunks a template is written once, not once per include.
const MAX_CHUNKS = 20_000

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
   export extends false finally for function if import in instanceof let new null return super
   switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
)
const WORDS = /(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Start}$_][\p{ID_Continue}$]*/gu

export function isVariableName(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) && !RESERVED.has(name)
}

function containsWord(code: string, word: string): boolean {
  if (!code.includes(word)) return false
  const pieces = code.split(word)
  return pieces.some((after, n) => n > 0 && !/\w$/.test(pieces[n - 1] ?? '') && !/^\w/.test(after))
}

/** Moves the end of `items[0` or `total` past the brackets that belong to it. */
function withBrackets(text: string, start: number, end: number): number {
  const count = (bracket: RegExp) => text.slice(start, end).split(bracket).length
  const brackets = new RegExp(
    `(\\(\\))?(\\s*[)\\]]){0,${Math.max(count(/[([]/) - count(/[)\]]/), 0)}}`,
    'y',
  )
  brackets.lastIndex = end
  return end + (brackets.exec(text)?.[0].length ?? 0)
}

/** Why a template cannot be read. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly offset: number,
    readonly code: Code = 'syntax-error',
  ) {
    super(code === 'syntax-error' ? `Syntax error: ${message.replace(/\.$/, '')}.` : message)
  }
}

/** The offset for a line and column that start at 1. */
export function offsetFinder(
  text: string,
  lineBreak = /\r\n|\r|\n/g,
): (line: number, column: number) => number {
  const starts = [0, ...[...text.matchAll(lineBreak)].map((found) => found.index + found[0].length)]
  return (line, column) =>
    Math.min((starts[line - 1] ?? text.length) + Math.max(column - 1, 0), text.length)
}

export interface Template<Tree> {
  file: string
  text: string
  tree: Tree
}

/** Gives a template, or what is wrong with it, or nothing if it is none of the app's. */
export type Loader<Tree> = (file: string) => Template<Tree> | Note | undefined

export interface Chunk {
  code: string
  /** Where in a template the code comes from. Without it, the code only sets the stage. */
  place?: Place
  /** The code is the template's own text, so each character has a place. */
  isCopy?: boolean
  start: number
}

/** The JavaScript for one render, with its includes written in place, and a map back to the templates. */
export class Script<Tree = unknown> {
  readonly chunks: Chunk[] = []
  readonly notes: Note[] = []
  readonly files = new Set<string>()
  /** Where one template names another, and the file that the name stands for. */
  readonly links: { place: Place; file: string }[] = []
  /** Each is a mistake unless a condition lies between `from` and `to`. */
  readonly cycles: { from: Chunk; to: Chunk; note: Note }[] = []
  readonly #open: { file: string; start: Chunk }[] = []
  /** The words of the innermost function whose data gives variables. */
  #words: Set<string> | undefined

  constructor(
    public template: Omit<Template<Tree>, 'tree'>,
    private readonly load: Loader<Tree> = () => undefined,
    /** The app's own folder of templates, from which messages name them. */
    private readonly root = '',
    /** The folders of templates that belong to packages. */
    private readonly packages?: { folders: string[]; isFile(file: string): boolean },
  ) {}

  /** Adds generated code. All of it stands for what the current template has at `offset`. */
  add(code: string, offset?: number): Chunk {
    const chunk = { code, place: offset === undefined ? undefined : this.#place(offset), start: 0 }
    this.chunks.push(chunk)
    if (this.#words && offset !== undefined)
      for (const word of code.match(WORDS) ?? []) this.#words.add(word)
    return chunk
  }

  /** Adds code that the current template has at `offset`. */
  copy(code: string, offset: number): void {
    this.add(code, offset).isCopy = true
  }

  addMember(name: string, offset: number): void {
    const isPlain = /^[A-Za-z_$][\w$]*$/.test(name)
    if (isPlain) this.add('.')
    this.add(isPlain ? name : `[${JSON.stringify(name)}]`, offset)
  }

  list<T>(items: readonly T[], write: (item: T) => void): void {
    for (const [index, item] of items.entries()) {
      if (index > 0) this.add(', ')
      write(item)
    }
  }

  /**
   * Adds a template's function for `$$with`. With `provided`, the keys of its data are variables too,
   * except for those names and JavaScript's own classes.
   */
  addFunction(dataName: string, provided: string[] | undefined, write: () => void): void {
    const outer = this.#words
    const words = new Set<string>()
    this.add(`function (${dataName}) { const ${MARK.data} = ${dataName};\n`)
    const variables = this.add('')
    // TypeScript parses an expression that starts with `async` twice, and so each nested one twice again.
    this.add('void async function () {\n')
    // Code without variables of its own shares those around it.
    if (provided) this.#words = words
    write()
    this.#words = outer
    this.add('\n}() }')
    const isOwn = (word: string) =>
      word === dataName || provided?.includes(word) || (/^[A-Z]/.test(word) && word in globalThis)
    const names = [...words].filter(
      (word) => isVariableName(word) && !isMarker(word) && !isOwn(word),
    )
    variables.code = `const { ${names.join(', ')} } = ${MARK.data};\n`
  }

  note(code: Code, message: string, offset: number): void {
    this.notes.push({ code, message, place: this.#place(offset) })
  }

  #place(offset: number): Place {
    const { file, text } = this.template
    return { file, text, offset }
  }

  /** Writes the template that the current one names at `offset`. Says whether it could. */
  include(file: string, offset: number, write: (tree: Tree) => void, isOptional = false): boolean {
    const inPackage = this.packages?.folders.findLast((folder) => isInside(folder, file))
    const shortName = (one: string, root = this.root) =>
      path.relative(root, one).replaceAll(path.sep, '/')
    this.links.push({ place: this.#place(offset), file })
    const repeated = this.#open.findIndex((one) => one.file === file)
    const first = this.#open[repeated]
    if (first) {
      const chain = [...this.#open.slice(repeated), first].map((one) => shortName(one.file))
      const message = `These templates include each other without end: ${chain.join(' → ')}.`
      const note = { code: 'include-cycle' as const, message, place: this.#place(offset) }
      this.cycles.push({ from: first.start, to: this.add(`${MARK.cycle};\n`), note })
      return false
    }
    // A package's templates, such as a design system's, know nothing of the app's helpers.
    if (inPackage ? this.packages?.isFile(file) : isInstalled(this.root, file)) return false
    if (this.chunks.length > MAX_CHUNKS && this.files.has(file)) {
      const message = `The page is too large to check "${shortName(file)}" once more, with this data.`
      this.note('unknown-code', message, offset)
      return false
    }
    const found = this.load(file)
    if (!found) {
      if (!isOptional)
        this.note(
          'missing-template',
          `There is no template "${shortName(file, inPackage)}" in the views folder.`,
          offset,
        )
      return false
    }
    this.files.add(file)
    if ('message' in found) {
      this.notes.push(found)
      return false
    }
    this.#open.push({ file, start: this.add('') })
    this.later(() => write(found.tree), found)()
    this.#open.pop()
    return true
  }

  /** Keeps a part of the current template, such as a block, to be written inside another. */
  later<A extends unknown[]>(
    write: (...args: A) => void,
    template = this.template,
  ): (...args: A) => void {
    const open = [...this.#open]
    return (...args) => {
      const [outer, outerOpen] = [this.template, this.#open.splice(0, Infinity, ...open)]
      this.template = template
      write(...args)
      this.template = outer
      this.#open.splice(0, Infinity, ...outerOpen)
    }
  }

  finish(): string {
    let start = 0
    for (const chunk of this.chunks) {
      chunk.start = start
      start += chunk.code.length
    }
    return this.chunks.map(({ code }) => code).join('')
  }

  /** Whether the code has this word, which is known without compiling it. */
  hasWord(word: string): boolean {
    return this.chunks.some(({ code }) => containsWord(code, word))
  }

  /** The index of the chunk that has a position of the finished code. */
  indexAt(position: number): number {
    let [low, high] = [0, this.chunks.length - 1]
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if ((this.chunks[middle]?.start ?? 0) <= position) low = middle
      else high = middle - 1
    }
    return low
  }

  placeAt(position: number): Place | undefined {
    const { place, isCopy, start = 0 } = this.chunks[this.indexAt(position)] ?? {}
    return place && isCopy ? { ...place, offset: place.offset + position - start } : place
  }

  /** The stretch of a template that the code from `start` to `end` stands for. */
  rangeAt(start: number, end: number): Place | undefined {
    const first = this.placeAt(start)
    if (!first) return undefined
    let index = this.indexAt(end - 1)
    while (this.chunks[index]?.place?.file !== first.file) index--
    const { place, code, isCopy, start: from } = this.chunks[index] as Required<Chunk>
    // Generated code often spells a name as the template does, as for a member in Nunjucks.
    const isSpelt = isCopy || place.text.startsWith(code, place.offset)
    const last = isSpelt ? place.offset + Math.min(end - from, code.length) : endOf(place)
    if (last <= first.offset) return first
    const isCutShort = end > from + code.length
    return { ...first, end: isCutShort ? withBrackets(place.text, first.offset, last) : last }
  }

  /** TypeScript's parser forgives much that Node refuses, so Node judges. Nothing is run. */
  checkSyntax(): void {
    const code = this.finish()
    const errorAs = (kind: string) => {
      try {
        return void new vm.Script(`(${kind} () {{\n${code}\n}})`, { filename: 'template' })
      } catch (error) {
        return error as Error
      }
    }
    const asAsync = errorAs('async function')
    // `await` is an ordinary name in a template that is not async.
    if (!asAsync || !errorAs('function')) return
    if (asAsync instanceof RangeError) throw asAsync
    const [where = '', , carets = ''] = (asAsync.stack ?? '').split('\n')
    const line = Number(where.split(':')[1]) - 1
    const position = offsetFinder(code, /\r\n|[\r\n\u2028\u2029]/g)(line, carets.indexOf('^') + 1)
    const last = this.chunks.slice(0, this.indexAt(position) + 1).findLast(({ place }) => place)
    const offset =
      this.placeAt(position)?.offset ?? (last?.place ? last.place.offset + last.code.length : 0)
    throw new Fault(this.#syntaxProblem(asAsync.message, code, position), offset)
  }

  /** Node's message, unless that speaks of code that the template does not have. */
  #syntaxProblem(message: string, code: string, position: number): string {
    if (position >= code.length) return 'a bracket or brace is left open, or closed once too often'
    if (this.placeAt(position) && !/\$\$[a-z_]/.test(message))
      // Node misses the bracket of the call that prints the tag.
      return message.startsWith('missing ) after')
        ? 'an operator, a comma or a closing bracket is missing after this'
        : message
    return /^;?\$\$/.test(code.slice(position))
      ? 'the code before this is incomplete, or nothing may be printed after it'
      : 'the code before this is incomplete, or its brackets do not match'
  }
}
