import { once } from 'node:events'
import { Agent } from 'node:http'
import { PassThrough } from 'node:stream'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { FRAMEWORKS } from './engines/stacks.js'
import { coded, deferred, isCollected, later, never, send } from './support.js'

describe.each(FRAMEWORKS)('in %s', (name, start) => {
  const isFastify = name.startsWith('Fastify')

  it('thousands of overlapping requests see only their own helpers', async () => {
    const { url } = await start(
      'eta',
      async ({ scope, request: { query }, response, show }) => {
        const id = Number(query.id)
        if (id % 5 === 0)
          return response.send(await scope.render((it) => `none: ${Object.keys(it)}`))
        scope.predicate('known', () => id % 2)
        await later()
        scope.synonym('visitor', () => (id % 3 ? later(id) : id))
        return show('greeting')
      },
      { cache: true },
    )
    const agent = new Agent({ keepAlive: true, maxSockets: 50 })
    onTestFinished(() => agent.destroy())
    const ids = Array.from({ length: 2000 }, (_, id) => id)
    const answers = await Promise.all(ids.map((id) => send(`${url}/?id=${id}`, { agent })))
    const expected = (id) => (id % 5 === 0 ? 'none: ' : `Hello ${id % 2 ? id : 'stranger'}`)
    expect(answers.map(({ text }) => text)).toEqual(ids.map(expected))
    expect(new Set(answers.map(({ port }) => port)).size).toBeLessThanOrEqual(50)
  })

  it('a kept scope, handle or helper throws, and holds neither data nor request', async () => {
    const kept = {}
    const references = []
    const { url } = await start('eta', async ({ scope, request, response }) => {
      const data = { secret: 'A' }
      references.push(new WeakRef(data), new WeakRef(request))
      kept.scope = scope
      kept.handle = scope.synonym('visitor', async () => data)
      kept.helper = await scope.render((it) => it.visitor() && it.visitor)
      response.send('done')
    })
    await send(url, { agent: false })
    // The server holds on to its latest request.
    await send(`${url}/other`, { agent: false })
    for (const reference of references)
      await vi.waitFor(async () => expect(await isCollected(reference)).toBe(true))
    expect(kept.handle).toThrow(coded('SCOPE_CLOSED', 'call "visitor"'))
    expect(kept.helper).toThrow(coded('SCOPE_CLOSED', 'call "visitor"'))
    expect(() => kept.scope.predicate('late', () => true)).toThrow(coded('SCOPE_CLOSED'))
    expect(kept.scope.signal.aborted).toBe(true)
  })

  it('a scope that was never used closes too', async () => {
    let kept
    const { url } = await start('eta', ({ scope, response }) => {
      kept = scope
      response.send('done')
    })
    await send(url)
    expect(() => kept.synonym('late', () => 1)).toThrow(coded('SCOPE_CLOSED'))
  })

  it('an early answer closes the scope at once, and ends a render that is waiting', async () => {
    const outcome = deferred()
    const { url } = await start('eta', async ({ scope, response, toText }) => {
      const known = scope.predicate('known', never)
      const waiting = toText('greeting')
      await later()
      response.status(202).send('queued')
      const late = [waiting, (async () => known())(), toText('greeting')]
      outcome.resolve(await Promise.all(late.map((attempt) => attempt.catch((error) => error))))
    })
    expect((await send(url)).status).toBe(202)
    expect(await outcome.promise).toEqual([
      coded('SCOPE_CLOSED', 'finish a render'),
      coded('SCOPE_CLOSED', 'call "known"'),
      coded('SCOPE_CLOSED', 'Cannot render'),
    ])
  })

  it('a streamed response keeps its scope until the stream ends', async () => {
    let kept
    const { url } = await start('eta', async ({ scope, response }) => {
      kept = scope
      const chunk = scope.synonym('chunk', (n) => `${n};`)
      const stream = new PassThrough()
      if (isFastify) response.send(stream)
      else stream.pipe(response)
      for (const n of [1, 2, 3]) stream.write(chunk(await later(n)))
      stream.end()
    })
    expect([(await send(url)).text, kept.closed]).toEqual(['1;2;3;', true])
  })

  it.each(['before', 'after'])(
    'a visitor who leaves %s the first helper does not break a POST',
    async (when) => {
      const [arrived, outcome] = [deferred(), deferred()]
      const { url, errors } = await start('eta', async ({ scope, raw, response, toText }) => {
        const register = () => scope.predicate('known', async () => false)
        const early = when === 'after' ? register() : undefined
        const abortedAtFirst = when === 'after' && scope.signal.aborted
        arrived.resolve()
        await once(raw, 'close')
        const known = early ?? register()
        const seen = {
          abortedAtFirst,
          aborted: scope.signal.aborted,
          answer: await known(),
          page: await toText('greeting'),
        }
        response.send('done')
        outcome.resolve({ ...seen, closed: scope.closed })
      })
      const visit = send(url, { body: { order: 1 } })
      await arrived.promise
      visit.leave()
      expect(await outcome.promise).toEqual({
        abortedAtFirst: false,
        aborted: true,
        answer: false,
        page: 'Hello stranger',
        closed: true,
      })
      expect(errors).toEqual([])
    },
  )

  it('a render gives up after the timeout option', async () => {
    const handler = ({ scope, show }) => scope.predicate('known', never) && show('greeting')
    const { url, errors } = await start('eta', handler, { options: { timeout: 5 } })
    expect((await send(url)).status).toBe(500)
    expect(errors).toEqual([coded('RENDER_TIMEOUT', 'waited 5 ms, and has no answer from "known"')])
  })

  it.each([undefined, 'route', { status: 200 }])(
    'a closure that throws %j is still a 500',
    async (failure) => {
      for (const fail of [
        () => Promise.reject(failure),
        () => {
          throw failure
        },
      ]) {
        const { url, errors } = await start(
          'eta',
          ({ scope, show }) => scope.predicate('known', fail) && show('greeting'),
        )
        expect((await send(url)).status).toBe(500)
        expect(errors).toEqual([coded('INVALID_RESULT', 'Throw an Error instead')])
        expect(errors[0].cause).toBe(failure)
      }
    },
  )

  it("a helper's name may be in the data or the locals only as its own handle", async () => {
    const { url, errors } = await start('eta', ({ scope, request: { query }, response, show }) => {
      const handle = scope.predicate('known', async () => false)
      const values = Object.freeze({ known: query.own ? handle : undefined })
      if (query.locals) response.locals = values
      return show('greeting', query.locals ? undefined : values)
    })
    const statuses = []
    for (const query of ['', 'locals=1']) statuses.push((await send(`${url}/?${query}`)).status)
    expect(statuses).toEqual([500, 500])
    expect(errors).toEqual([
      coded('NAME_CONFLICT', `"known" is both a helper and a key of the render's data`),
      coded('NAME_CONFLICT', 'a key of the locals'),
    ])
    for (const query of ['own=1', 'own=1&locals=1']) {
      expect((await send(`${url}/?${query}`)).text).toBe('Hello stranger')
    }
  })

  it('`shared` gets the request and the response, and a handler overrides it', async () => {
    const shared = (scope, request, response) => {
      scope.predicate('known', () => true)
      scope.synonym('visitor', () => `${request.user} ${response.statusCode}`)
    }
    const handler = ({ scope, request, show }) => {
      request.user = 'A'
      if (request.query.guest) scope.predicate('known', () => false)
      return show('greeting')
    }
    const { url } = await start('eta', handler, { options: { shared } })
    expect([(await send(url)).text, (await send(`${url}/?guest=1`)).text]).toEqual([
      'Hello A 200',
      'Hello stranger',
    ])
  })

  it('a `shared` that throws or returns a promise keeps the handler from running', async () => {
    const handler = vi.fn()
    const cases = [
      [(scope) => scope.synonym('body', () => 1), coded('INVALID_NAME')],
      [
        () => Promise.reject(new Error('down')),
        coded('INVALID_ARGUMENT', 'a synchronous function'),
      ],
    ]
    for (const [shared, error] of cases) {
      const { url, errors } = await start('eta', handler, { options: { shared } })
      expect([(await send(url)).status, errors]).toEqual([500, [error]])
    }
    expect(handler).not.toHaveBeenCalled()
  })

  it.each([
    [{ shared: async () => {} }, '"shared" to be a synchronous function'],
    [{ share() {} }, 'no option "share"'],
    [{ timeout: '5s' }, '"timeout" to be a number'],
    [{ inspect: 'false' }, '"inspect" to be true or false'],
    [{ views: [{ propertyName: 'mail' }] }, '"views"'],
  ])('the options %j are refused at start', async (options, message) => {
    await expect(start('eta', () => {}, { options })).rejects.toEqual(
      coded('INVALID_ARGUMENT', message),
    )
  })
})
