import { type Connection, type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver'
import { listOf, type Note } from '../notes.js'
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
  /** The last message about each file that is open or has diagnostics, and the notes behind it. */
  readonly #sent = new Map<string, { message: string; notes: Note[] }>()

  constructor(
    private readonly connection: Connection,
    private readonly documents: Documents,
  ) {}

  /** The notes that the editor shows in a file. They may be about an earlier text of it. */
  notesOf(file: string): Note[] {
    return this.#sent.get(file)?.notes ?? []
  }

  diagnosticOf(note: Note): Diagnostic {
    const { code, message, place } = note
    const severity = SEVERITIES[listOf(note)]
    return { source: 'condi', code, severity, message, range: this.documents.rangeOf(place) }
  }

  show(file: string, all: Note[]): void {
    const { documents } = this
    const notes = all.filter((note) => SEVERITIES[listOf(note)])
    const diagnostics = notes.map((note) => this.diagnosticOf(note))
    const document = documents.get(file)
    // While a source file has unsaved edits, the editor moves the diagnostics that it has.
    const version = isReadOnSave(file) ? undefined : document?.version
    const message = { uri: documents.uriOf(file), version, diagnostics }
    const [before, now] = [this.#sent.get(file)?.message, JSON.stringify(message)]
    const isKept = document !== undefined || diagnostics.length > 0
    if (now !== before && (isKept || before)) void this.connection.sendDiagnostics(message)
    if (isKept) this.#sent.set(file, { message: now, notes })
    else this.#sent.delete(file)
  }

  showOnly(notes: Map<string, Note[]>): void {
    for (const file of new Set([...this.#sent.keys(), ...this.documents.files(), ...notes.keys()]))
      this.show(file, notes.get(file) ?? [])
  }
}
