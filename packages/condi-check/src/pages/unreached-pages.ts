import path from 'node:path'
import type { App, ViewSetup } from '../app/model.js'
import { isInside, isInstalled } from '../folders.js'
import type { Note } from '../notes.js'
import type { Page, PageWriter } from './page.js'
import { ENGINES, type Views } from './views.js'

const OF_OTHER_ENGINES = ['.liquid', '.twig', '.mustache', '.jade', '.edge', '.marko']

/** Lists each template that no render reaches, and gives those that can be read as pages of their own. */
export function unreachedPages(
  app: App,
  views: Views,
  rendered: Page[],
  writer: PageWriter,
): { pages: Page[]; broken: Page[]; notes: Note[] } {
  const covered = new Set(rendered.flatMap(({ script }) => [...script.files]))
  const extensions = new Set([
    ...OF_OTHER_ENGINES,
    ...ENGINES.flatMap((engine) => engine.extensions),
    ...app.setups.flatMap((setup) => [views.extensionOf(setup, ''), ...setup.engines.keys()]),
    ...rendered.map(({ view }) => view.extension),
  ])
  const owned = app.setups.flatMap((setup) =>
    views.foldersOf(setup).flatMap((folder) => (folder ? { setup, folder } : [])),
  )
  const folders = views.given
    ? [views.given]
    : owned
        .map(({ folder }) => folder)
        .filter((one) => !isInstalled(app.values.project.folder, one))
  // A view plugin has one engine, whatever the extension. Express picks the engine by the extension.
  const isOfOtherEngine = (setup: ViewSetup, extension: string) =>
    setup.framework !== 'express' &&
    setup.engines.size > 0 &&
    extension !== views.extensionOf(setup, '') &&
    !rendered.some(({ view }) => view.setup === setup && view.extension === extension) &&
    ENGINES.some(
      ({ packages, extensions }) =>
        extensions.includes(extension) && !setup.engines.has(packages[0]),
    )
  const pages: Page[] = []
  const broken: Page[] = []
  const notes: Note[] = []
  for (const file of new Set(
    folders.flatMap((folder) => app.values.project.store.filesUnder(folder)),
  )) {
    const setup = owned.find(({ folder }) => isInside(folder, file))?.setup ?? app.setups[0]
    const extension = path.extname(file).toLowerCase()
    if (!setup || covered.has(file) || !extensions.has(extension)) continue
    const place = { file, text: '', offset: 0 }
    const view = isOfOtherEngine(setup, extension)
      ? "its extension is another engine's"
      : views.viewOf(setup, extension)
    let outcome = `It is not read, as ${view}.`
    if (typeof view !== 'string') {
      const loaded = view.load(file)
      const fault = loaded && 'message' in loaded ? loaded : undefined
      outcome = fault
        ? `It cannot be read. ${fault.message}`
        : 'It is checked only for missing includes, and for helpers that are misspelt or not called.'
      const page = writer.write({ view, from: place, file, layouts: [] })
      if (fault) broken.push(page)
      else pages.push(page)
    }
    notes.push({
      code: 'unreached-template',
      message: `No known render draws this template. ${outcome}`,
      place,
      cause: `${path.dirname(file)} ${outcome}`,
    })
  }
  // A partial is better checked inside the page that gives it its data.
  pages.sort((a, b) => b.script.files.size - a.script.files.size)
  const outermost = pages.filter(({ file, script }) => {
    if (covered.has(file)) return false
    for (const one of script.files) covered.add(one)
    return true
  })
  return { pages: outermost, broken, notes }
}
