import path from 'node:path'
import type { Helper } from '../app/model.js'
import { MARK } from '../markers.js'
import type { Script } from './script.js'

/** A node of Handlebars' tree. Which fields it has depends on its type. */
interface Node {
  type: string
  loc: { start: { line: number; column: number } }
  body: Node[]
  blockParams?: string[]
  path: Node
  name: Node
  params: Node[]
  hash?: { pairs: { key: string; value: Node }[] }
  program?: Node
  inverse?: Node
  original: unknown
  parts?: string[]
  depth: number
  data: boolean
}

export interface Tree {
  root: Node
  offsetOf(line: number, column: number): number
}

/** What the app has registered with Handlebars. */
export interface Environment {
  globals: Set<string>
  /** Whether a global helper leaves `this` as it is in its block. */
  keepsContext(global: string): boolean
  /** Whether a global helper is known not to call its arguments. */
  onlyReads(global: string): boolean
  /** A name that a row lacks may still be found: as an unknown global helper, or further out. */
  looksFurther: 'globals' | 'contexts' | undefined
  partials: Map<string, string>
  /** Where a partial that has no file belongs. Undefined if the app has partials that are not known. */
  partialsFolder: string | undefined
  helpers: Map<string, Helper[]>
  hasCondi: boolean
}

/** What `this` is: the template's data, a row of it, or what a block helper of the app gives. */
interface Context {
  kind: 'data' | 'row' | 'unknown'
  code: string
  /** What `../` is. */
  outer?: Context
  blockParams: Map<string, string>
}

const NO_FALLBACK =
  'Here Handlebars looks at the row alone. Call registerCondi from condi/handlebars, or start the name with @root.'
const UNKNOWN: Context = { kind: 'unknown', code: `${MARK.any}()`, blockParams: new Map() }

/** Translates a page and its partials into JavaScript, with a variable for each context. */
export class HandlebarsWriter {
  readonly #inlinePartials = new Map<string, (context: Context) => void>()
  #tree!: Tree
  #variables = 0

  constructor(
    private readonly script: Script<Tree>,
    private readonly environment: Environment,
  ) {}

  page(tree: Tree): void {
    this.script.add(`const ${MARK.root} = ${MARK.data};\n`)
    this.#template(tree, tree.root, { kind: 'data', code: MARK.root, blockParams: new Map() })
  }

  #template(tree: Tree, program: Node | undefined, context: Context): void {
    const outer = this.#tree
    this.#tree = tree
    this.#program(program, context)
    this.#tree = outer
  }

  #at({ loc: { start } }: Node): number {
    return this.#tree.offsetOf(start.line, start.column + 1)
  }

  #defineInlinePartials(program: Node | undefined): void {
    const tree = this.#tree
    for (const { params, program: body } of program?.body.filter(
      ({ type }) => type === 'DecoratorBlock',
    ) ?? [])
      this.#inlinePartials.set(
        String(params[0]?.original),
        this.script.later((context: Context) => this.#template(tree, body, context)),
      )
  }

  #program(program: Node | undefined, context: Context): void {
    this.#defineInlinePartials(program)
    for (const node of program?.body ?? []) {
      if (node.type === 'MustacheStatement')
        this.#wrap(`${MARK.print}(`, () => this.#call(node, context), ');\n')
      else if (node.type === 'BlockStatement') this.#block(node, context)
      else if (node.type.startsWith('Partial')) this.#partial(node, context)
    }
  }

  #wrap(before: string, write: () => void, after: string): void {
    this.script.add(before)
    write()
    this.script.add(after)
  }

  /** The name of the helper that a path stands for, if it is a single word. */
  #word({ parts, original }: Node, context: Context): string | undefined {
    const word = String(original)
    return (!parts || parts.join() === word) && !context.blockParams.has(word) ? word : undefined
  }

  /** The context that a path starts at, and the names that it reads from there. */
  #resolve(node: Node, context: Context): { start: Context; names: string[]; isPlain?: boolean } {
    const names = node.parts ?? [String(node.original)]
    const [first = '', ...rest] = names
    if (node.data)
      return first === 'root'
        ? { start: { ...UNKNOWN, kind: 'data', code: MARK.root }, names: rest }
        : { start: UNKNOWN, names }
    const isPlain = !/^(\.|this\b)/.test(String(node.original))
    const code = isPlain && context.blockParams.get(first)
    if (code) return { start: { ...UNKNOWN, kind: 'row', code }, names: rest }
    let start = context
    for (let depth = node.depth; depth > 0; depth--) start = start.outer ?? UNKNOWN
    return { start, names, isPlain }
  }

  #path(node: Node, context: Context, isCalled = false): void {
    const { script, environment } = this
    const { start, names, isPlain } = this.#resolve(node, context)
    let offset = this.#at(node)
    const member = (name: string) => {
      offset = Math.max(offset, script.template.text.indexOf(name, offset))
      script.addMember(name, offset)
      offset += name.length
    }
    const [first = '', ...rest] = names
    const isRow = start.kind === 'row' && environment.looksFurther !== 'contexts'
    const mayBeHelper = isCalled
      ? rest.join() === 'why' || rest.length === 0
      : isRow && environment.helpers.has(first)
    if (isPlain && start.kind !== 'data' && mayBeHelper) {
      const hasFallback = !isCalled || environment.hasCondi || !isRow
      script.add(`${isCalled ? '' : `${MARK.any}(`}${MARK.row}(${start.code}, `)
      script.add(
        hasFallback ? MARK.root : `${MARK.without}(${JSON.stringify(NO_FALLBACK)})`,
        offset,
      )
      member(first)
      script.add(
        `, ${JSON.stringify(`Write @root.${first} for the helper, or this.${first} for the row's own.`)})${isCalled ? '' : ')'}`,
      )
      rest.forEach(member)
    } else {
      const isVague = isPlain && start.kind === 'row' && environment.looksFurther
      script.add(isVague ? UNKNOWN.code : start.code, offset)
      names.forEach(member)
    }
  }

  #argument(node: Node, context: Context): void {
    if (node.type === 'SubExpression') this.#call(node, context)
    else if (node.type === 'PathExpression') this.#path(node, context)
    else this.script.add(JSON.stringify(node.original) ?? 'undefined', this.#at(node))
  }

  /** `{{name …}}` or `(name …)`. */
  #call(node: Node, context: Context): void {
    const { script } = this
    const { path: callee, params, hash } = node
    const word = this.#word(callee, context) ?? ''
    const hashValues = hash?.pairs.map(({ value }) => value) ?? []
    const isCalled = node.type === 'SubExpression' || hash !== undefined
    const list = (nodes: Node[]) => script.list(nodes, (one) => this.#argument(one, context))
    if (
      callee.type === 'SubExpression' ||
      this.environment.globals.has(word) ||
      ['lookup', 'log', 'if', 'unless'].includes(word)
    ) {
      const reads =
        word === 'lookup' ||
        (this.environment.globals.has(word) && this.environment.onlyReads(word))
      this.#wrap(
        reads ? `${MARK.read}(` : `${MARK.any}(`,
        () => list([...params, ...hashValues]),
        ')',
      )
    } else if (
      params.length > 0 ||
      (isCalled && this.#resolve(callee, context).start.kind === 'data')
    ) {
      this.#path(callee, context, true)
      this.#wrap('(', () => list(params), ')')
    } else {
      // registerCondi lets a tag of one word find a helper too, but not an argument such as that of `if`.
      const fallsBack =
        isCalled || (this.environment.hasCondi && this.environment.helpers.has(word))
      this.#wrap(
        `${MARK.value}(`,
        () => this.#path(callee, context, fallsBack),
        isCalled ? ', true)' : ')',
      )
    }
  }

  #block(node: Node, context: Context): void {
    const { script, environment } = this
    const {
      path: callee,
      params: [subject],
      program,
      inverse,
    } = node
    const word = this.#word(callee, context) ?? ''
    const isBuiltIn = subject && ['if', 'unless', 'each', 'with'].includes(word)
    const value = () =>
      isBuiltIn
        ? this.#wrap(`${MARK.value}(`, () => this.#argument(subject, context), ')')
        : this.#call(node, context)
    const isPredicate = environment.helpers.get(word)?.every((helper) => helper.isPredicate)
    const variable = `${MARK.self}${++this.#variables}`
    const [own, ...others] = program?.blockParams ?? []
    const blockParams = new Map([
      ...context.blockParams,
      ...others.map((name): [string, string] => [name, UNKNOWN.code]),
    ])
    if (own) blockParams.set(own, variable)
    let inner: Context = { kind: 'row', code: variable, outer: context, blockParams }
    if (isBuiltIn && word === 'each') {
      this.#wrap(`for (const ${variable} of ${MARK.items}(`, value, ')) {\n')
    } else if (isBuiltIn && word === 'with') {
      const same = this.#sameContext(subject, context)
      if (same) inner = { ...inner, kind: same.kind }
      this.#wrap(
        `const ${variable} = `,
        same ? () => script.add(same.code) : value,
        `;\nif (${variable}) {\n`,
      )
    } else {
      this.#wrap(
        word === 'unless' ? 'if (!' : 'if (',
        value,
        `) { const ${variable} = ${MARK.any}();\n`,
      )
      const isSame =
        isBuiltIn || (environment.globals.has(word) ? environment.keepsContext(word) : isPredicate)
      inner = isSame ? { ...context, blockParams } : { ...UNKNOWN, blockParams }
    }
    this.#program(program, inner)
    if (inverse)
      script.add(isBuiltIn && word === 'each' ? `} if (${MARK.any}()) {\n` : '} else {\n')
    this.#program(inverse, context)
    script.add('}\n')
  }

  /** For `this`, `..` and `@root`. */
  #sameContext(node: Node, context: Context): Context | undefined {
    const found = node.type === 'PathExpression' ? this.#resolve(node, context) : undefined
    return found?.names.length === 0 ? found.start : undefined
  }

  #partial(node: Node, context: Context): void {
    const { script } = this
    const {
      params: [subject],
      hash,
      program,
    } = node
    const given = subject ? this.#sameContext(subject, context) : context
    const inner: Context = {
      kind: given?.kind ?? 'row',
      code: `${MARK.self}${++this.#variables}`,
      blockParams: new Map(),
    }
    const source = () =>
      given || !subject ? script.add(given?.code ?? '') : this.#argument(subject, context)
    const pairs = () =>
      script.list(hash?.pairs ?? [], ({ key, value }) =>
        this.#wrap(`${JSON.stringify(key)}: `, () => this.#argument(value, context), ''),
      )
    // What `{{> @partial-block}}` draws is checked where it is written.
    this.#defineInlinePartials(program)
    if (inner.kind === 'data') {
      this.#wrap(`${MARK.with}(`, source, ', {')
      this.#wrap('', pairs, '}, ')
      script.addFunction(inner.code, undefined, () => this.#draw(node, inner))
      script.add(');\n')
    } else {
      this.#wrap(
        `const ${inner.code} = ${hash ? `{ ...${MARK.value}(` : ''}`,
        source,
        hash ? '), ' : ';\n',
      )
      if (hash) this.#wrap('', pairs, '};\n')
      for (const { key } of hash?.pairs ?? [])
        inner.blockParams.set(key, `${inner.code}[${JSON.stringify(key)}]`)
      this.#draw(node, inner)
    }
    this.#program(
      program,
      hash || subject ? { ...UNKNOWN, blockParams: context.blockParams } : context,
    )
  }

  #draw({ name: target, program }: Node, context: Context): void {
    const { script } = this
    const { partials, partialsFolder } = this.environment
    const name = String(target.original)
    const inline = this.#inlinePartials.get(name)
    if (inline) {
      // It may draw itself, which is checked once.
      this.#inlinePartials.set(name, () => {})
      inline(context)
      this.#inlinePartials.set(name, inline)
    } else if (name !== '@partial-block') {
      const file = partials.get(name) ?? (partialsFolder && path.join(partialsFolder, name))
      if (target.type === 'SubExpression')
        script.note('computed-template', "The template's name is computed.", this.#at(target))
      else if (file)
        script.include(
          file,
          this.#at(target),
          (tree) => this.#template(tree, tree.root, context),
          program !== undefined,
        )
      else if (!program)
        script.note('computed-template', `"${name}" may be registered in code.`, this.#at(target))
    }
  }
}
