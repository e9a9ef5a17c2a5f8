import path from 'node:path'
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Command,
  type CompletionItem,
  CompletionItemKind,
  type CompletionParams,
  type Connection,
  ErrorCodes,
  type Hover,
  type Location,
  type MarkupContent,
  MarkupKind,
  type ReferenceParams,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  WorkspaceEdit,
} from 'vscode-languageserver'
import { isSourceFile } from '../app/project.js'
import type { Check } from '../check.js'
import { problemOf } from '../errors.js'
import { endOf, type Fix, type Note } from '../notes.js'
import { carried } from './carry.js'
import { completionsAt } from './completion.js'
import type { Documents } from './documents.js'
import { includeNamesAt, type TemplateNames } from './include-names.js'
import { definitionsAt, meaningsAt } from './lookup.js'
import type { Meaning } from './meanings.js'
import type { Publisher } from './publisher.js'
import { ignoringFix, mendingFixes } from './quick-fixes.js'
import { referencesAt } from './references.js'
import { renderNamesAt } from './render-names.js'
import { type Cursor, pagesToAsk } from './spots.js'
import type { Workspace } from './workspace.js'

/** Editors do not complete inside quotes unless the server asks for it. */
const OF_TEMPLATE_NAMES = ["'", '"', '/']

/** The command that stands for a fix, in an editor whose code actions can only be commands. */
const APPLY_FIX = 'condi.applyFix'

function takesEditsInActions(client: ClientCapabilities): boolean {
  return client.textDocument?.codeAction?.codeActionLiteralSupport !== undefined
}

export function providersFor(client: ClientCapabilities): ServerCapabilities {
  const fixes = takesEditsInActions(client)
    ? { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } }
    : client.workspace?.applyEdit && {
        codeActionProvider: true,
        executeCommandProvider: { commands: [APPLY_FIX] },
      }
  return {
    completionProvider: { triggerCharacters: ['.', ...OF_TEMPLATE_NAMES] },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    ...fixes,
  }
}

const ITEM_KINDS: Record<Meaning['kind'], CompletionItemKind> = {
  predicate: CompletionItemKind.Function,
  synonym: CompletionItemKind.Function,
  data: CompletionItemKind.Variable,
  variable: CompletionItemKind.Variable,
  property: CompletionItemKind.Field,
  method: CompletionItemKind.Method,
}

/** Answers the editor's requests. In a source file it says only what TypeScript's server cannot know. */
export class Requests {
  constructor(
    private readonly workspace: Workspace,
    private readonly documents: Documents,
    private readonly publisher: Publisher,
    private readonly client: ClientCapabilities,
  ) {}

  listen(connection: Connection): void {
    const safely =
      <P, T>(answer: (params: P) => T | undefined) =>
      (params: P): T | null => {
        try {
          return answer(params) ?? null
        } catch (error) {
          // An error as the answer would open a dialog at each move of the mouse.
          connection.console.error(problemOf(error).message)
          return null
        }
      }
    const atCursor = <P extends TextDocumentPositionParams, T>(
      answer: (check: Check, cursor: Cursor, params: P) => T | undefined,
    ) =>
      safely((params: P) => {
        const cursor = this.documents.cursorAt(params.textDocument.uri, params.position)
        const check = cursor && this.workspace.check
        return check && answer.call(this, check, cursor, params)
      })
    connection.onCompletion(atCursor(this.#complete))
    connection.onHover(atCursor(this.#hover))
    connection.onDefinition(atCursor(this.#define))
    connection.onReferences(atCursor(this.#references))
    connection.onCodeAction(safely((params) => this.#forClient(this.#quickFixes(params))))
    connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
      if (command !== APPLY_FIX || !WorkspaceEdit.is(edit))
        return new ResponseError(
          ErrorCodes.InvalidParams,
          `The only command is ${APPLY_FIX}, with an edit.`,
        )
      await connection.workspace.applyEdit({ edit })
      return null
    })
  }

  #forClient(actions: CodeAction[]): (CodeAction | Command)[] {
    if (takesEditsInActions(this.client)) return actions
    if (!this.client.workspace?.applyEdit) return []
    return actions.map(({ title, edit }) => ({ title, command: APPLY_FIX, arguments: [edit] }))
  }

  #complete(
    check: Check,
    cursor: Cursor,
    { context }: CompletionParams,
  ): CompletionItem[] | undefined {
    if (isSourceFile(cursor.file)) return this.#nameItems(check, renderNamesAt(check, cursor))
    const pages = pagesToAsk(check, this.workspace.pagesThatDrew(cursor.file), cursor)
    const names = this.#nameItems(check, pages[0] && includeNamesAt(pages[0], cursor))
    if (names || OF_TEMPLATE_NAMES.includes(context?.triggerCharacter ?? '')) return names
    const formats = this.client.textDocument?.completion?.completionItem?.documentationFormat
    return completionsAt(check, pages, cursor).map(({ name, kind, signature, doc }) => ({
      label: name,
      kind: ITEM_KINDS[kind],
      detail: signature,
      documentation: doc ? { kind: markupOf(formats), value: doc } : undefined,
    }))
  }

  #nameItems({ app }: Check, names: TemplateNames | undefined): CompletionItem[] | undefined {
    if (!names) return undefined
    const range = this.documents.rangeOf(names.place)
    return [...names.files].map(([name, file]) => ({
      label: name,
      kind: CompletionItemKind.File,
      detail: path.relative(app.values.project.folder, file),
      textEdit: { range, newText: name },
    }))
  }

  #hover(check: Check, cursor: Cursor): Hover | undefined {
    const meanings = isSourceFile(cursor.file) ? [] : meaningsAt(check, cursor)
    const contents = hoverOf(meanings, markupOf(this.client.textDocument?.hover?.contentFormat))
    return meanings[0] && { contents, range: this.documents.rangeOf(meanings[0].place) }
  }

  #define(check: Check, cursor: Cursor): Location[] {
    return this.documents.locationsOf(definitionsAt(check, cursor))
  }

  #references(check: Check, cursor: Cursor, { context }: ReferenceParams): Location[] {
    const { registrations, uses } = referencesAt(check, cursor)
    return this.documents.locationsOf(
      context?.includeDeclaration ? [...registrations, ...uses] : uses,
    )
  }

  /** These come from the notes that the editor shows, so that they wait for no check. */
  #quickFixes({ textDocument: { uri }, range, context }: CodeActionParams): CodeAction[] {
    const { documents, workspace, publisher } = this
    const [start, end] = [range.start, range.end].map((one) => documents.cursorAt(uri, one))
    const isWanted = context?.only?.some((kind) => CodeActionKind.QuickFix.startsWith(kind)) ?? true
    if (!start || !end || !isWanted) return []
    const { file, text } = start
    const draft = { file, text, reader: workspace.pagesThatDrew(file)[0]?.view.reader }
    const notes = publisher.notesOf(file).filter((note) => {
      const place = carried(note.place, text)
      return place && place.offset <= end.offset && start.offset <= endOf(place)
    })
    const actionOf = (note: Note, { title, edits }: Fix, isPreferred: boolean): CodeAction => ({
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [publisher.diagnosticOf(note)],
      isPreferred,
      edit: {
        changes: {
          [uri]: edits.map((one) => ({ range: documents.rangeOf(one.place), newText: one.text })),
        },
      },
    })
    const mending = notes.flatMap((note) =>
      mendingFixes(note, draft).map((fix, _, all) => actionOf(note, fix, all.length === 1)),
    )
    const ignoring = notes.flatMap((note) => {
      const fix = ignoringFix(note, draft, workspace.store)
      return fix ? actionOf(note, fix, false) : []
    })
    return [...mending, ...ignoring]
  }
}

/** An editor lists the formats that it takes, with the one that it prefers first. */
function markupOf(formats: MarkupKind[] | undefined): MarkupKind {
  return formats ? (formats.find(MarkupKind.is) ?? MarkupKind.PlainText) : MarkupKind.Markdown
}

/** A partial may get another type from each page. */
function hoverOf(meanings: Meaning[], kind: MarkupKind): MarkupContent {
  const lines = new Set(meanings.map(({ kind, signature }) => `(${kind}) ${signature}`))
  const docs = new Set(meanings.flatMap(({ doc }) => doc || []))
  const code = kind === MarkupKind.Markdown ? ['```typescript', ...lines, '```'] : [...lines]
  return { kind, value: [code.join('\n'), ...docs].join('\n\n') }
}
