import path from 'node:path'
import {
  type ExtensionContext,
  languages,
  type Position,
  type TextDocument,
  Uri,
  window,
  workspace,
} from 'vscode'
import { LanguageClient, type Middleware } from 'vscode-languageclient/node'
import { appOf, checkerOf } from './find-app.js'
import { endsInName, isSourceFile } from './source-files.js'

const HOW_TO_INSTALL =
  'In a clone of Condi, run "npm run setup" and "npm pack ./packages/condi-check". ' +
  'Then run "npm install --save-dev <the tarball>" in the app, and open a template.'

/**
 * VS Code shows an answer only when all servers have given theirs, and ours is busy for a while
 * after each save. So in a source file it is asked only what it may know better than TypeScript's.
 */
const SPARINGLY: Middleware = {
  provideHover: (document, position, token, next) =>
    isSourceFile(document.fileName) ? null : next(document, position, token),
  provideCompletionItem: (document, position, context, token, next) =>
    mayKnow(document, position) ? next(document, position, context, token) : null,
  provideDefinition: (document, position, token, next) =>
    mayKnow(document, position) ? next(document, position, token) : null,
  // The context lacks a finding that unsaved edits have moved, so this looks at the whole file.
  provideCodeActions: (document, range, context, token, next) =>
    languages.getDiagnostics(document.uri).some(({ source }) => source === 'condi')
      ? next(document, range, context, token)
      : null,
}

function mayKnow(document: TextDocument, { line, character }: Position): boolean {
  return (
    !isSourceFile(document.fileName) || endsInName(document.lineAt(line).text.slice(0, character))
  )
}

/** One server for each app that has had a document open. */
const clients = new Map<string, LanguageClient>()
const warned = new Set<string>()

/** VS Code calls this only in a trusted workspace, as package.json asks. */
export function activate({ subscriptions }: ExtensionContext): void {
  subscriptions.push(
    workspace.onDidOpenTextDocument(serve),
    // This finds a condi-check that was installed after the warning.
    window.onDidChangeActiveTextEditor((editor) => editor && serve(editor.document)),
  )
  for (const document of workspace.textDocuments) serve(document)
}

export async function deactivate(): Promise<void> {
  await Promise.allSettled([...clients.values()].map((client) => client.stop()))
}

function serve({ uri }: TextDocument): void {
  // The user's trust does not cover a file from outside the workspace, nor the packages beside it.
  const app = uri.scheme === 'file' && workspace.getWorkspaceFolder(uri) && appOf(uri.fsPath)
  if (!app || clients.has(app)) return
  const checker = checkerOf(app)
  if ('script' in checker) {
    clients.set(app, start(app, checker.script))
  } else if (!warned.has(app)) {
    warned.add(app)
    const problem = `The templates of "${path.basename(app)}" are not checked, since condi-check ${checker.problem}.`
    // VS Code shows only the first line of a message that has no button.
    void window.showWarningMessage(`${problem} ${HOW_TO_INSTALL}`, 'OK')
  }
}

function start(app: string, script: string): LanguageClient {
  const uri = Uri.file(app)
  // VS Code's own Node runs the server, since the user's may not be on the PATH of the editor.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' }
  const client = new LanguageClient(
    'condi',
    'Condi',
    { command: process.execPath, args: [script, '--lsp'], options: { cwd: app, env } },
    {
      // A template may have any extension and language, so the server says which files are one.
      documentSelector: [{ scheme: 'file', pattern: { baseUri: uri.toString(), pattern: '**/*' } }],
      workspaceFolder: { uri, name: path.basename(app), index: 0 },
      middleware: SPARINGLY,
    },
  )
  // The client shows a failure by itself.
  client.start().catch(() => {})
  return client
}
