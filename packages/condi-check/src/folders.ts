import path from 'node:path'

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

/** The folder and those above it, nearest first. */
export function foldersUp(folder: string): string[] {
  return folder === path.dirname(folder) ? [folder] : [folder, ...foldersUp(path.dirname(folder))]
}

/** Whether a path leads from a folder into an installed package. */
export function isInstalled(folder: string, file: string): boolean {
  return path.relative(folder, file).split(path.sep).includes('node_modules')
}
