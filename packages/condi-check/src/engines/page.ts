import type { Render } from '../app/model.js'
import type { Place } from '../notes.js'
import { Script } from './script.js'
import type { View } from './views.js'

/** One page with its includes and layouts, as JavaScript. */
export interface Page {
  /** Undefined for a template that no known render reaches. */
  render?: Render
  file: string
  view: View
  script: Script
}

/** `from` is where the page is named. */
export function writePage(view: View, from: Place, file: string, layouts: string[] = []): Page {
  const script = new Script(from, view.load, view.folders[0])
  for (const [index, one] of [file, ...layouts].entries()) {
    script.include(one, from.offset, (tree) => {
      script.add(`$$with($$render, ${index > 0 ? '{ body: $$print() }, ' : ''}`)
      view.reader.write(tree, script)
      script.add(');\n')
    })
  }
  return { file, view, script }
}
