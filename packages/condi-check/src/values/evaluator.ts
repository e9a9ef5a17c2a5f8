import path from 'node:path'
import ts from 'typescript'
import type { Project } from '../project/load.js'
import {
  accessedName,
  descendants,
  isAccess,
  isFunction,
  literalOf,
  operatorOf,
  unwrap,
} from '../syntax.js'
import { listOf, resultOf } from './calls.js'
import { declaredValue } from './declarations.js'
import { memberOf } from './members.js'
import { overriddenMembers } from './overrides.js'
import { References } from './references.js'
import { Frame, isAbsent, type Lazy, textOf, textsOf, unknown, type Value } from './value.js'
import { writesByObject } from './writes.js'

// Recursive or heavily branching code is given up on as unknown.
const MAX_DEPTH = 60
const MAX_STEPS = 5000
const MAX_TEXTS = 1000

/**
 * Works out what an expression may be from the source alone. It leans on the compiler for names
 * and hardly for types, so that a JavaScript app without type packages is read as well as any.
 */
export class Evaluator {
  readonly top = new Frame()
  readonly references: References
  /** Every node of the app's own files. */
  readonly nodes: ts.Node[]
  /** What Fastify's `decorate`, `decorateRequest` and `decorateReply` were given. */
  readonly decorators = new Map<string, Lazy>()
  readonly #open: { node: ts.Node; frame: Frame }[] = []
  readonly #modules = new Map<string, ts.SourceFile | undefined>()
  #writes: Map<ts.Node, ts.Node[]> | undefined
  #overridden: Set<ts.Node> | undefined
  #steps = 0

  constructor(readonly project: Project) {
    this.references = new References(project.checker)
    this.nodes = project.files.flatMap((file) => descendants(file))
  }

  of(expression: ts.Node, frame: Frame): Value[] {
    const node = unwrap(expression)
    if (this.#open.length === 0) this.#steps = 0
    if (this.#open.some((open) => open.node === node && open.frame === frame)) return []
    if (this.#open.length > MAX_DEPTH || this.#steps++ > MAX_STEPS) return unknown(node)
    this.#open.push({ node, frame })
    const values = this.#evaluate(node, frame)
    this.#open.pop()
    return values.length > 0 ? values : unknown(node)
  }

  member(owners: Value[], name: string, at: ts.Node): Value[] {
    return owners.flatMap((owner) => memberOf(this, owner, name, at))
  }

  /** An option that is set, from an options object. */
  option(options: Value[], name: string, at: ts.Node): Value[] {
    return this.member(options, name, at).filter((value) => !isAbsent(value))
  }

  /** The texts that an expression may be; an enum member is known by its type. */
  texts(node: ts.Node, frame: Frame): string[] | undefined {
    const texts = textsOf(this.of(node, frame))
    if (texts) return texts
    const type = this.project.checker.getTypeAtLocation(node)
    return type.isStringLiteral() ? [type.value] : undefined
  }

  writesTo(object: ts.Node): ts.Node[] {
    this.#writes ??= writesByObject(this)
    return this.#writes.get(object) ?? []
  }

  isOverridden(member: ts.Node): boolean {
    this.#overridden ??= overriddenMembers(this.nodes, this.project.checker)
    return this.#overridden.has(member)
  }

  /** The file of the app that a specifier names. */
  ownModule(specifier: ts.StringLiteralLike): ts.SourceFile | undefined {
    const from = specifier.getSourceFile().fileName
    const key = `${path.dirname(from)}\0${specifier.text}`
    if (!this.#modules.has(key)) {
      const { program, checker, files } = this.project
      const resolved =
        checker.getSymbolAtLocation(specifier)?.valueDeclaration?.getSourceFile().fileName ??
        ts.resolveModuleName(specifier.text, from, program.getCompilerOptions(), ts.sys)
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
    if (literal) return [{ kind: 'literal', value: literal.value }]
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
        textsOf(this.of(expression, frame)),
        [literal.text],
      ])
      return joined([[node.head.text], ...spans])
    }
    return []
  }

  #binary(node: ts.BinaryExpression, frame: Frame): Value[] {
    const left = () => this.of(node.left, frame)
    const right = () => this.of(node.right, frame)
    switch (operatorOf(node)) {
      case '+':
        return joined([textsOf(left()), textsOf(right())])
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

function selfIn({ callee }: Frame): Value[] {
  if (callee && ts.isArrowFunction(callee.node)) return selfIn(callee.frame)
  return callee?.self ? [callee.self] : []
}

function joined(parts: (string[] | undefined)[]): Value[] {
  let texts = ['']
  for (const part of parts) {
    if (!part || texts.length * part.length > MAX_TEXTS) return []
    texts = texts.flatMap((start) => part.map((end) => start + end))
  }
  return texts.map((value) => ({ kind: 'literal', value }))
}
