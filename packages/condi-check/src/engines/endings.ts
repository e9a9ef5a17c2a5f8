// For completion: what would make a template whole, if it broke off after a name inside a tag.
// These are guesses. The engine's parser says which of them is right.
import { endOf, type Place, textAt } from '../notes.js'

export type Tags = readonly [open: string, close: string]

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }
const CODE_PARTS =
  /\/\/.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\.|(?!\1)[^\\\n])*\1|\b(?:if|for|while|switch)\s*\(|[()[\]{}]|`/g
// What `a ? b` and `for (;b` lack besides their brackets.
const MISSING_PARTS = ['', ' : 0', ';']
const LINES_OF_ONE_PUG_TAG = 20

/** Closes the brackets that a piece of code leaves open, and gives `if (` its body. */
function closersOf(code: string): string {
  const open: string[] = []
  for (const [part] of code.matchAll(CODE_PARTS)) {
    if (/^[)\]}]$/.test(part)) open.pop()
    else if (/^[a-z]/.test(part)) open.push(') {}')
    else if (part === '`') open.push(part)
    else if (CLOSERS[part]) open.push(CLOSERS[part])
  }
  return open.reverse().join('')
}

/** The same for an engine whose tags hold no statements. */
function bracketsOf(code = ''): string {
  return closersOf(code).replaceAll(' {}', '')
}

/** The insides of a text's tags. The last one may be unfinished. */
function insidesOf(text: string, [open, close]: Tags): string[] {
  const [, ...rest] = text.split(open)
  return rest.map((piece) => piece.split(close)[0] ?? '')
}

/** The blocks that are still open, innermost first. Each match names one that starts or ends. */
function openBlocks(marks: (RegExpExecArray | null)[]): string[] {
  const open: string[] = []
  for (const mark of marks) {
    if (mark?.groups?.end) open.pop()
    else if (mark?.groups?.name) open.push(mark.groups.name)
  }
  return open.reverse()
}

export function embeddedEndings(text: string, tags: Tags): string[] {
  const insides = insidesOf(text, tags).filter((inside) => !/^[#%]/.test(inside))
  const inTag = closersOf(insides.at(-1) ?? '')
  const inAll = closersOf(insides.join('\n'))
  const [open, close] = tags
  return MISSING_PARTS.flatMap((part) => [
    `${part}${inTag} ${close}${open} ${inAll.slice(inTag.length)} ${close}`,
    `${part}${inAll} ${close}`,
  ])
}

export function pugEndings(text: string): string[] {
  const lines = text.split('\n').slice(-LINES_OF_ONE_PUG_TAG)
  const closers = lines.map((_, index) => closersOf(lines.slice(-index - 1).join('\n')))
  const endings = [...new Set(closers)].flatMap((one) => MISSING_PARTS.map((part) => part + one))
  // A loop, a `case` or a mixin needs a body, and each takes a comment as one.
  const indent = /^[ \t]*/.exec(lines.at(-1) ?? '')?.[0]
  const body = `\n${indent}${/^\t/m.test(text) ? '\t' : ' '}//-`
  return [...endings, ...endings.map((ending) => ending + body)]
}

const NUNJUCKS_BLOCK =
  /^-?\s*(?:(?<end>end)|(?<name>if|for|block|macro|call|filter|switch|set(?!.*=))\b)/s

export function nunjucksEndings(text: string, tags: Record<string, string | undefined>): string[] {
  const { blockStart = '{%', blockEnd = '%}', variableStart = '{{', variableEnd = '}}' } = tags
  const isBlock = text.lastIndexOf(blockStart) > text.lastIndexOf(variableStart)
  const last: Tags = isBlock ? [blockStart, blockEnd] : [variableStart, variableEnd]
  const closers = bracketsOf(insidesOf(text, last).at(-1))
  const marks = insidesOf(text, [blockStart, blockEnd]).map((one) => NUNJUCKS_BLOCK.exec(one))
  const ends = openBlocks(marks).map((name) => `${blockStart} end${name} ${blockEnd}`)
  return [`${closers} ${last[1]}${ends.join('')}`]
}

const HANDLEBARS_BLOCK = /^~?(?:(?<end>\/)|(?:#[>*]?|\^)\s*(?<name>[^\s~]+))/

export function handlebarsEndings(text: string): string[] {
  const insides = insidesOf(text, ['{{', '}}'])
  const ends = openBlocks(insides.map((one) => HANDLEBARS_BLOCK.exec(one)))
  return [`${bracketsOf(insides.at(-1))}}}${ends.map((name) => `{{/${name}}}`).join('')}`]
}

/** The name in the `{{/name}}` that ends the block whose name is at a place. */
export function handlebarsEndTag(place: Place): Place | undefined {
  const { text, offset } = place
  if (!/\{\{~?[#^]\s*[\w@./]*$/.test(text.slice(0, offset))) return undefined
  let depth = 0
  for (const { 0: tag, 1: inside = '', index } of text.matchAll(/\{\{(.*?)\}\}/gs)) {
    const mark = index >= endOf(place) ? HANDLEBARS_BLOCK.exec(inside)?.groups : undefined
    if (mark) depth += mark.end ? -1 : 1
    if (depth >= 0) continue
    const start = index + tag.lastIndexOf(textAt(place))
    return { ...place, offset: start, end: start + textAt(place).length }
  }
  return undefined
}
