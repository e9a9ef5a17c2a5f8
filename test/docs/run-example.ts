import { execFile, fork } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { parseArgs, promisify } from 'node:util'
import { onTestFinished } from 'vitest'

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}

/** Makes a folder for one test, with these files, the test packages, and the files named `your-…`. */
export function exampleFolder(files) {
  const folder = mkdtempSync(join(tmpdir(), 'condi-docs-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  symlinkSync(
    join(import.meta.dirname, '../node_modules'),
    join(folder, 'node_modules'),
    'junction',
  )
  cpSync(join(import.meta.dirname, 'stand-ins'), folder, { recursive: true })
  writeFiles(folder, { 'package.json': '{ "type": "module" }', ...files })
  return folder
}

/** What `npx` would run, as arguments for Node. */
const TOOLS = {
  tsx: ['--import', 'tsx'],
  tsc: [join(import.meta.dirname, '../node_modules/typescript/bin/tsc')],
  'condi-check': [join(import.meta.dirname, '../../packages/condi-check/bin/condi-check.js')],
}

/** Starts an example that listens, and gives its port. The last argument is the script. */
export function serve(cwd, args) {
  const anyPort = new URL('any-port.mjs', import.meta.url).href
  const server = fork(args.at(-1), { cwd, execArgv: [...args.slice(0, -1), '--import', anyPort] })
  onTestFinished(() => void server.kill())
  return new Promise((resolve, reject) => {
    server.once('message', resolve).once('error', reject)
    server.once('exit', (code) => reject(new Error(`${args.at(-1)} ended with code ${code}`)))
  })
}

const CURL_OPTIONS = {
  header: { type: 'string', short: 'H', multiple: true, default: [] },
  request: { type: 'string', short: 'X' },
  json: { type: 'string' },
}

async function curl(args, port) {
  const { values, positionals } = parseArgs({ args, options: CURL_OPTIONS, allowPositionals: true })
  const headers = values.header.map((header) => header.split(': '))
  if (values.json) headers.push(['content-type', 'application/json'])
  const method = values.request ?? (values.json ? 'POST' : 'GET')
  const url = positionals[0].replace('localhost:3000', `http://127.0.0.1:${port}`)
  return (await fetch(url, { method, headers, body: values.json })).text()
}

/** Plays a console session of `node`, `npx` and `curl` commands, and gives it back with the real output. */
export async function play(cwd, session) {
  const played = []
  let port
  for (const { command } of session) {
    const words = command.match(/'.*?'|\S+/g).map((word) => word.replaceAll("'", ''))
    const args = words[0] === 'npx' ? [...TOOLS[words[1]], ...words.slice(2)] : words.slice(1)
    let output = ''
    if (words[0] === 'curl') {
      output = await curl(args, port)
    } else if (words.at(-1) === '&') {
      port = await serve(cwd, args.slice(0, -1))
    } else {
      const env = { ...process.env, FORCE_COLOR: '0' }
      const ran = await promisify(execFile)(process.execPath, args, { cwd, env }).catch(
        (failure) => {
          // The checker's findings are its output.
          if (words[1] === 'condi-check' && failure.code === 1) return failure
          throw new Error(`${failure.message}\n${failure.stdout}`)
        },
      )
      output = ran.stdout
    }
    played.push({ command, output: output.trimEnd() })
  }
  return played
}
