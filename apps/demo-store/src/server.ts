import { buildApp } from './app.js'

function exitWith(message: string): never {
  console.error(message)
  process.exit(1)
}

const port = process.env.PORT || '3000'
if (!/^\d+$/.test(port) || Number(port) > 65_535) {
  exitWith(`PORT must be a whole number from 0 to 65535, but it is "${port}".`)
}

const app = await buildApp({
  inspect: process.env.NODE_ENV !== 'production',
  logger: { level: 'warn' },
})

try {
  const address = await app.listen({ host: '127.0.0.1', port: Number(port) })
  console.log(`The demo store is open at ${address}`)
} catch (error) {
  const code = error instanceof Error && 'code' in error && error.code
  if (code === 'EADDRINUSE') exitWith(`Port ${port} is in use. Set PORT to another one.`)
  if (code === 'EACCES') exitWith(`Port ${port} needs privileges. Set PORT to a higher one.`)
  throw error
}
