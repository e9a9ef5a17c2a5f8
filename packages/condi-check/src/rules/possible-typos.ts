import type ts from 'typescript'
import type { Names } from '../compile/names.js'
import type { Note, Place } from '../notes.js'
import { respelt } from './fixes.js'
import { didYouMean } from './nearest.js'
import { byPlace } from './routes.js'
import { isUnchecked, type PropertyCheck } from './type-checks.js'
import type { Vocabulary } from './vocabulary.js'

/** Reports the properties that no type can judge, and that look misspelt. */
export function possibleTypos(checks: PropertyCheck[], vocabulary: Vocabulary): Note[] {
  return byPlace(checks)
    .filter(isUnchecked)
    .flatMap((all): Note | [] => {
      const untyped = all.find(({ verdict }) => verdict === 'untyped')
      // A type that has the property on one route shows that it is spelt right.
      if (!untyped || all.some(({ verdict, note }) => verdict === 'judged' && !note)) return []
      const { place, names, node } = untyped
      const finding = possibleTypo(
        { name: node.name.text, node: node.name, place, names },
        vocabulary,
      )
      return finding ? { ...finding, place } : []
    })
}

export function possibleTypo(
  read: { name: string; node: ts.Node; place: Place; names: Names },
  vocabulary: Vocabulary,
): Omit<Note, 'place'> | undefined {
  const meant = vocabulary.meantBy(read.name)
  if (meant === undefined) return undefined
  const message = `"${read.name}" occurs nowhere else in the app.${didYouMean(meant)}`
  return { code: 'possible-typo', message, fixes: respelt(read, meant) }
}
