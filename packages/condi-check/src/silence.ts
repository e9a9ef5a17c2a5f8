import { isSourceFile } from './app/project.js'
import type { FileStore } from './file-store.js'
import { linesBefore, type Note, type Place } from './notes.js'
import { once } from './once.js'

const DIRECTIVE = /condi-check-ignore((?:[ \t,]+[a-z]+(?:-[a-z]+)*)+)/g

// The comments of JavaScript, HTML, EJS, Nunjucks and Handlebars that may span lines.
const BLOCK_COMMENTS = [
  ['/*', '*/'],
  ['<!--', '-->'],
  ['<%#', '%>'],
  ['{#', '#}'],
  ['{{!', '}}'],
  ['{{~!', '}}'],
] as const

/** The notes without those that a comment `condi-check-ignore <code>` silences. */
export function unsilenced(notes: Note[], store: FileStore): Note[] {
  const silencedIn = once(silencedLines)
  return notes.filter(({ code, place }) => {
    const text = textOf(place, store)
    const silenced = silencedIn(text)
    return silenced.size === 0 || !silenced.has(`${linesBefore(text, place.offset).length} ${code}`)
  })
}

/** A note about a whole template has no text of its own. */
function textOf({ file, text }: Place, store: FileStore): string {
  try {
    return text || isSourceFile(file) ? text : store.templateText(file)
  } catch {
    return ''
  }
}

/** Each line and code that a text's comments silence, as in "12 not-called". */
function silencedLines(text: string): Set<string> {
  const entries = [...text.matchAll(DIRECTIVE)].flatMap(({ index, 1: codes = '' }) => {
    const lines = linesBefore(text, index)
    const silenced = isInComment(lines) ? [lines.length, lines.length + 1] : []
    return silenced.flatMap((line) => codes.split(/[\s,]+/).map((code) => `${line} ${code}`))
  })
  return new Set(entries)
}

/** Whether a text that has these lines so far is now inside a comment. */
function isInComment(lines: string[]): boolean {
  const [before, last = ''] = [lines.join('\n'), lines.at(-1)]
  const indentOf = (line: string) => line.search(/\S|$/)
  // In Pug, the lines that are indented under a comment belong to it.
  const parent = lines.findLast((line) => line.trim() && indentOf(line) < indentOf(last))
  return (
    // A "#" covers an app's own delimiters, as in `<?# … ?>`.
    /(?<!:)\/\/|#-?\s*$/.test(last) ||
    /^\s*\/\//.test(parent ?? '') ||
    BLOCK_COMMENTS.some(([open, close]) => before.lastIndexOf(open) > before.lastIndexOf(close))
  )
}
