// For the editor: how to write a comment on the line of a place, or on the line above it, so that
// the page stays as it is. The editor drops one that does not parse, or is too far from the place.
import { type Edit, edited, endOf, insertion, linesBefore, type Place } from '../notes.js'
import type { Tags } from './endings.js'

export type Commenter = (place: Place, words: string) => Edit

/** The line of a place. `before` is the text of the lines above it. */
export function lineOf(place: Place) {
  const { text, offset } = place
  const start = offset - (linesBefore(text, offset).at(-1)?.length ?? 0)
  const [, indent = '', content = ''] = /^([ \t]*)(.*)/.exec(text.slice(start)) ?? []
  const lineBreak = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n'
  const addAbove = (line: string) => insertion(place, start, line + lineBreak)
  return { before: text.slice(0, start), indent, content, addAbove }
}

function endsInside(text: string, ...pairs: Tags[]): boolean {
  return pairs.some(([open, close]) => text.lastIndexOf(open) > text.lastIndexOf(close))
}

/** The mark with which a line's first tag trims the space before it. A comment above must trim that too. */
function trimOf(line: string, marks: string, ...opens: string[]): string {
  const mark = line.charAt(opens.find((open) => line.startsWith(open))?.length ?? -1)
  return marks.includes(mark) ? mark : ''
}

/** Ahead of the tag that holds the place, for an engine that takes no comment inside a tag. */
function beforeTag(place: Place, comment: string, ...opens: string[]): Edit {
  const before = place.text.slice(0, place.offset)
  let start = Math.max(...opens.map((open) => before.lastIndexOf(open)))
  // Handlebars also has `{{{`.
  while (opens.some((open) => start > 0 && before.startsWith(open, start - 1))) start--
  return insertion(place, Math.max(start, 0), comment)
}

export function commentInCode(place: Place, words: string): Edit {
  return insertion(place, endOf(place), ` /* ${words} */`)
}

/** For an engine whose tags hold JavaScript. `lineFor` gives the comment for a line that starts as text. */
function embeddedCommenter(
  tags: Tags,
  lineFor: (words: string, place: Place) => string,
): Commenter {
  return (place, words) => {
    const { before, indent, addAbove } = lineOf(place)
    if (!endsInside(before, tags)) return addAbove(lineFor(words, place))
    const mayBeInText = /`|\/\*/.test(before.slice(before.lastIndexOf(tags[0])))
    return mayBeInText ? commentInCode(place, words) : addAbove(`${indent}/* ${words} */`)
  }
}

export function etaCommenter(tags: Tags): Commenter {
  const [open, close] = tags
  return embeddedCommenter(tags, (words, place) => {
    const { indent, content } = lineOf(place)
    return `${indent}${open}${trimOf(content, '-_', open)} /* ${words} */ _${close}`
  })
}

export function ejsCommenter(tags: Tags): Commenter {
  // EJS would print an indentation of the comment.
  return embeddedCommenter(tags, (words) => `${tags[0]}# ${words} -${tags[1]}`)
}

/** In a block of text or a list of attributes, `//-` starts no comment. Only Pug's tree shows that. */
export function pugCommenter(parse: (text: string, file: string) => unknown): Commenter {
  const shapeOf = (text: string, file: string) => {
    try {
      return JSON.stringify(parse(text, file), (key, value) => {
        if (key === 'nodes') return value.filter(({ type }: { type: string }) => type !== 'Comment')
        return key === 'line' || key === 'column' ? undefined : value
      })
    } catch {
      return undefined
    }
  }
  return (place, words) => {
    const { indent, addAbove } = lineOf(place)
    const { text, file } = place
    const above = addAbove(`${indent}//- ${words}`)
    const isComment = shapeOf(edited(text, [above]), file) === shapeOf(text, file)
    return isComment ? above : commentInCode(place, words)
  }
}

export function nunjucksCommenter(tags: Record<string, string | undefined>): Commenter {
  const { blockStart = '{%', blockEnd = '%}', variableStart = '{{', variableEnd = '}}' } = tags
  const { commentStart = '{#', commentEnd = '#}' } = tags
  const opens = [blockStart, variableStart]
  return (place, words) => {
    const { before, indent, content, addAbove } = lineOf(place)
    const comment = `${commentStart}${trimOf(content, '-', ...opens)} ${words} -${commentEnd}`
    const startsInTag = endsInside(
      before,
      [blockStart, blockEnd],
      [variableStart, variableEnd],
      [commentStart, commentEnd],
    )
    return startsInTag || /\bend(raw|verbatim)\b/.test(content)
      ? beforeTag(place, `${commentStart} ${words} ${commentEnd}`, ...opens)
      : addAbove(indent + comment)
  }
}

export const handlebarsComment: Commenter = (place, words) => {
  const { before, indent, content, addAbove } = lineOf(place)
  if (endsInside(before, ['{{', '}}'])) return beforeTag(place, `{{! ${words} }}`, '{{')
  const trimsAfter = before.trimEnd().endsWith('~}}') ? '~' : ''
  return addAbove(`${indent}{{${trimOf(content, '~', '{{')}! ${words} ${trimsAfter}}}`)
}
