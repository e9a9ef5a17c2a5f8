import { execFile, fork } from 'node:child_process'
import { once } from 'node:events'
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

/** Plays a console session of `node` and `curl` commands, and gives it back with the real output. */
export async function play(cwd, session) {
  const played = []
  let port
  for (const { command } of session) {
    const words = command.split(' ')
    let output = ''
    if (words[0] === 'curl') {
      const url = `http://${words.at(-1).replace('localhost:3000', `127.0.0.1:${port}`)}`
      output = await (await fetch(url, { method: words[1] === '-X' ? words[2] : 'GET' })).text()
    } else if (words.at(-1) === '&') {
      const execArgv = ['--import', new URL('any-port.mjs', import.meta.url).href]
      const server = fork(words[1], { cwd, execArgv })
      onTestFinished(() => void server.kill())
      port = (await once(server, 'message'))[0]
    } else {
      const env = { ...process.env, FORCE_COLOR: '0' }
      output = (await promisify(execFile)(process.execPath, [words[1]], { cwd, env })).stdout
    }
    played.push({ command, output: output.trimEnd() })
  }
  return played
}
