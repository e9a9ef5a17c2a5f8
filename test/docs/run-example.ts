import { execFile, fork } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}

/** What `npx` would run, as arguments for Node. */
const TOOLS = {
  tsx: ['--import', 'tsx'],
  tsc: [join(import.meta.dirname, '../node_modules/typescript/bin/tsc')],
  'condi-check': [join(import.meta.dirname, '../../packages/condi-check/bin/condi-check.js')],
}

function portOf(server, command) {
  return new Promise((resolve, reject) => {
    server.once('message', resolve).once('error', reject)
    server.once('exit', (code) => reject(new Error(`"${command}" ended with code ${code}`)))
  })
}

/** Plays a console session of `node`, `npx` and `curl` commands, and gives it back with the real output. */
export async function play(cwd, session) {
  const played = []
  let port
  for (const { command } of session) {
    const words = command.split(' ')
    const args = words[0] === 'npx' ? [...TOOLS[words[1]], ...words.slice(2)] : words.slice(1)
    let output = ''
    if (words[0] === 'curl') {
      const url = `http://${words.at(-1).replaceAll("'", '').replace('localhost:3000', `127.0.0.1:${port}`)}`
      output = await (await fetch(url, { method: words[1] === '-X' ? words[2] : 'GET' })).text()
    } else if (words.at(-1) === '&') {
      const anyPort = new URL('any-port.mjs', import.meta.url).href
      const server = fork(args.at(-2), {
        cwd,
        execArgv: [...args.slice(0, -2), '--import', anyPort],
      })
      onTestFinished(() => void server.kill())
      port = await portOf(server, command)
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
