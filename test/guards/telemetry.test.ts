// OpenTelemetry patches Express for the whole process, so it has a file of its own.
import { createRequire } from 'node:module'
import { ExpressInstrumentation } from '@opentelemetry/instrumentation-express'
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-node'
import condi from 'condi/express'
import { expect, it } from 'vitest'

const exporter = new InMemorySpanExporter()
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
provider.register()
new ExpressInstrumentation().setTracerProvider(provider)
// It patches what `require` loads from now on.
const express = createRequire(import.meta.url)('express')
const { anybody, CLOSED, forAll, newApp, signedIn } = await import('./express-app.js')

it('under OpenTelemetry, guards count as they do without it', async () => {
  const { app, handler, start } = newApp(express, null)
  // It traces a request's functions only inside a span, which the tracing of HTTP usually opens.
  app.use((_req, _res, next) => provider.getTracer('test').startActiveSpan('request', () => next()))
  app.use(condi({ requireGuards: true }))
  app.get('/failed/:any', anybody, () => JSON.parse(''))
  app.use((_error, _req, _res, next) => next())
  app.use('/failed/sufficient', forAll).use('/failed/other', anybody).get('/failed/:any', handler)
  app.get('/guarded', anybody, handler).get('/signed-in', signedIn, handler)
  const visit = await start()
  const paths = ['/failed/sufficient', '/failed/other', '/guarded', '/signed-in']
  const outcomes = await Promise.all(paths.map((path) => visit(path)))
  expect(outcomes).toEqual(['ran', CLOSED, 'ran', CLOSED])
  expect(exporter.getFinishedSpans().map(({ name }) => name)).toContain('middleware - guard')
})
