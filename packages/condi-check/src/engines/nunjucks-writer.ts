import { MARK } from '../markers.js'
import { Blocks } from './blocks.js'
import { isVariableName, type Script } from './script.js'

type Child =
  | 'target'
  | 'val'
  | 'name'
  | 'args'
  | 'cond'
  | 'body'
  | 'arr'
  | 'template'
  | 'left'
  | 'right'
  | 'expr'
  | 'key'
  | 'names'

/** A node of Nunjucks' tree. Which fields it has depends on its type. */
interface Node extends Record<Child, Node> {
  typename: string
  lineno: number
  colno: number
  value: unknown
  children: Node[]
  else_?: Node | null
  default?: Node
  targets: Node[]
  cases: Node[]
  ops: (Node & { type: string })[]
  withContext?: boolean
  ignoreMissing?: boolean
  findAll(nodeClass: unknown): Node[]
}

export interface Tree {
  root: Node
  offsetOf(line: number, column: number): number
}

const OPERATORS: Record<string, string> = {
  Or: '||',
  And: '&&',
  Add: '+',
  Concat: '+',
  Sub: '-',
  Mul: '*',
  Div: '/',
  FloorDiv: '/',
  Mod: '%',
  Pow: '*',
}
const PREFIXES: Record<string, string> = { Not: '!', Neg: ' -', Pos: ' +' }
const BRACKETS: Record<string, string> = { Group: '()', Array: '[]', Dict: '{}' }
/** The filters that stand in for a missing value. */
const DEFAULTS = ['default', 'd']
const NO_CONTEXT =
  'An imported macro has no helpers. Import it "with context", or call registerCondi from condi/nunjucks.'

function variable({ value }: Node): string {
  return isVariableName(String(value))
    ? String(value)
    : `${MARK.renamed}${String(value).replace(/\W/g, '_')}`
}

/** Translates a page, its parents, includes and imports into JavaScript. */
export class NunjucksWriter {
  readonly #blocks: Blocks
  #tree!: Tree
  /** The template extends another, so its blocks are drawn there. */
  #isChild = false

  constructor(
    private readonly script: Script<Tree>,
    private readonly fileOf: (name: string, from: string) => string | undefined,
    private readonly macrosHaveHelpers: boolean,
  ) {
    this.#blocks = new Blocks(script)
  }

  page(tree: Tree): void {
    const parent = tree.root.children.find(({ typename }) => typename === 'Extends')
    this.#tree = tree
    this.#isChild = parent !== undefined
    this.#blocks.nextTemplate()
    this.#write(tree.root)
    if (parent && !this.#follow(parent, (found) => this.page(found))) this.#blocks.placeRest()
  }

  #at({ lineno, colno }: Node): number {
    return this.#tree.offsetOf(lineno + 1, colno + 1)
  }

  /** Adds code, and the translation of each node in between. */
  #emit(...parts: (string | Node | Node[] | null | undefined)[]): void {
    for (const part of parts) {
      if (typeof part === 'string') this.script.add(part)
      else if (Array.isArray(part)) this.script.list(part, (node) => this.#write(node))
      else if (part) this.#write(part)
    }
  }

  #follow({ template, ignoreMissing }: Node, write: (tree: Tree) => void): boolean {
    const { script } = this
    const isWritten = template.typename === 'Literal'
    const file = isWritten ? this.fileOf(String(template.value), script.template.file) : undefined
    if (file) return script.include(file, this.#at(template), write, Boolean(ignoreMissing))
    this.#emit(`${MARK.print}(`, template, ');\n')
    script.note(
      'computed-template',
      isWritten ? 'The template may come from another loader.' : "The template's name is computed.",
      this.#at(template),
    )
    return false
  }

  /** An include or import, which has blocks and variables of its own. */
  #other(node: Node): void {
    const writer = new NunjucksWriter(this.script, this.fileOf, this.macrosHaveHelpers)
    const isCutOff = node.typename !== 'Include' && !node.withContext
    const data = !isCutOff
      ? MARK.data
      : this.macrosHaveHelpers
        ? MARK.helpers
        : `${MARK.without}(${JSON.stringify(NO_CONTEXT)})`
    this.#emit(`${MARK.with}(${data}, `)
    this.script.addFunction(MARK.context, isCutOff ? [] : undefined, () =>
      this.#follow(node, (tree) => writer.page(tree)),
    )
    this.#emit(');\n')
  }

  #block({ name, body }: Node): void {
    const tree = this.#tree
    const write = this.script.later(() => {
      const outer = [this.#tree, this.#isChild] as const
      ;[this.#tree, this.#isChild] = [tree, false]
      this.#emit('(function () {\n', body, '})();\n')
      ;[this.#tree, this.#isChild] = outer
    })
    const keepsParent = body.findAll(name.constructor).some(({ value }) => value === 'super')
    if (this.#isChild)
      this.#blocks.add(String(name.value), keepsParent ? 'append' : 'replace', write)
    else this.#blocks.place(String(name.value), write)
  }

  #macro({ typename, name, args, body }: Node): void {
    const pairs = args.children.flatMap((arg) => (arg.typename === 'Symbol' ? [] : arg.children))
    const names = [
      ...args.children.filter((arg) => arg.typename === 'Symbol'),
      ...pairs.map(({ key }) => key),
    ]
    this.#emit(
      `function ${typename === 'Macro' ? variable(name) : ''}(${names.map(variable).join(', ')}) {\n`,
    )
    this.#emit(
      `${MARK.any}(`,
      pairs.map(({ value }) => value as Node),
      ');\n',
      body,
      `return ${MARK.any}() }\n`,
    )
  }

  #write(node: Node): void {
    const { script } = this
    const { typename } = node
    const [operator, prefix, brackets] = [
      OPERATORS[typename],
      PREFIXES[typename],
      BRACKETS[typename],
    ]
    if (operator) this.#emit(node.left, ` ${operator} `, node.right)
    else if (prefix) this.#emit(prefix, node.target)
    else if (brackets) this.#emit(brackets[0], node.children, brackets[1])
    else if (typename === 'Symbol') script.add(variable(node), this.#at(node))
    else if (!this.#statement(node)) this.#expression(node)
  }

  #statement(node: Node): boolean {
    switch (node.typename) {
      case 'Root':
      case 'NodeList':
        for (const child of node.children) this.#write(child)
        return true
      case 'Output':
        this.#emit(
          `${MARK.print}(`,
          node.children.filter(({ typename }) => typename !== 'TemplateData'),
          ');\n',
        )
        return true
      case 'If':
      case 'IfAsync': {
        let branch: Node | null | undefined = node
        for (; branch?.typename === node.typename; branch = branch.else_)
          this.#emit('if (', branch.cond, ') {\n', branch.body, '} else ')
        this.#emit('{\n', branch, '}\n')
        return true
      }
      case 'For':
      case 'AsyncEach':
      case 'AsyncAll': {
        const isPair = node.name.typename === 'Array'
        const names = isPair
          ? `[${node.name.children.map(variable).join(', ')}]`
          : variable(node.name)
        this.#emit(
          `for (const ${names} of ${isPair ? MARK.read : MARK.items}(`,
          node.arr,
          ')) {\n',
          node.body,
          '}\n',
        )
        if (node.else_) this.#emit(`if (${MARK.any}()) {\n`, node.else_, '}\n')
        return true
      }
      case 'Switch':
        this.#emit('switch (', node.expr, ') {\n')
        for (const { cond, body } of node.cases)
          this.#emit('case ', cond, ':\n', body, body.children.length > 0 ? 'break;\n' : '')
        this.#emit('default:\n', node.default, '}\n')
        return true
      case 'Set':
        for (const target of node.targets)
          this.#emit(`var ${variable(target)} = `, (node.value as Node | null) ?? node.body, ';\n')
        return true
      case 'CustomTag':
        for (const target of node.targets) this.#emit(`var ${variable(target)} = ${MARK.any}();\n`)
        if (!/^end/.test(String(node.value))) {
          const problem = `The tag "${node.value}" is none of Nunjucks' own, so its arguments are not checked.`
          this.script.note('unknown-engine', problem, this.#at(node))
        }
        return true
      case 'Macro':
        this.#macro(node)
        return true
      case 'Block':
        this.#block(node)
        return true
      case 'Extends':
        // Inside a condition, it may or may not hold.
        if (!this.#isChild)
          this.script.note(
            'computed-template',
            'The template extends another only at times.',
            this.#at(node),
          )
        return true
      case 'FromImport':
        for (const one of node.names.children) {
          // A macro's calls are found by its name, so a new name counts as a use of the old one.
          if (one.typename === 'Pair')
            this.#emit(`var ${variable(one.value as Node)} = ${MARK.any}().`, one.key, ';\n')
          else this.#emit(`var ${variable(one)} = ${MARK.any}();\n`)
        }
        break
      case 'Import':
        this.#emit(`var ${variable(node.target)} = ${MARK.any}();\n`)
        break
      case 'Include':
        break
      default:
        return false
    }
    this.#other(node)
    return true
  }

  #expression(node: Node): void {
    const { script } = this
    switch (node.typename) {
      case 'Literal':
        script.add(
          node.value instanceof RegExp ? `${MARK.any}()` : `(${JSON.stringify(node.value)})`,
          this.#at(node),
        )
        break
      case 'Pair':
        this.#emit(`${JSON.stringify(String(node.key.value))}: `, node.value as Node)
        break
      case 'KeywordArgs':
        this.#emit(
          `...${MARK.any}(`,
          node.children.map(({ value }) => value as Node),
          ')',
        )
        break
      case 'LookupVal': {
        const name =
          node.val.typename === 'Literal' && typeof node.val.value === 'string' && node.val.value
        if (name) this.#write(node.target)
        if (name) script.addMember(name, this.#at(node.val))
        else this.#emit(node.target, '[', node.val, ']')
        break
      }
      case 'FunCall':
        this.#emit(node.name, '(', node.args.children, ')')
        break
      case 'Filter': {
        // What is piped into a filter is meant as a value. Its other arguments may be functions.
        const [subject, ...others] = node.args.children
        const [open, close] = DEFAULTS.includes(String(node.name.value)) ? ['(', ') ?? ""'] : []
        this.#emit(`${MARK.any}(${MARK.read}(`, open, subject, close, '), ', others, ')')
        break
      }
      case 'InlineIf':
        this.#emit('(', node.cond, ' ? ', node.body, ' : ', node.else_ ?? '""', ')')
        break
      case 'Compare':
        this.#write(node.expr)
        for (const { type, expr } of node.ops) this.#emit(` ${type} `, expr)
        break
      case 'In':
        this.#emit(`${MARK.read}(`, node.left, ', ', node.right, ')')
        break
      case 'Is': {
        const test = String(node.right.name?.value ?? node.right.value)
        const comparison = {
          defined: '!== "undefined"',
          undefined: '=== "undefined"',
          callable: '=== "function"',
        }[test]
        if (comparison) this.#emit('(typeof (', node.left, `) ${comparison})`)
        else this.#emit(`${MARK.read}(`, node.left, ', ', node.right.args?.children, ')')
        break
      }
      case 'Caller':
        this.#macro(node)
        break
      case 'Capture':
        this.#emit('(function () {\n', node.body, `return ${MARK.any}() })()`)
        break
      default:
        script.add(`${MARK.any}()`)
    }
  }
}
