import { fork } from 'node:child_process'
import { once } from 'node:events'

/** Starts a server in a process of its own. It sends its port, and then answers each message. */
export async function startServer(file, args, execArgv = []) {
  const env = { ...process.env, NODE_ENV: 'production' }
  const child = fork(new URL(file, import.meta.url), args, { env, execArgv })
  const died = (code) => {
    throw new Error(`The server "${args.join(' ')}" ended with code ${code}`)
  }
  child.on('exit', died)
  const nextMessage = async () => (await once(child, 'message'))[0]
  return {
    pid: child.pid,
    port: await nextMessage(),
    ask() {
      child.send('report')
      return nextMessage()
    },
    stop() {
      child.off('exit', died)
      child.disconnect()
      return once(child, 'exit')
    },
  }
}

/** The other end: serves on loopback until the parent lets go. */
export async function serve(server, report) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  process.on('message', async () => process.send(await report()))
  process.on('disconnect', () => process.exit())
  process.send(server.address().port)
}
