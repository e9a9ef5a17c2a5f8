export type MisuseCode =
  | 'CONDI_CHECK_USAGE'
  | 'CONDI_CHECK_VIEWS'
  | 'CONDI_CHECK_LAYOUT'
  | 'CONDI_CHECK_PROJECT'
  | 'CONDI_CHECK_NO_RENDERS'

/** The command cannot give a verdict with what it was given. */
export class Misuse extends Error {
  readonly code: MisuseCode

  constructor(code: MisuseCode, message: string) {
    super(message)
    this.code = code
  }
}

/** What to tell the user about anything that a check throws. */
export function problemOf(error: unknown): { code: string; message: string } {
  if (error instanceof Misuse) return error
  const message = `The check failed, which is a bug in condi-check: ${error}`
  return { code: 'CONDI_CHECK_INTERNAL', message }
}
