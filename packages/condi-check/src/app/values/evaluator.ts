import path from 'node:path'
import ts from 'typescript'
import { groupBy } from '../../collections.js'
import {
  accessedName,
  calledName,
  descendants,
  isAccess,
  isFunction,
  literalOf,
  operatorOf,
  unwrap,
  writtenName,
  writtenObject,
} from '../../syntax.js'
import type { Project } from '../locate.js'
import { listOf, resultOf } from './calls.js'
import { declaredValue } from './declarations.js'
import { membersOf } from './members.js'
import { ownPath } from './paths.js'
import { References } from './references.js'
import {
  Frame,
  fromPattern,
  isAbsent,
  type Lazy,
  ofKind,
  patternsOf,
  textOf,
  textsOf,
  unknown,
  type Value,
  type Values,
} from './value.js'

// Recursive or heavily branching code is given up on as unknown.
const MAX_DEPTH = 80
const MAX_STEPS = 5000
const MAX_STEPS_IN_ALL = 25_000
const MAX_PAUSED = 5
const MAX_TEXTS = 1000

/**
 * Works out what an expression may be from the source alone. It leans on the compiler for names
 * and hardly for types, so that a JavaScript app without type packages is read as well as any.
 */
export class Evaluator implements Values {
  readonly top = new Frame()
  readonly references: References
  readonly nodes: ts.Node[]
  readonly methods: Values['methods']
  readonly decorators = new Map<string, Lazy>()
  readonly #calls: Map<string | undefined, ts.CallExpression[]>
  readonly #open: { node: ts.Node; frame: Frame }[] = []
  readonly #modules = new Map<string, ts.SourceFile | undefined>()
  readonly #writes = new Map<ts.Node, ts.Node[]>()
  #paused = 0
  #depth = 0
  #steps = 0
  /** The steps before the current lookup. */
  #start = 0

  constructor(readonly project: Project) {
    this.references = new References(project.checker)
    this.nodes = project.files.flatMap((file) => descendants(file))
    this.#calls = groupBy(this.nodes.filter(ts.isCallExpression), calledName)
    this.methods = groupBy(
      this.nodes.filter(ts.isClassElement),
      ({ name }) => name && writtenName(name),
    )
    for (const call of this.calls('decorate', 'decorateRequest', 'decorateReply')) {
      const [name, value] = this.argumentsOf(call, this.top)
      const text = textOf(name?.() ?? [])
      if (text === undefined || !value) continue
      const earlier = this.decorators.get(text)
      this.decorators.set(text, () => [...(earlier?.() ?? []), ...value()])
    }
    for (const write of this.nodes) {
      const target = writtenObject(write)
      for (const { node } of target ? ofKind(this.of(target, this.top), 'object') : [])
        this.#writes.set(node, [...this.writesTo(node), write])
    }
  }

  of(expression: ts.Node, frame: Frame): Value[] {
    const node = unwrap(expression)
    if (this.#open.some((open) => open.node === node && open.frame === frame)) return []
    if (this.#depth > MAX_DEPTH || ++this.#steps - this.#start > MAX_STEPS) return unknown(node)
    this.#open.push({ node, frame })
    const values = this.nested(() => this.#evaluate(node, frame))
    this.#open.pop()
    return values.length > 0 ? values : unknown(node)
  }

  nested<T>(work: () => T): T {
    this.#depth++
    try {
      return work()
    } finally {
      if (--this.#depth === 0) this.#start = this.#steps
    }
  }

  apart<T>(work: () => T): T | undefined {
    if (this.#paused >= MAX_PAUSED) return undefined
    const [open, depth, taken] = [this.#open.splice(0), this.#depth, this.#steps - this.#start]
    this.#depth = 0
    this.#start = this.#steps
    this.#paused++
    const result = work()
    this.#paused--
    this.#open.push(...open)
    this.#depth = depth
    this.#start = this.#steps - taken
    return result
  }

  budget(): () => boolean {
    const last = this.#steps + MAX_STEPS_IN_ALL
    return () => this.#steps > last
  }

  member(owners: Value[], name: string, at: ts.Node): Value[] {
    return membersOf(this, owners, name, at)
  }

  declared(node: ts.Node, frame: Frame): Value[] {
    // Two files may export a name from each other.
    if (this.#depth > MAX_DEPTH) return unknown(node)
    return this.nested(() => declaredValue(this, node, frame))
  }

  calls(...names: (string | undefined)[]): ts.CallExpression[] {
    return names.flatMap((name) => this.#calls.get(name) ?? [])
  }

  argumentsOf(call: ts.CallExpression | ts.NewExpression, frame: Frame): Lazy[] {
    const nodes = call.arguments ?? []
    return listOf(this, nodes, frame) ?? nodes.map((node) => () => this.of(node, frame))
  }

  option(options: Value[], name: string): Value[] {
    const found = options.flatMap((one) =>
      this.member([one], name, 'node' in one ? one.node : (this.nodes[0] as ts.Node)),
    )
    return found.filter((value) => value.kind !== 'literal' || value.value !== undefined)
  }

  texts(node: ts.Node, frame: Frame): string[] | undefined {
    const texts = textsOf(this.of(node, frame))
    if (texts) return texts
    const type = this.project.checker.getTypeAtLocation(node)
    return type.isStringLiteral() ? [type.value] : undefined
  }

  writesTo(object: ts.Node): ts.Node[] {
    return this.#writes.get(object) ?? []
  }

  ownModule(specifier: ts.StringLiteralLike): ts.SourceFile | undefined {
    const from = specifier.getSourceFile().fileName
    const key = `${path.dirname(from)}\0${specifier.text}`
    if (!this.#modules.has(key)) {
      const { program, checker, files, host } = this.project
      const resolved =
        checker.getSymbolAtLocation(specifier)?.valueDeclaration?.getSourceFile().fileName ??
        ts.resolveModuleName(specifier.text, from, program.getCompilerOptions(), host)
          .resolvedModule?.resolvedFileName
      this.#modules.set(
        key,
        files.find((file) => file.fileName === resolved),
      )
    }
    return this.#modules.get(key)
  }

  #evaluate(node: ts.Node, frame: Frame): Value[] {
    const literal = literalOf(node)
    if (literal) return [{ kind: 'literal', value: literal.value, written: node }]
    const location = ownPath(node)
    if (location) return [{ kind: 'literal', value: location }]
    if (isFunction(node)) return [{ kind: 'function', node, frame }]
    if (ts.isObjectLiteralExpression(node)) return [{ kind: 'object', node, frame }]
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return resultOf(this, node, frame)
    if (ts.isBinaryExpression(node)) return this.#binary(node, frame)
    if (node.kind === ts.SyntaxKind.ThisKeyword) return selfIn(frame)
    if (ts.isIdentifier(node)) {
      const declaration = this.references.declarationOf(node)
      return declaration ? declaredValue(this, declaration, frame) : []
    }
    if (isAccess(node)) {
      const name = ts.isElementAccessExpression(node)
        ? textOf(this.of(node.argumentExpression, frame))
        : accessedName(node)
      return name === undefined ? [] : this.member(this.of(node.expression, frame), name, node)
    }
    if (ts.isConditionalExpression(node)) {
      return [...this.of(node.whenTrue, frame), ...this.of(node.whenFalse, frame)]
    }
    if (ts.isArrayLiteralExpression(node)) {
      const items = listOf(this, node.elements, frame)
      return items ? [{ kind: 'list', items }] : []
    }
    if (ts.isTemplateExpression(node)) {
      const spans = node.templateSpans.flatMap(({ expression, literal }) => [
        patternsOf(this.of(expression, frame)),
        [literal.text],
      ])
      return joined([[node.head.text], ...spans], node)
    }
    return []
  }

  #binary(node: ts.BinaryExpression, frame: Frame): Value[] {
    const left = () => this.of(node.left, frame)
    const right = () => this.of(node.right, frame)
    switch (operatorOf(node)) {
      case '+':
        return joined([patternsOf(left()), patternsOf(right())], node)
      case '&&':
        return [{ kind: 'literal', value: false }, ...right()]
      case '||':
      case '??': {
        const given = left()
        const isSettled = given.every((value) => value.kind === 'literal' && value.value)
        return isSettled ? given : [...given.filter((value) => !isAbsent(value)), ...right()]
      }
      case '=':
      case '||=':
      case '??=':
      case ',':
        return right()
      default:
        return []
    }
  }
}

function selfIn({ node, outer, self }: Frame): Value[] {
  if (node && outer && (ts.isArrowFunction(node) || !isFunction(node))) return selfIn(outer)
  return self ? [self] : []
}

function joined(parts: string[][], node: ts.Node): Value[] {
  let texts = ['']
  for (const part of parts) {
    if (texts.length * part.length > MAX_TEXTS) return []
    texts = texts.flatMap((start) => part.map((end) => start + end))
  }
  return texts.map((text) => fromPattern(text, node))
}
