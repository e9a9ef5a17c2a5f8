import type { Reader } from '../engines/engine.js'
import { parseTemplate } from '../engines/loader.js'
import type { Template } from '../engines/script.js'
import { once } from '../once.js'
import { type Page, writePage } from '../pages/page.js'

/** Takes the place of a half-typed name, since no engine parses `order.` without one. */
export const PLACEHOLDER = 'condiCheckCursor'

/**
 * Gives a function that writes a page with `before + rest` as the text of one of its templates.
 * If the engine refuses that, the text ends after `before`, with whatever makes it whole.
 */
export function trialOf(file: string, before: string, rest: string): (page: Page) => Page {
  const templateFor = once((reader: Reader): Template<unknown> | undefined => {
    for (const ending of [rest, ...reader.endings(before)]) {
      const template = parseTemplate(reader, file, before + ending)
      if ('tree' in template) return template
    }
    return undefined
  })
  return (page) => {
    const { view } = page
    const load = (one: string) => (one === file ? templateFor(view.reader) : view.load(one))
    return writePage({ ...page, view: { ...view, load } })
  }
}
