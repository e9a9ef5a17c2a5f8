import vm from 'node:vm'
import { Eta, EtaParseError } from 'eta'

/** The settings of an Eta instance that change what a template means. */
export interface EtaSettings {
  varName?: string
  useWith?: boolean
  functionHeader?: string
  defaultExtension?: string
  outputFunctionName?: string
  tags?: [string, string]
  parse?: { exec: string; interpolate: string; raw: string }
  customTags?: string[]
}

/** A template as one JavaScript function. */
export interface Compiled {
  code: string
  /** The offset in the template for an offset in the code. */
  sourceOffset(offset: number): number
}

export interface SyntaxFault {
  offset: number
  message: string
}

/** Stands for the page in the code: what is added to it is printed. */
export const OUTPUT = '__eta'

interface Span {
  code: number
  source: number
  length: number
}

export function compile(text: string, settings: EtaSettings): Compiled | SyntaxFault {
  const { tags = ['<%', '%>'], parse = { exec: '', interpolate: '=', raw: '~' } } = settings
  const customTags = Object.fromEntries((settings.customTags ?? []).map((tag) => [tag, () => '']))
  let tokens: ReturnType<Eta['parse']>
  try {
    tokens = new Eta({ tags, parse, customTags }).parse(text)
  } catch (error) {
    if (error instanceof EtaParseError) return etaFault(error.message, text)
    throw error
  }

  const spans: Span[] = []
  let code = `async function template(${settings.varName ?? 'it'}) {${settings.functionHeader ?? ''}\n{`
  let cursor = 0
  for (const token of tokens) {
    if (typeof token === 'string') {
      code += `${OUTPUT}+='';\n`
      continue
    }
    // Eta gives no positions, but it gives each tag's code untouched and in order.
    const source = text.indexOf(token.val, text.indexOf(tags[0], cursor) + tags[0].length)
    cursor = text.indexOf(tags[1], source + token.val.length) + tags[1].length
    if (!['e', 'i', 'r'].includes(token.t)) continue
    const [before, after] = frameOf(token.t, token.val)
    spans.push({ code: code.length + before.length, source, length: token.val.length })
    code += before + token.val + after
  }
  code += '}}'

  const sourceOffset = (offset: number) => {
    const span = spans.findLast((one) => one.code <= offset)
    return span ? span.source + Math.min(offset - span.code, span.length) : 0
  }
  const fault = scriptFault(code)
  // `await` is an ordinary name in a template that is not async.
  if (!fault || !scriptFault(code.slice('async '.length))) return { code, sourceOffset }
  const isAtEnd = fault.offset >= code.length - '}}'.length
  const message = isAtEnd
    ? 'a bracket or brace is left open, or closed once too often'
    : fault.message
  return { offset: sourceOffset(fault.offset), message }
}

/** What Eta puts around a tag's code, as far as that decides what is valid there. */
function frameOf(type: string, code: string): [string, string] {
  if (type === 'e') return ['', '\n']
  return type === 'r' && code !== '' ? [`${OUTPUT}+=`, ';\n'] : [`${OUTPUT}+=${OUTPUT}(`, ');\n']
}

function etaFault(message: string, text: string): SyntaxFault {
  const [, what = message, line = 1, column = 1] =
    /^(.*?) at line (\d+) col (\d+)/.exec(message) ?? []
  return { offset: offsetOf(text.split('\n'), Number(line)) + Number(column) - 1, message: what }
}

/** TypeScript's parser forgives much that Node refuses, so Node judges. Nothing is run. */
function scriptFault(code: string): SyntaxFault | undefined {
  try {
    new vm.Script(code, { filename: 'template' })
    return undefined
  } catch (error) {
    const { message, stack = '' } = error as Error
    const [place = '', , carets = ''] = stack.split('\n')
    const line = Number(place.split(':')[1]) || 1
    const lines = code.replaceAll('\r\n', ' \n').split(/[\r\n\u2028\u2029]/)
    return { offset: offsetOf(lines, line) + Math.max(0, carets.indexOf('^')), message }
  }
}

function offsetOf(lines: string[], line: number): number {
  return lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0)
}
