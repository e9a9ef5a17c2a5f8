import path from 'node:path'
import { type Location, locateProject } from './app/locate.js'
import { Misuse } from './errors.js'
import type { FileStore } from './file-store.js'
import type { Options } from './options.js'

/** All that decides what a check finds. The command and the language server both start from it. */
export interface Settings {
  location: Location
  /** The folder of the templates. */
  views?: string
  layout?: string
}

export function settingsFrom(options: Options, cwd: string, store: FileStore): Settings {
  const views = options.views && path.resolve(cwd, options.views)
  if (views && !store.isFolder(views)) {
    throw new Misuse(
      'CONDI_CHECK_VIEWS',
      `--views "${options.views}" is not a folder. Name the folder of the templates.`,
    )
  }
  const location = locateProject(cwd, views, options.project, store)
  return { location, views, layout: options.layout }
}
