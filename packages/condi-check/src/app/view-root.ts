import path from 'node:path'
import { isFolder } from '../project/locate.js'
import { flatten, textOf, type Value } from '../values/value.js'

/** The part of a folder's path that is written out, as in `join(dirname, '../views', 'admin')`. */
export function writtenTail(found: Value[], depth = 0): string[] {
  const [value] = flatten(found)
  if (value?.kind !== 'package' || depth > 3) {
    return (textOf(found) ?? '').split(/[\\/]/).filter((part) => !['', '.', '..'].includes(part))
  }
  return (value.args ?? []).flatMap((arg) => writtenTail(arg(), depth + 1))
}

/** For an app with several template folders: where this one is, if it is `views` or inside it. */
export function rootWithin(views: string, tail: string[]): string | undefined {
  const segments = views.split(path.sep)
  for (let shared = tail.length; shared > 0; shared--) {
    if (segments.slice(-shared).join('/') !== tail.slice(0, shared).join('/')) continue
    const root = path.join(views, ...tail.slice(shared))
    if (isFolder(root)) return root
  }
  return undefined
}
