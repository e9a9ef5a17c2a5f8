import v8 from 'node:v8'
import {
  type Connection,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { Documents, fileOf, textOf } from './documents.js'
import { connect } from './lifecycle.js'
import { Publisher } from './publisher.js'
import { Reporter } from './reporter.js'
import { providersFor, Requests } from './requests.js'
import { Watcher } from './watcher.js'
import { Workspace } from './workspace.js'

/** Is a language server on standard input and output, until the editor ends it. */
export function serve(args: string[], cwd: string): void {
  // The syntax of each edit is checked by compiling it, and V8 would keep all those versions.
  v8.setFlagsFromString('--no-compilation-cache')
  const connection = connect()
  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    const folder = fileOf(workspaceFolders?.[0]?.uri ?? rootUri ?? '') ?? cwd
    const workspace = new Workspace(args, folder)
    const documents = new Documents()
    const publisher = new Publisher(connection, documents)
    reportFindings(connection, workspace, documents, publisher)
    new Requests(workspace, documents, publisher, capabilities ?? {}).listen(connection)
    return {
      serverInfo: { name: 'condi-check' },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        ...providersFor(capabilities ?? {}),
      },
    }
  })
  connection.listen()
}

function reportFindings(
  connection: Connection,
  workspace: Workspace,
  documents: Documents,
  publisher: Publisher,
): void {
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
