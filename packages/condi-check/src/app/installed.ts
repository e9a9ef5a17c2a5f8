import path from 'node:path'
import type { FileStore } from '../file-store.js'
import { foldersUp } from '../folders.js'
import type { Verdict } from './model.js'

/** The folder whose node_modules has the copy of a package that code in these folders gets. */
export function homeOf(store: FileStore, folders: string[], name: string): string | undefined {
  return folders.flatMap(foldersUp).find((one) => store.isFile(manifestIn(one, name)))
}

/** Whether that copy is older than this version. Undefined if there is none. */
export function isOlderThan(
  store: FileStore,
  folders: string[],
  name: string,
  [major, minor]: [number, number],
): Verdict {
  const home = homeOf(store, folders, name)
  const manifest = home && store.sourceText(manifestIn(home, name))
  const [found, ownMajor, ownMinor] = /"version"\s*:\s*"(\d+)\.(\d+)/.exec(manifest ?? '') ?? []
  if (!found) return undefined
  return Number(ownMajor) < major || (Number(ownMajor) === major && Number(ownMinor) < minor)
}

function manifestIn(folder: string, name: string): string {
  return path.join(folder, 'node_modules', name, 'package.json')
}
