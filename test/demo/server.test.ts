import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const SERVER = fileURLToPath(new URL('../../apps/demo-store/dist/server.js', import.meta.url))

function start(port: string) {
  const env = { ...process.env, PORT: port, NODE_ENV: 'development' }
  const server = spawn(process.execPath, [SERVER], { env })
  onTestFinished(() => void server.kill())
  return server
}

async function failureOn(port: string) {
  const server = start(port)
  const [message, [code]] = await Promise.all([text(server.stderr), once(server, 'exit')])
  return { code, message: message.trim() }
}

test('the server prints its address and serves the inspector; a second one finds the port busy', async () => {
  const [line] = await once(createInterface(start('0').stdout), 'line')
  const address = new URL(line.split(' ').at(-1))
  expect(address.hostname).toBe('127.0.0.1')
  expect(await (await fetch(address)).text()).toContain('id="condi-inspector"')
  expect(await failureOn(address.port)).toEqual({
    code: 1,
    message: `Port ${address.port} is in use. Set PORT to another one.`,
  })
})

test.each(['eighty', '65536'])('PORT=%s gets a clear message', async (port) => {
  expect(await failureOn(port)).toEqual({
    code: 1,
    message: `PORT must be a whole number from 0 to 65535, but it is "${port}".`,
  })
})
