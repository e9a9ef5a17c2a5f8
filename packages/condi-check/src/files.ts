import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs'
import path from 'node:path'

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

/** The folder and those above it, nearest first. */
export function foldersUp(folder: string): string[] {
  return folder === path.dirname(folder) ? [folder] : [folder, ...foldersUp(path.dirname(folder))]
}

/** Every file under a folder, except in hidden folders and installed packages. */
export function filesUnder(folder: string, seen = new Set<string>()): string[] {
  // A link may lead back to a folder above it.
  if (!isFolder(folder) || seen.has(realpathSync(folder))) return []
  seen.add(realpathSync(folder))
  return readdirSync(folder)
    .filter((name) => name !== 'node_modules' && !name.startsWith('.'))
    .map((name) => path.join(folder, name))
    .flatMap((file) => (isFile(file) ? [file] : filesUnder(file, seen)))
}
