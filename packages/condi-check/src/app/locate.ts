import path from 'node:path'
import type ts from 'typescript'
import { Misuse } from '../errors.js'
import { FileStore } from '../file-store.js'
import { foldersUp } from '../folders.js'

/** The app's folder, and its compiler configuration if it has one. */
export interface Location {
  folder: string
  config?: string
  store: FileStore
}

/** The app, as the compiler has read it. */
export interface Project {
  folder: string
  store: FileStore
  host: ts.CompilerHost
  program: ts.Program
  checker: ts.TypeChecker
  /** The app's own source files, each after those that it imports. */
  files: ts.SourceFile[]
}

export function locateProject(
  cwd: string,
  views?: string,
  project?: string,
  store = new FileStore(),
): Location {
  const inFolder = (folder: string): Location => {
    const configs = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name))
    return { folder, config: configs.find((file) => store.isFile(file)), store }
  }
  if (project !== undefined) {
    const given = path.resolve(cwd, project)
    if (store.isFolder(given)) return inFolder(given)
    if (store.isFile(given)) return { folder: path.dirname(given), config: given, store }
    throw new Misuse(
      'CONDI_CHECK_PROJECT',
      `--project "${project}" does not exist. Name the app's tsconfig.json, or its folder.`,
    )
  }
  const isAppRoot = ({ folder, config }: Location) =>
    config ||
    store.isFile(path.join(folder, 'package.json')) ||
    (folder === cwd && folder !== views)
  const candidates = foldersUp(views ?? cwd).map(inFolder)
  return candidates.find(isAppRoot) ?? { folder: path.dirname(views ?? cwd), store }
}
