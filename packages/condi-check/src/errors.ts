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
