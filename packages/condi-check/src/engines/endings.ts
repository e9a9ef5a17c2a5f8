// For completion: what would make a template whole, if it broke off after a name inside a tag.
// These are guesses. The engine's parser says which of them is right.

type Tags = readonly [open: string, close: string]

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
  return [...new Set(closers)].flatMap((one) => MISSING_PARTS.map((part) => part + one))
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
