import { type Stats, statSync } from 'node:fs'
import path from 'node:path'
import { Misuse } from '../errors.js'

/** The app's folder, and its compiler configuration if it has one. */
export interface Location {
  folder: string
  config?: string
}

function stat(file: string): Stats | undefined {
  try {
    return statSync(file)
  } catch {
    return undefined
  }
}

export function isFile(file: string): boolean {
  return stat(file)?.isFile() ?? false
}

export function isFolder(file: string): boolean {
  return stat(file)?.isDirectory() ?? false
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

function inFolder(folder: string): Location {
  const configs = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name))
  return { folder, config: configs.find(isFile) }
}

export function locateProject(views: string, project: string | undefined, cwd: string): Location {
  if (project !== undefined) {
    const given = path.resolve(cwd, project)
    if (isFolder(given)) return inFolder(given)
    if (isFile(given)) return { folder: path.dirname(given), config: given }
    throw new Misuse(
      'CONDI_CHECK_PROJECT',
      `--project "${project}" does not exist. Name the app's tsconfig.json, or its folder.`,
    )
  }
  for (let folder = views; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const location = inFolder(folder)
    const isAppRoot = location.config || isFile(path.join(folder, 'package.json'))
    if (isAppRoot || (folder === cwd && folder !== views)) return location
  }
  return { folder: path.dirname(views) }
}
