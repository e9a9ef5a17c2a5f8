import { connect } from 'node:net'

const CONNECTIONS = 16

/**
 * Opens keep-alive connections to a loopback port. Raw sockets keep the client cheaper than the
 * server, so that the server never idles. Each response must end with `body`.
 */
export function openClient(port, path, body) {
  const request = Buffer.from(`GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`)
  const sockets = Array.from({ length: CONNECTIONS }, () =>
    connect(port, '127.0.0.1').setEncoding('latin1'),
  )

  const run = (socket, count) =>
    new Promise((resolve, reject) => {
      let received = ''
      let left = count
      socket.setTimeout(10_000, () => reject(new Error(`No matching answer from ${path}`)))
      socket.on('data', function onData(chunk) {
        received += chunk
        if (!received.endsWith(body)) return
        received = ''
        if (--left > 0) return socket.write(request)
        socket.off('data', onData).setTimeout(0).removeAllListeners('timeout')
        resolve()
      })
      socket.write(request)
    })

  return {
    send: (count) => Promise.all(sockets.map((socket) => run(socket, count / CONNECTIONS))),
    close() {
      for (const socket of sockets) socket.destroy()
    },
  }
}
