import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  type ResponseMessage,
  StreamMessageWriter,
} from 'vscode-languageserver/node'

/** What a request gets in each stage, if the protocol does not allow it then. */
const REFUSALS = {
  new: { code: ErrorCodes.ServerNotInitialized, message: 'The server needs "initialize" first.' },
  running: { code: ErrorCodes.InvalidRequest, message: 'The server is initialized already.' },
  ended: { code: ErrorCodes.InvalidRequest, message: 'The server has been shut down.' },
}

/**
 * A connection on standard input and output that serves only between `initialize` and `shutdown`.
 * The protocol asks for that, but its library leaves it to each server.
 */
export function connect(): Connection {
  const writer = new StreamMessageWriter(process.stdout)
  let stage: keyof typeof REFUSALS = 'new'
  // The library takes a stream beside a writer, although its types do not say so. It needs the
  // stream itself to end the process when the editor goes away.
  return createConnection(process.stdin as never, writer, {
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isNotification(message))
          return stage === 'running' || message.method === 'exit' ? next(message) : undefined
        if (!Message.isRequest(message)) return next(message)
        const { id, method } = message
        if (stage !== (method === 'initialize' ? 'new' : 'running')) {
          const refusal: ResponseMessage = { jsonrpc: '2.0', id, error: REFUSALS[stage] }
          return writer.write(refusal)
        }
        stage = method === 'shutdown' ? 'ended' : 'running'
        return next(message)
      },
    },
  })
}
