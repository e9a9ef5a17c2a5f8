import { type Connection, type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver'
import { CODES, type Note } from '../notes.js'
import type { Documents } from './documents.js'
import { isReadOnSave } from './workspace.js'

const SEVERITIES = {
  findings: DiagnosticSeverity.Error,
  warnings: DiagnosticSeverity.Warning,
  // These are no mistakes, and would underline code that nobody needs to change.
  unchecked: undefined,
}

/** Sends errors and warnings to the editor, unless it has them already. */
export class Publisher {
  /** The last message about each file that is open or has diagnostics. */
  readonly #sent = new Map<string, string>()

  constructor(
    private readonly connection: Connection,
    private readonly documents: Documents,
  ) {}

  show(file: string, notes: Note[]): void {
    const { documents } = this
    const diagnostics = notes.flatMap(({ code, message, place }): Diagnostic | [] => {
      const severity = SEVERITIES[CODES[code]]
      if (!severity) return []
      return { source: 'condi', code, severity, message, range: documents.rangeOf(place) }
    })
    const document = documents.get(file)
    // While a source file has unsaved edits, the editor moves the diagnostics that it has.
    const version = isReadOnSave(file) ? undefined : document?.version
    const message = { uri: documents.uriOf(file), version, diagnostics }
    const [before, now] = [this.#sent.get(file), JSON.stringify(message)]
    const isKept = document !== undefined || diagnostics.length > 0
    if (now !== before && (isKept || before)) void this.connection.sendDiagnostics(message)
    if (isKept) this.#sent.set(file, now)
    else this.#sent.delete(file)
  }

  showOnly(notes: Map<string, Note[]>): void {
    for (const file of new Set([...this.#sent.keys(), ...this.documents.files(), ...notes.keys()]))
      this.show(file, notes.get(file) ?? [])
  }
}
