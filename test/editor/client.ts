import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { expect, vi } from 'vitest'
import { createProtocolConnection } from 'vscode-languageserver-protocol/node'
import { root } from '../docs/pages.js'

export const BIN = path.join(root, 'packages/condi-check/bin/condi-check.js')
export const PATIENCE = { timeout: 25_000, interval: 10 }

const TAKES_FIXES = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
  },
}
const LINE_BREAK = /\r\n|\r|\n/

/** An editor for tests, which talks to the built command over its standard input and output. */
export class Editor {
  readonly messages: string[] = []
  /** What the server has asked it to apply. */
  readonly edits: object[] = []
  readonly #published = new Map()
  readonly #open = new Map()
  readonly #logs: string[] = []
  readonly #server
  readonly #connection

  constructor(
    readonly folder: string,
    ...args: string[]
  ) {
    // The working directory is not the app's, as in Neovim.
    this.#server = spawn(process.execPath, [BIN, '--lsp', ...args], { cwd: path.dirname(folder) })
    this.#server.stderr.on('data', (chunk) => this.#logs.push(String(chunk)))
    const connection = createProtocolConnection(this.#server.stdout, this.#server.stdin)
    connection.onNotification('textDocument/publishDiagnostics', (one) => {
      this.#published.set(this.#nameOf(one.uri), one)
    })
    connection.onNotification('window/showMessage', (one) => void this.messages.push(one.message))
    connection.onNotification('window/logMessage', (one) => void this.#logs.push(one.message))
    connection.onRequest('workspace/applyEdit', ({ edit }) => {
      this.edits.push(edit)
      return { applied: true }
    })
    connection.listen()
    this.#connection = connection
  }

  async start(capabilities: object = TAKES_FIXES): Promise<this> {
    const rootUri = pathToFileURL(this.folder).href
    await this.send('initialize', { processId: process.pid, rootUri, capabilities })
    await this.notify('initialized', {})
    return this
  }

  /** Also proves that the server has lived until now, and has had nothing to complain of. */
  async stop(): Promise<void> {
    await this.send('shutdown')
    await this.exit()
  }

  async exit(): Promise<void> {
    const exit = new Promise((resolve) => this.#server.on('exit', resolve))
    await this.notify('exit')
    expect(await exit).toBe(0)
    expect(this.#logs).toEqual([])
  }

  send(method: string, ...params) {
    return this.#connection.sendRequest(method, ...params)
  }

  notify(method: string, ...params) {
    return this.#connection.sendNotification(method, ...params)
  }

  uriOf(name: string): string {
    return pathToFileURL(path.resolve(this.folder, name)).href
  }

  /** Opens a file or replaces its text, without saving. Gives the position of the text's ‸. */
  type(name: string, marked = this.#textOf(name)) {
    const [uri, text] = [this.uriOf(name), marked.replace('‸', '')]
    const version = (this.#open.get(name)?.version ?? 0) + 1
    this.#open.set(name, { version, text })
    const textDocument = { uri, version }
    if (version > 1)
      this.notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
    else
      this.notify('textDocument/didOpen', {
        textDocument: { ...textDocument, languageId: '', text },
      })
    const lines = marked.slice(0, marked.indexOf('‸')).split(LINE_BREAK)
    return {
      textDocument: { uri },
      position: { line: lines.length - 1, character: lines.at(-1).length },
    }
  }

  /** Tells the server of a save. The test writes the file. */
  save(name: string): void {
    this.notify('textDocument/didSave', { textDocument: { uri: this.uriOf(name) } })
  }

  close(name: string): void {
    this.#open.delete(name)
    this.notify('textDocument/didClose', { textDocument: { uri: this.uriOf(name) } })
  }

  /** Types a template, and waits for the diagnostics of just that version. */
  async check(name: string, text?: string): Promise<string[]> {
    this.type(name, text)
    const { version } = this.#open.get(name)
    await vi.waitFor(() => expect(this.#published.get(name)?.version).toBe(version), PATIENCE)
    return this.underlined(name)
  }

  /** The diagnostics that a file has now, each as its code and the text under it. */
  underlined(name: string): string[] {
    const { diagnostics = [] } = this.#published.get(name) ?? {}
    return diagnostics.map(({ code, range }) => `${code} ${this.#textIn(name, range)}`)
  }

  /** Every diagnostic that the editor has now, with the name of its file. */
  diagnostics() {
    return [...this.#published].flatMap(([file, { diagnostics }]) =>
      diagnostics.map((one) => ({ file, ...one })),
    )
  }

  async complete(name: string, marked: string): Promise<string[]> {
    const items = await this.send('textDocument/completion', this.type(name, marked))
    return (items ?? []).map(({ label }) => label).sort()
  }

  /** The lines of a hover, without the fence around its code. */
  async hover(name: string, marked: string): Promise<string[]> {
    const hover = await this.send('textDocument/hover', this.type(name, marked))
    return (hover?.contents.value ?? '').split('\n').filter((line) => !/^(```|$)/.test(line))
  }

  /** The quick fixes at the ‸ of a text that has been checked: each title, and the text that it leaves. */
  async fixes(name: string, marked: string): Promise<Record<string, string>> {
    const { textDocument, position } = this.type(name, marked)
    const range = { start: position, end: position }
    const params = { textDocument, range, context: { diagnostics: [] } }
    const actions = await this.send('textDocument/codeAction', params)
    return Object.fromEntries(
      actions.map(({ title, edit }) => [title, this.#after(name, edit.changes[textDocument.uri])]),
    )
  }

  /** The text after the offered template name is taken. */
  async take(name: string, marked: string, label: string): Promise<string> {
    const items = await this.send('textDocument/completion', this.type(name, marked))
    return this.#after(name, [items.find((item) => item.label === label).textEdit])
  }

  /** Each place as its file, its line's number and its text. */
  async references(name: string, marked: string, includeDeclaration = false): Promise<string[]> {
    const params = { ...this.type(name, marked), context: { includeDeclaration } }
    const found = await this.send('textDocument/references', params)
    return found
      .map(({ uri, range }) => {
        const file = this.#nameOf(uri)
        return `${file}:${range.start.line + 1} ${this.#textIn(file, range)}`
      })
      .sort()
  }

  /** Each target as its file, and its line from where the range starts. */
  async define(name: string, marked: string): Promise<string[]> {
    const targets = await this.send('textDocument/definition', this.type(name, marked))
    return (targets ?? []).map(({ uri, range: { start } }) => {
      const end = { line: start.line, character: Infinity }
      return `${this.#nameOf(uri)}: ${this.#textIn(this.#nameOf(uri), { start, end })}`
    })
  }

  #after(name: string, edits): string {
    const text = this.#textOf(name)
    const lines = text.split(/(?<=\n|\r(?!\n))/)
    const offsetOf = ({ line, character }) => lines.slice(0, line).join('').length + character
    return edits
      .map(({ range, newText }) => [offsetOf(range.start), offsetOf(range.end), newText])
      .sort(([a], [b]) => b - a)
      .reduce((all, [start, end, added]) => all.slice(0, start) + added + all.slice(end), text)
  }

  #nameOf(uri: string): string {
    return path.relative(this.folder, fileURLToPath(uri)).replaceAll(path.sep, '/')
  }

  #textOf(name: string): string {
    const saved = () => readFileSync(path.join(this.folder, name), 'utf8').replace(/^\uFEFF/, '')
    return this.#open.get(name)?.text ?? saved()
  }

  #textIn(name: string, { start, end }): string {
    const lines = this.#textOf(name)
      .split(LINE_BREAK)
      .slice(start.line, end.line + 1)
    lines.push(lines.pop()?.slice(0, end.character))
    return lines.join('\n').slice(start.character)
  }
}
