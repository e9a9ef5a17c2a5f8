import ts from 'typescript'
import { groupBy } from '../collections.js'
import { isInside } from '../folders.js'
import { MARK } from '../markers.js'
import type { Code, Note, Place } from '../notes.js'
import {
  declaredBy,
  descendants,
  isAssignedTo,
  isCaught,
  isNamed,
  ownNodes,
  unwrap,
} from '../syntax.js'
import { embeddedEndings } from './endings.js'
import type { Reader } from './engine.js'
import { Script } from './script.js'

/** An engine whose tags hold JavaScript, and whose includes are calls. */
export interface Embedded {
  syntax: Reader['syntax']
  comment: Reader['comment']
  tags: [open: string, close: string]
  dataName: string
  /** Set where the engine refuses a path that leaves this folder. */
  root?: string
  /** Set where the keys of the data are variables: the names that are the engine's own. */
  provided?: string[]
  /** The name of the function that prints its argument. */
  printer?: string
  /** Writes the template's tags as the engine's compiler does. */
  translate(text: string, script: Script): void
  /** The functions that draw another template. */
  includes: Record<string, Include>
}

export interface Include {
  /** Undefined if the name stands for no file. */
  fileOf(name: string, from: string, isPage: boolean): string | undefined
  /** The other template gets this one as its `body`. */
  isLayout?: boolean
  /** The other template sees this one's variables. */
  isInline?: boolean
  /** Set where the other template gets only the data that it is passed: what to do about that. */
  withoutData?: string
  /** Whether the other template is drawn without `await`. If unset, it is drawn as this one is. */
  isSync?: boolean
}

/** How one template is drawn. */
interface Drawing {
  isPage: boolean
  /** It is sure not to be compiled as an async function. */
  isSync: boolean
}

interface Tree {
  code: Script
  calls: Call[]
  /** Each `await` outside the template's own functions. */
  awaits: Place[]
}

/** A call with arguments, of a function that the template does not define. Positions are in `code`. */
interface Call {
  name: string
  target: ts.TextRange
  data?: ts.TextRange
  /** Where the template has the first argument. */
  place: Place
  /** The texts that the first argument may be, or undefined if it is computed. */
  names?: string[]
  isCaught: boolean
}

/** Something to add to a template's code. */
interface Insertion {
  position: number
  write(script: Script<Tree>, drawing: Drawing): void
}

type Definitions = Map<string | undefined, ts.Node[]>

export function embeddedReader(engine: Embedded): Reader<Tree> {
  return {
    throwsOn: engine.provided ? 'name' : 'member',
    syntax: engine.syntax,
    comment: engine.comment,
    endings: (text) => embeddedEndings(text, engine.tags),
    parse(text, file) {
      const code = new Script({ file, text })
      engine.translate(text, code)
      code.checkSyntax()
      const source = ts.createSourceFile('t.js', code.finish(), ts.ScriptTarget.Latest, true)
      const nodes = descendants(source)
      const definitions = groupBy(nodes.filter(ts.isIdentifier), definedName)
      const calls = nodes
        .filter(ts.isCallExpression)
        .flatMap((call) => readCall(call, code, definitions) ?? [])
      const mayWait = text.includes('await') && !definitions.has('await')
      const awaits = (mayWait ? ownNodes(source).filter(isAwait) : []).flatMap(
        (node) => code.placeAt(node.getStart()) ?? [],
      )
      return { code, calls, awaits }
    },
    write(tree, script, isSync) {
      script.addFunction(engine.dataName, engine.provided, () =>
        writeBody(tree, engine, script, { isPage: true, isSync }),
      )
    },
  }
}

/** Outside an async function, the compiler reads `await (a)` as a call. */
function isAwait(node: ts.Node): boolean {
  if (ts.isCallExpression(node)) return isNamed(node.expression, 'await')
  return ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword
}

function awaitNote(place: Place): Note {
  const [keyword = ''] = /^await\s*/.exec(place.text.slice(place.offset)) ?? []
  const edits = [{ place: { ...place, end: place.offset + keyword.length }, text: '' }]
  const message =
    'This template is not rendered async, so it cannot use "await". Helpers need no await, since Condi waits for them.'
  return { code: 'syntax-error', message, place, fixes: [{ title: 'Remove the await', edits }] }
}

function readCall(
  call: ts.CallExpression,
  code: Script,
  definitions: Definitions,
): Call | undefined {
  const name = ts.isIdentifier(call.expression) ? call.expression.text : ''
  const [target, data] = call.arguments
  const place = target && code.placeAt(target.getStart())
  if (!place || name === '' || name === MARK.print || definitions.has(name)) return undefined
  const rangeOf = (node: ts.Node) => ({ pos: node.getStart(), end: node.end })
  return {
    name,
    target: rangeOf(target),
    data: data && rangeOf(data),
    place,
    names: namesOf(target, definitions),
    isCaught: isCaught(call),
  }
}

/** `include('row', data)` becomes `include('row', $$with($$data, data, function (it) { … }))`. */
function insertionsFor(call: Call, engine: Embedded): Insertion[] {
  const { name, target, data, place, names } = call
  const text = (position: number, added: string): Insertion => ({
    position,
    write: (script) => script.add(added),
  })
  if (name === engine.printer) return [text(target.pos, `${MARK.print}(`), text(target.end, ')')]
  const include = Object.hasOwn(engine.includes, name) && engine.includes[name]
  if (!include) return []

  const writeTargets = (script: Script<Tree>, outer: Drawing) => {
    const note = (code: Code, message: string) => script.note(code, message, place.offset)
    const drawing = { isPage: false, isSync: include.isSync ?? outer.isSync }
    const write = (tree: Tree) => writeBody(tree, engine, script, drawing)
    if (!names) note('computed-template', "The template's name is computed.")
    for (const one of names ?? []) {
      const file = include.fileOf(one, place.file, outer.isPage)
      script.add(names?.length === 1 ? '{' : `if (${MARK.any}()) {`)
      if (!file) note('computed-template', `"${one}" is defined in code, not in a file.`)
      else if (engine.root && !isInside(engine.root, file))
        note('missing-template', `"${one}" is outside the views folder.`)
      // An include inside `try` is how a template asks for an optional file.
      else script.include(file, place.offset, write, call.isCaught)
      script.add('}')
    }
  }
  const write: Insertion['write'] = (script, drawing) => {
    script.add(', ')
    const provided = include.isInline ? undefined : engine.provided
    script.addFunction(engine.dataName, provided, () => writeTargets(script, drawing))
    script.add(')')
  }
  const opening = `${MARK.with}(${inheritedBy(include, data !== undefined)}`
  const start = data ? text(data.pos, `${opening}, `) : text(target.end, `, ${opening}`)
  return [start, { position: (data ?? target).end, write }]
}

/** The code for the data that an included template gets besides what it is passed. */
function inheritedBy({ withoutData, isLayout }: Include, isPassedData: boolean): string {
  if (isLayout) return `${MARK.data}, { body: ${MARK.print}() }`
  if (!withoutData) return MARK.data
  return `${MARK.alone}(${JSON.stringify(withoutData)}${isPassedData ? '' : ', true'})`
}

function writeBody(
  { code, calls, awaits }: Tree,
  engine: Embedded,
  script: Script<Tree>,
  drawing: Drawing,
): void {
  if (drawing.isSync) script.notes.push(...awaits.map(awaitNote))
  const insertions = calls
    .flatMap((call) => insertionsFor(call, engine))
    .sort((a, b) => a.position - b.position)
  let next = 0
  for (const { code: text, place, isCopy, start } of code.chunks) {
    let from = 0
    const addUpTo = (to: number) => {
      if (place && isCopy) script.copy(text.slice(from, to), place.offset + from)
      else script.add(text.slice(from, to), place?.offset)
      from = to
    }
    for (
      let one = insertions[next];
      one && one.position <= start + text.length;
      one = insertions[++next]
    ) {
      addUpTo(one.position - start)
      one.write(script, drawing)
    }
    addUpTo(text.length)
  }
}

/** The variable's name, if it is declared or assigned here. */
function definedName(node: ts.Identifier): string | undefined {
  return declaredBy(node) || isAssignedTo(node) ? node.text : undefined
}

/** The names that an include may give, or undefined if it is computed. */
function namesOf(expression: ts.Node, definitions: Definitions): string[] | undefined {
  const node = unwrap(expression)
  if (ts.isStringLiteralLike(node)) return [node.text]
  if (ts.isConditionalExpression(node)) {
    const [first, second] = [node.whenTrue, node.whenFalse].map((one) => namesOf(one, definitions))
    return first && second && [...first, ...second]
  }
  const [only, ...others] = (ts.isIdentifier(node) && definitions.get(node.text)) || []
  const declaration = only?.parent
  const isConstant =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    others.length === 0 &&
    declaration.end <= node.pos
  return isConstant && declaration.initializer
    ? namesOf(declaration.initializer, definitions)
    : undefined
}
