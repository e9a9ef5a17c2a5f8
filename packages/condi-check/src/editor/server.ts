import v8 from 'node:v8'
import {
  type CompletionItem,
  CompletionItemKind,
  type Connection,
  createConnection,
  type Hover,
  type MarkupContent,
  MessageType,
  ShowMessageNotification,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import type { Check } from '../check.js'
import { problemOf } from '../errors.js'
import { completionsAt } from './completion.js'
import { Documents, fileOf, textOf } from './documents.js'
import { definitionsAt, meaningsAt } from './lookup.js'
import type { Meaning } from './meanings.js'
import { Publisher } from './publisher.js'
import { Reporter } from './reporter.js'
import type { Cursor } from './spots.js'
import { Watcher } from './watcher.js'
import { isReadOnSave, Workspace } from './workspace.js'

const ITEM_KINDS: Record<Meaning['kind'], CompletionItemKind> = {
  predicate: CompletionItemKind.Function,
  synonym: CompletionItemKind.Function,
  data: CompletionItemKind.Variable,
  variable: CompletionItemKind.Variable,
  property: CompletionItemKind.Field,
  method: CompletionItemKind.Method,
}

/** Is a language server on standard input and output, until the editor ends it. */
export function serve(args: string[], cwd: string): void {
  // The syntax of each edit is checked by compiling it, and V8 would keep all those versions.
  v8.setFlagsFromString('--no-compilation-cache')
  const connection = createConnection(process.stdin, process.stdout)
  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    const folder = fileOf(workspaceFolders?.[0]?.uri ?? rootUri ?? '') ?? cwd
    const workspace = new Workspace(args, folder)
    const documents = new Documents()
    reportFindings(connection, workspace, documents)
    answerRequests(connection, workspace, documents)
    return {
      serverInfo: { name: 'condi-check' },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        completionProvider: { triggerCharacters: ['.'] },
        hoverProvider: true,
        definitionProvider: true,
      },
    }
  })
  connection.listen()
}

function reportFindings(connection: Connection, workspace: Workspace, documents: Documents): void {
  const publisher = new Publisher(connection, documents)
  const refresh = () => workspace.refresh() && reporter.afterSave()
  const watcher = new Watcher(workspace.store, refresh, (error) =>
    connection.console.warn(`Changes by other programs may go unnoticed until a save. ${error}`),
  )
  let shown: string | undefined
  const reporter = new Reporter(workspace, {
    openFiles: () => documents.files(),
    show: (file, notes) => publisher.show(file, notes),
    showOnly: (notes) => publisher.showOnly(notes),
    onRead() {
      watcher.update()
      const { problem } = workspace
      const message = `condi-check: ${problem}`
      if (problem && problem !== shown)
        void connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Warning,
          message,
        })
      shown = problem
    },
  })

  const texts = new TextDocuments(TextDocument)
  texts.onDidChangeContent(({ document }) => {
    const file = fileOf(document.uri)
    if (!file) return
    documents.set(file, document)
    workspace.setText(file, textOf(document))
    reporter.afterEdit(file)
  })
  texts.onDidClose(({ document }) => {
    const file = fileOf(document.uri)
    if (!file) return
    documents.set(file, undefined)
    workspace.setText(file, undefined)
    reporter.afterSave()
  })
  texts.onDidSave(() => {
    workspace.refresh()
    reporter.afterSave()
  })
  texts.listen(connection)
  connection.onInitialized(() => reporter.afterSave())
}

function answerRequests(connection: Connection, workspace: Workspace, documents: Documents): void {
  const atCursor =
    <T>(answer: (check: Check, cursor: Cursor) => T) =>
    ({ textDocument, position }: TextDocumentPositionParams): T | null => {
      const cursor = documents.cursorAt(textDocument.uri, position)
      const check = cursor && !isReadOnSave(cursor.file) && workspace.check
      try {
        return check ? answer(check, cursor) : null
      } catch (error) {
        // An error as the answer would open a dialog at each move of the mouse.
        connection.console.error(problemOf(error).message)
        return null
      }
    }
  connection.onCompletion(
    atCursor((check, cursor) =>
      completionsAt(check, workspace.pagesThatDrew(cursor.file), cursor).map(toItem),
    ),
  )
  connection.onHover(
    atCursor((check, cursor): Hover | null => {
      const meanings = meaningsAt(check, cursor)
      const [first] = meanings
      return first ? { contents: toHover(meanings), range: documents.rangeOf(first.place) } : null
    }),
  )
  connection.onDefinition(
    atCursor((check, cursor) =>
      definitionsAt(check, cursor).map((place) => documents.locationOf(place)),
    ),
  )
}

function toItem({ name, kind, signature, doc }: Meaning): CompletionItem {
  const documentation = doc ? markdown(doc) : undefined
  return { label: name, kind: ITEM_KINDS[kind], detail: signature, documentation }
}

/** A partial may get another type from each page. */
function toHover(meanings: Meaning[]): MarkupContent {
  const lines = new Set(meanings.map(({ kind, signature }) => `(${kind}) ${signature}`))
  const docs = new Set(meanings.flatMap(({ doc }) => doc || []))
  return markdown([['```typescript', ...lines, '```'].join('\n'), ...docs].join('\n\n'))
}

function markdown(value: string): MarkupContent {
  return { kind: 'markdown', value }
}
