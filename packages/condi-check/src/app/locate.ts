import path from 'node:path'
import { Misuse } from '../errors.js'
import { foldersUp, isFile, isFolder } from '../files.js'

/** The app's folder, and its compiler configuration if it has one. */
export interface Location {
  folder: string
  config?: string
}

function inFolder(folder: string): Location {
  const configs = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name))
  return { folder, config: configs.find(isFile) }
}

export function locateProject(cwd: string, views?: string, project?: string): Location {
  if (project !== undefined) {
    const given = path.resolve(cwd, project)
    if (isFolder(given)) return inFolder(given)
    if (isFile(given)) return { folder: path.dirname(given), config: given }
    throw new Misuse(
      'CONDI_CHECK_PROJECT',
      `--project "${project}" does not exist. Name the app's tsconfig.json, or its folder.`,
    )
  }
  const isAppRoot = ({ folder, config }: Location) =>
    config || isFile(path.join(folder, 'package.json')) || (folder === cwd && folder !== views)
  const candidates = foldersUp(views ?? cwd).map(inFolder)
  return candidates.find(isAppRoot) ?? { folder: path.dirname(views ?? cwd) }
}
