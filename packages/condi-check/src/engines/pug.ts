import path from 'node:path'
import { isAbsent } from '../app/values/value.js'
import { MARK } from '../markers.js'
import { Blocks } from './blocks.js'
import { pugCommenter } from './comments.js'
import { pugEndings } from './endings.js'
import { type Engine, foldersOf, loadPackage } from './engine.js'
import { Fault, offsetFinder, Script } from './script.js'

interface Pug {
  compile(text: string, options: object): unknown
}

/** A node of pug-parser's tree. Which fields it has depends on its type. */
interface Node {
  type: string
  line: number
  column: number
  name: string
  val: string | boolean
  nodes?: Node[]
  block?: Node | null
  attrs?: Node[]
  attributeBlocks?: Node[]
  file: Node & { path: string }
  mode: 'replace' | 'append' | 'prepend'
  buffer?: boolean
  call?: boolean
  args: string | null
  test: string
  expr: string
  obj: string
  key?: string | null
  consequent: Node
  alternate?: Node | null
}

export const pug: Engine = {
  name: 'Pug',
  packages: ['pug'],
  extensions: ['.pug'],
  open(settings) {
    const {
      app: { values, defaults },
      options,
      folders,
    } = settings
    const installed = loadPackage<Pug>(settings, 'pug')
    if (!installed) return undefined
    // Under Express, Pug takes its options from the locals.
    const inLocals =
      defaults.keys.get('basedir')?.sources.flatMap(({ node }) => values.of(node, values.top)) ?? []
    const bases = [
      ...foldersOf(values, [...values.option(options, 'basedir'), ...inLocals]).flatMap(
        (one) => one ?? [],
      ),
      ...folders,
    ]
    const fileOf = (name: string, from: string) => {
      const starts = name.startsWith('/') ? bases : [path.dirname(from)]
      return values.project.store.firstFile(...starts.map((start) => path.join(start, name.trim())))
    }
    const dataName = values.option(options, 'self').every(isAbsent) ? 'locals' : 'self'
    return {
      syntax: 'pug',
      endings: pugEndings,
      comment: pugCommenter((text, file) => parse(installed, text, file)),
      throwsOn: 'member',
      problem: values.option(options, 'plugins').length > 0 ? 'Pug has plugins' : undefined,
      parse(text, file) {
        const tree = parse(installed, text, file)
        const alone = new Script<Node>({ file, text })
        new PugWriter(alone, fileOf).page(tree)
        alone.checkSyntax()
        return tree
      },
      write(tree: Node, script: Script<Node>) {
        script.addFunction(dataName, ['block', 'attributes', 'pug'], () =>
          new PugWriter(script, fileOf).page(tree),
        )
      },
    }
  },
}

/** Stops Pug's compiler once it has the tree, before it reads other files or runs a filter. */
function parse(installed: Pug, text: string, filename: string): Node {
  try {
    const postParse = (tree: Node) => {
      throw { tree }
    }
    installed.compile(text, { filename, plugins: [{ postParse }] })
  } catch (thrown) {
    const {
      tree,
      msg,
      line = 1,
      column = 1,
    } = thrown as { tree?: Node; msg?: string; line?: number; column?: number }
    if (tree) return tree
    if (thrown instanceof RangeError) throw thrown
    throw new Fault(
      (msg ?? String(thrown)).replace(/^Syntax Error: /, '').split('\n')[0] ?? '',
      offsetFinder(text)(line, column),
    )
  }
  throw new Fault(
    'This version of Pug does not show how it parses a template.',
    0,
    'unknown-engine',
  )
}

/** Writes a page as Pug links it: one function, whose variables and mixins all its files share. */
class PugWriter {
  readonly #blocks: Blocks
  readonly #finders = new Map<string, ReturnType<typeof offsetFinder>>()

  constructor(
    private readonly script: Script<Node>,
    private readonly fileOf: (name: string, from: string) => string,
  ) {
    this.#blocks = new Blocks(script)
  }

  page(tree: Node): void {
    const [first, ...rest] = tree.nodes?.filter(({ type }) => !type.endsWith('Comment')) ?? []
    if (first?.type !== 'Extends') {
      this.#write(tree)
      return
    }
    this.#blocks.nextTemplate()
    this.#collect(rest)
    if (!this.#follow(first, (parent) => this.page(parent))) this.#blocks.placeRest()
  }

  /** The top level of a template that extends another. */
  #collect(nodes: Node[]): void {
    for (const node of nodes) {
      if (node.type === 'NamedBlock')
        this.#blocks.add(
          node.name,
          node.mode,
          this.script.later(() => this.#all(node.nodes)),
        )
      else if (node.type === 'Include')
        this.#follow(node, (tree) => this.#collect(tree.nodes ?? []))
      else this.#write(node)
    }
  }

  #follow({ file }: Node, write: (tree: Node) => void): boolean {
    const found = this.fileOf(file.path, this.script.template.file)
    return this.script.include(found, this.#offsetOf(file), write)
  }

  #offsetOf({ line, column }: Node): number {
    const { file, text } = this.script.template
    const finder = this.#finders.get(file) ?? offsetFinder(text)
    this.#finders.set(file, finder)
    return finder(line, column)
  }

  /** Pug gives only where a construct starts, and drops the indentation of code, so look for each line. */
  #code(node: Node, before: string, code: string, after: string, skip = /^/): void {
    const { script } = this
    const { text } = script.template
    let cursor = this.#offsetOf(node)
    cursor += skip.exec(text.slice(cursor, cursor + 200))?.[0].length ?? 0
    script.add(before)
    for (const [index, line] of code
      .split('\n')
      .map((one) => one.trim())
      .entries()) {
      const found = text.indexOf(line, cursor)
      if (index > 0) script.add('\n')
      if (found < 0) script.add(line, cursor)
      else script.copy(line, found)
      cursor = found < 0 ? cursor : found + line.length
    }
    script.add(after)
  }

  #all(nodes: Node[] = []): void {
    for (const node of nodes) this.#write(node)
  }

  #body(node: Node | null | undefined, before = '{\n'): void {
    this.script.add(before)
    this.#write(node)
    this.script.add('\n}\n')
  }

  #write(node: Node | null | undefined): void {
    const { script } = this
    switch (node?.type) {
      case 'Block':
        this.#all(node.nodes)
        break
      case 'NamedBlock':
        this.#blocks.place(node.name, () => this.#all(node.nodes))
        break
      case 'Include':
        this.#follow(node, (tree) => new PugWriter(script, this.fileOf).#inherit(this, tree))
        this.#write(node.block)
        break
      case 'Code':
        if (node.buffer) this.#code(node, `${MARK.print}(`, String(node.val), '\n);\n')
        else this.#code(node, '', String(node.val), '\n')
        if (node.block) this.#body(node.block)
        break
      case 'Conditional':
        this.#conditional(node)
        break
      case 'While':
        this.#code(node, 'while (', node.test, ')', /^while/)
        this.#body(node.block)
        break
      case 'Each':
      case 'EachOf': {
        const [before, after] = node.type === 'Each' ? [`${MARK.items}(`, '))'] : ['', ')']
        this.#code(node, `for (let ${node.val} of ${before}`, node.obj, after, /^.*?\b(in|of)\b/)
        this.#body(node.block, `{ let ${node.key ?? MARK.key} = ${MARK.any}();\n`)
        if (node.alternate) this.#body(node.alternate, `if (${MARK.any}()) {\n`)
        break
      }
      case 'Case':
        this.#code(node, 'switch (', node.expr, ')', /^case/)
        this.#body(node.block)
        break
      case 'When':
        if (node.expr === 'default') script.add('default:\n')
        else this.#code(node, 'case ', node.expr, ':\n', /^when/)
        this.#write(node.block)
        if (node.block) script.add('break;\n')
        break
      case 'Mixin':
        this.#mixin(node)
        break
      case 'InterpolatedTag':
        this.#code(node, `${MARK.print}(`, node.expr, ');\n')
        this.#element(node)
        break
      case 'Tag':
      case 'Text':
        script.add(`${MARK.print}();\n`)
        this.#element(node)
    }
  }

  /** An included template that extends another has blocks of its own. Any other shares the page's. */
  #inherit(page: PugWriter, tree: Node): void {
    if (tree.nodes?.some(({ type }) => type === 'Extends')) this.page(tree)
    else page.#write(tree)
  }

  #conditional(first: Node): void {
    let node: Node | null | undefined = first
    for (; node?.type === 'Conditional'; node = node.alternate) {
      const isUnless = this.script.template.text.startsWith('unless', this.#offsetOf(node))
      const before = `${node === first ? '' : 'else '}if (${isUnless ? '!' : ''}(`
      this.#code(
        node,
        before,
        isUnless ? node.test.slice(2, -1) : node.test,
        '))',
        /^(unless|(else )?if)/,
      )
      this.#body(node.consequent)
    }
    if (node) this.#body(node, 'else {\n')
  }

  #mixin(node: Node): void {
    const isComputed = node.name.startsWith('#')
    const name = `${MARK.mixin}${node.name.replace(/\W/g, '$$')}`
    if (!node.call) {
      this.script.add(`function ${name}(${node.args ?? ''})`)
      this.#body(node.block)
      return
    }
    this.script.add(isComputed ? MARK.any : name, this.#offsetOf(node))
    this.#code(node, '(', node.args ?? '', '\n);\n', /^[^(]*/)
    this.#element(node, `${MARK.any}(`)
  }

  #element({ attrs = [], attributeBlocks = [], block }: Node, use = `${MARK.print}(`): void {
    for (const one of attrs)
      if (typeof one.val === 'string') this.#code(one, use, one.val, '\n);\n', /^[^=]*/)
    for (const one of attributeBlocks)
      this.#code(one, use, String(one.val), '\n);\n', /^&attributes/)
    this.#write(block)
  }
}
