import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'

/** The folder and those above it, nearest first. */
function foldersUp(folder: string): string[] {
  return folder === path.dirname(folder) ? [folder] : [folder, ...foldersUp(path.dirname(folder))]
}

function usesCondi(folder: string): boolean {
  try {
    const manifest = readFileSync(path.join(folder, 'package.json'), 'utf8').replace(/^\uFEFF/, '')
    const { dependencies, devDependencies, condiCheck } = JSON.parse(manifest)
    const packages = { ...dependencies, ...devDependencies }
    return 'condi' in packages || 'condi-check' in packages || condiCheck !== undefined
  } catch {
    return false
  }
}

/** The nearest folder above a file whose package.json names Condi. A workspace may hold several apps. */
export function appOf(file: string): string | undefined {
  const folders = foldersUp(path.dirname(file))
  if (folders.some((folder) => path.basename(folder) === 'node_modules')) return undefined
  return folders.find(usesCondi)
}

/** The script of the app's own condi-check, or what keeps it from being used. */
export function checkerOf(app: string): { script: string } | { problem: string } {
  const home = foldersUp(app)
    .map((folder) => path.join(folder, 'node_modules', 'condi-check'))
    .find((folder) => existsSync(folder))
  if (!home) return { problem: 'is not installed' }
  if (!existsSync(path.join(home, 'dist', 'editor'))) return { problem: 'is too old for an editor' }
  return { script: path.join(home, 'bin', 'condi-check.js') }
}
