import type ts from 'typescript'

/** Every code, with the list of the report that it goes into. */
export const CODES = {
  'unknown-name': 'findings',
  'not-called': 'findings',
  'argument-count': 'findings',
  mutation: 'findings',
  'syntax-error': 'findings',
  'include-cycle': 'findings',
  'missing-template': 'findings',
  'unreadable-template': 'findings',
  'unknown-property': 'warnings',
  'argument-type': 'warnings',
  'unused-helper': 'warnings',
  'computed-template': 'unchecked',
  'computed-name': 'unchecked',
  'unknown-data': 'unchecked',
  'unknown-locals': 'unchecked',
  'unknown-engine': 'unchecked',
  'unknown-code': 'unchecked',
  'uncertain-name': 'unchecked',
  'unreached-template': 'unchecked',
} as const

export type Code = keyof typeof CODES

/** A position in a template or source file. */
export interface Place {
  file: string
  text: string
  offset: number
}

/** One thing to tell the user. */
export interface Note {
  code: Code
  place: Place
  message: string
  /** The routes that it holds for, where it does not hold for all of the template's. */
  routes?: string[]
}

export function placeOf(node: ts.Node): Place {
  const { fileName, text } = node.getSourceFile()
  return { file: fileName, text, offset: node.getStart() }
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}
