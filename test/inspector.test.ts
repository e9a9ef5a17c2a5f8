import { predicate } from 'condi'
import * as forExpress from 'condi/express'
import { guard } from 'condi/fastify'
import express from 'express'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { FRAMEWORKS } from './engines/stacks.js'
import {
  coded,
  fastifyApp,
  isCollected,
  later,
  listen,
  range,
  raw,
  send,
  viewsOf,
  watchWarnings,
} from './support.js'

const options = { inspect: true }
const NOES = 'These said no to the template. That is no refusal of the page.'

/** The panel's lines as a reader sees them, without times. */
function linesOf(page) {
  const [panel] = page.match(/<details id="condi-inspector".*<\/details>/s)
  return panel
    .replace(/<(p|li|pre)\b[^>]*>/g, '\n')
    .replace(/<[^>]+>/g, '')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/,? [\d.]+ ms/g, '')
    .split('\n')
}

async function inspected(register, source, data = {}) {
  const { app } = await fastifyApp({ ...options, shared: register })
  return (
    await app.get('/', (_request, reply) => reply.view(raw(`${source}</body>`), data)).inject('/')
  ).body
}

afterEach(() => vi.unstubAllEnvs())

describe.each(FRAMEWORKS)('in %s', (_, start) => {
  function handler({ scope, request: { query }, response, show, toText }) {
    scope.synonym('visitor', () => 'A')
    scope.synonym('cssFor', async () => 'a')
    scope.predicate('known', () => true)
    if (query.text) return toText('framed', { items: [1] }).then((page) => void response.send(page))
    return show(query.fragment ? 'greeting' : 'framed', { items: [1] })
  }

  it('a page gets a collapsed panel before its </body>', async () => {
    const { text } = await send((await start('eta', handler, { options })).url)
    expect(text).toMatch(
      /^<body>A: a<details id="condi-inspector" style="[^"]*"><summary.*<\/details><\/body>\s*$/,
    )
    expect(text).not.toMatch(/<(script|style|link|img)|class=|url\(/)
    expect(text).toMatch(/\d ms/)
    expect(linesOf(text)).toEqual([
      'Condi',
      '3 helpers, 2 calls, 2 passes',
      'known predicate, never called',
      'cssFor synonym, 1 call',
      "cssFor(1) → 'a'",
      'visitor synonym, 1 call',
      "visitor() → 'A'",
    ])
  })

  it('a fragment, a render to a string, and an app without the option get none', async () => {
    const { url } = await start('eta', handler, { options })
    expect((await send(`${url}/?fragment=1`)).text).toBe('Hello A')
    expect((await send(`${url}/?text=1`)).text).toBe('<body>A: a</body>\n')
    expect((await send((await start('eta', handler)).url)).text).toBe('<body>A: a</body>\n')
  })
})

it('in production it stays off, and warns once', async () => {
  vi.stubEnv('NODE_ENV', 'production')
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  for (const [, start] of FRAMEWORKS) {
    const handler = ({ scope, show }) => {
      for (const name of ['visitor', 'cssFor']) scope.synonym(name, () => 'a')
      return show('framed', { items: [] })
    }
    expect((await send((await start('eta', handler, { options })).url)).text).toBe(
      '<body>a: a</body>\n',
    )
  }
  expect(warn.mock.calls).toEqual([[expect.stringContaining('ignores "inspect"'), 'CondiWarning']])
  warn.mockRestore()
})

it('a no has its tree of facts and its reasons, from the one run that the page made', async () => {
  const lookUp = vi.fn(() => later(false))
  const [isNew, isLarge] = [
    predicate('isNew', () => true),
    predicate('isLarge', lookUp, { reason: 'Add $5.' }),
  ]
  const page = await inspected(
    (scope) => scope.predicate('free', () => isNew() && isLarge()),
    '<%= it.free() %><%= it.free() %>',
  )
  expect(linesOf(page).slice(2)).toEqual([
    NOES,
    'free predicate, 2 calls',
    'free() → false',
    '✗ free',
    '├─ ✓ isNew',
    '└─ ✗ isLarge: Add $5.',
  ])
  expect(lookUp).toHaveBeenCalledTimes(1)
})

it('repeats are grouped, and calls that ran side by side share their time', async () => {
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
  const lookUp = async (n) => {
    now = await later(100)
    return n
  }
  const page = await inspected(
    (scope) => scope.synonym('echo', lookUp),
    '<% [1, 2, 1].map((n) => it.echo(n)) %>',
  )
  clock.mockRestore()
  expect(linesOf(page).slice(3)).toEqual(['echo(1) → 1 ×2', 'echo(2) → 2'])
  expect(page).toContain('3 calls, 100.0 ms')
})

it("only the final pass's calls are listed", async () => {
  const page = await inspected((scope) => {
    scope.predicate('known', async () => true)
    scope.synonym('invite', () => 'Join')
  }, '<%= it.known() || it.invite() %>')
  expect(linesOf(page)[2]).toBe('invite synonym, never called')
})

it('10,000 calls with large arguments stay small, and a late no is still listed', async () => {
  const rows = Array.from({ length: 10_000 }, (_, id) => ({ id, text: 'x'.repeat(1000) }))
  const page = await inspected(
    (scope) => scope.predicate('shown', async ({ id }) => id !== 9999),
    '<% it.rows.filter((row) => it.shown(row)) %>',
    { rows },
  )
  expect(page.length).toBeLessThan(10_000)
  expect(linesOf(page)[4]).toMatch(/^shown\(\{ id: 9999, text: 'x+…\) → false$/)
  expect(linesOf(page).at(-1)).toBe('… and 9989 more calls')
})

it("all that it prints is escaped, and it goes before the page's last </body>", async () => {
  const markup = `</details><img src="x">$&{{'`
  const rule = predicate(markup, () => false, { reason: markup })
  const page = await inspected(
    (scope) => [scope.predicate('shown', () => rule()), scope.synonym('echo', (value) => value)],
    '<!-- </body> --><% it.shown(it.echo(it.markup)) %>',
    { markup },
  )
  expect(page).toMatch(/^<!-- <\/body> --><details/)
  expect(page).not.toMatch(/<img|\{\{|src="/)
  expect(linesOf(page)).toContain(`└─ ✗ ${markup}: ${markup}`)
})

it('a failure that the page survived, or a broken reason, is shown and breaks nothing', async () => {
  const broken = () => {
    throw new RangeError('down')
  }
  const page = await inspected(
    (scope) => [
      scope.synonym('price', broken),
      scope.predicate('shown', () => false, { reason: broken }),
    ],
    '<% try { it.price() } catch {} %><%= it.shown() %>',
  )
  expect(page).toMatch(/^false<details/)
  expect(linesOf(page).filter((line) => line.includes('threw RangeError: down'))).toHaveLength(2)
})

it("a kept helper does not hold the inspector's record of the request", async () => {
  let kept
  let reference
  await inspected(
    (scope) => {
      const secret = { value: 1 }
      reference = new WeakRef(secret)
      scope.synonym('secret', () => secret)
    },
    '<% it.secret(); it.keep(it.secret) %>',
    {
      keep: (helper) => {
        kept = helper
      },
    },
  )
  expect(await isCollected(reference)).toBe(true)
  expect(kept).toThrow(coded('SCOPE_CLOSED'))
})

it('equal trees are shown once, with a count, and a yes differs from a no in colour', async () => {
  const isEven = predicate('isEven', (n) => n % 2 === 0, { reason: 'Odd.' })
  const page = await inspected(
    (scope) => scope.predicate('fits', (n) => isEven(n) && n < 0),
    '<% it.numbers.map((n) => it.fits(n)) %>',
    { numbers: [...range(100).map((n) => 2 * n + 1), 2] },
  )
  expect(linesOf(page).slice(2)).toEqual([
    NOES,
    'fits predicate, 101 calls',
    'fits(1) → false',
    'fits(3) → false',
    'fits(5) → false',
    '… and 97 more calls',
    '100 calls have this tree:',
    '✗ fits',
    '└─ ✗ isEven: Odd.',
    'fits(2) → false',
    '✗ fits',
    '└─ ✓ isEven',
  ])
  const colourOf = (sign) => page.match(new RegExp(`color:(#\\w+)">${sign}`))[1]
  expect(colourOf('✓')).not.toBe(colourOf('✗'))
})

it.each([
  [[1, 2, 3], []],
  [[1, 2, 3, 3], []],
  [[1, 2, 3, 4], ['… and 1 more call']],
  [[1, 2, 3, 4, 4], ['… and 2 more calls']],
])('the lines above a tree add up to its count, for the calls %j', async (numbers, more) => {
  const page = await inspected(
    (scope) => scope.predicate('fits', (_n) => false),
    '<% it.numbers.map((n) => it.fits(n)) %>',
    { numbers },
  )
  expect(linesOf(page).slice(7, -1)).toEqual([...more, `${numbers.length} calls have this tree:`])
})

it("noes come first, and the template's are set apart from a refusal", async () => {
  const shared = (scope) => {
    scope.predicate('isOld', () => false, { asValue: true })
    scope.predicate('canEnter', () => false)
    scope.predicate('isStaff', () => false)
    scope.predicate('isKnown', () => true)
    scope.synonym('flag', () => false)
  }
  const { app } = await fastifyApp({ ...options, shared })
  const errorPage = raw('<% it.isStaff(), it.isKnown(), it.flag() %></body>')
  app.setErrorHandler((_error, _request, reply) => reply.view(errorPage))
  const { body } = await app.get('/', { preHandler: guard('canEnter') }, () => '').inject('/')
  expect(linesOf(body).filter((line) => !/[→✗]/.test(line))).toEqual([
    'Condi: refused',
    '5 helpers, 5 calls, 1 pass',
    'The guard canEnter refused with 403.',
    NOES,
    'isStaff predicate, 1 call',
    'isOld predicate as a value, 1 call',
    'The other helpers:',
    'canEnter predicate, 1 call',
    'flag synonym, 1 call',
    'isKnown predicate, 1 call',
  ])
  const colourOf = (fact) => body.match(new RegExp(`color:(#\\w+)">✗ ${fact}`))[1]
  expect(colourOf('isStaff')).not.toBe(colourOf('canEnter'))
})

it.each([
  ['a guard', guard('isStaff')],
  ['scope.ensure', async ({ condi }) => void (await condi.ensure('isStaff'))],
])("the call in %s that refused stands apart from the template's", async (source, preHandler) => {
  const shared = (scope) => scope.predicate('isStaff', () => false)
  const { app } = await fastifyApp({ ...options, shared })
  app.setErrorHandler((_error, _request, reply) => reply.view(raw('<% it.isStaff() %></body>')))
  const lines = linesOf((await app.get('/', { preHandler }, () => '').inject('/')).body)
  expect(lines[1]).toBe('1 helper, 2 calls, 1 pass')
  expect(lines.slice(lines.indexOf(NOES) + 1)).toEqual([
    'isStaff predicate, 1 call',
    'isStaff() → false',
    '✗ isStaff',
    'The other helpers:',
    'isStaff predicate, 1 call',
    `isStaff() → false in ${source}`,
  ])
})

describe('a helper with the name of the rule that it asks', () => {
  const isOpen = predicate('isOpen', () => false)
  const x = predicate('x', () => isOpen(), { reason: 'Closed.' })
  const countDown = predicate('x', (n) => n > 0 && countDown(n - 1))
  const ONCE = ['✗ x: Closed.', '└─ ✗ isOpen']

  it.each([
    ['is drawn once', x, {}, ONCE],
    ['is drawn once around a closure', () => x(), {}, ONCE],
    ['is drawn once with memo', x, { memo: true }, ONCE],
    ['keeps both reasons', x, { reason: 'Sorry.' }, ['✗ x: Closed. Sorry.', '└─ ✗ isOpen']],
    ['stays if it asks more', () => isOpen() || countDown(0), {}, ['✗ x', '├─ ✗ isOpen', '└─ ✗ x']],
    ['stays if it turns the answer', () => !predicate('x', () => true)(), {}, ['✗ x', '└─ ✓ x']],
    ["keeps the rule's calls of itself", () => countDown(1), {}, ['✗ x', '└─ ✗ x']],
  ])('%s', async (_name, closure, settings, tree) => {
    const page = await inspected((scope) => scope.predicate('x', closure, settings), '<% it.x() %>')
    expect(linesOf(page).slice(5)).toEqual(tree)
  })

  it("is drawn once deep in a refusal's tree, and the facts keep both", async () => {
    const shared = (scope) => scope.predicate('x', x)
    const { app } = await fastifyApp({ ...options, shared })
    let facts
    app.setErrorHandler((error, _request, reply) => {
      facts = error.facts.map(({ name }) => name)
      return reply.view(raw('</body>'))
    })
    const preHandler = guard(predicate('outer', ({ condi }) => condi.get('x')()))
    const { body } = await app.get('/', { preHandler }, () => '').inject('/')
    expect(linesOf(body).slice(3, 6)).toEqual(['✗ outer', '└─ ✗ x: Closed.', '   └─ ✗ isOpen'])
    expect(facts).toEqual(['isOpen', 'x', 'x', 'outer'])
  })
})

it('a helper that only a guard, a handler or another helper called is not "never called"', async () => {
  const table = { canSee: predicate('maySee', () => true) }
  const shared = (scope) => {
    scope.rules(table, () => 'Ann')
    for (const name of ['unused', 'ofGuard', 'ofHandler', 'ofHelper']) scope.synonym(name, () => 1)
    scope.synonym('outer', () => scope.get('ofHelper')())
  }
  const { app } = await fastifyApp({ ...options, shared })
  const preHandler = guard(({ condi }) => condi.get('ofGuard')() && condi.get('canSee')())
  app.get('/', { preHandler }, ({ condi }, reply) => {
    condi.get('ofHandler')()
    return reply.view(raw('<% it.outer() %></body>'))
  })
  expect(linesOf((await app.inject('/')).body).slice(4)).toEqual([
    'ofHelper synonym, called, but not by the template',
    'ofHandler synonym, called, but not by the template',
    'ofGuard synonym, called, but not by the template',
    'unused synonym, never called',
    'canSee predicate, called, but not by the template',
  ])
})

describe('a page with preloaded answers', () => {
  async function visit(source, preloadOptions) {
    const { app } = await fastifyApp({ ...options, passes: false })
    app.get('/', async ({ condi }, reply) => {
      condi.predicate('isEven', async (n) => n % 2 === 0, { reason: 'Odd.' })
      await condi.preload('isEven', [1, 2], preloadOptions)
      return reply.view(raw(`${source}</body>`))
    })
    return app.inject('/')
  }

  it('has them marked, and a no has its tree', async () => {
    expect(linesOf((await visit('<%= it.isEven(1) %><%= it.isEven(2) %>')).body)).toEqual([
      'Condi',
      '1 helper, 2 calls, 1 pass',
      NOES,
      'isEven predicate, 2 calls',
      'isEven(1) → false preloaded',
      '✗ isEven: Odd.',
      'isEven(2) → true preloaded',
    ])
  })

  it('needs the option why, as it does without the inspector', async () => {
    expect((await visit('<%= it.isEven.why(2) %>')).json()).toEqual(coded('NOT_PRELOADED', 'why'))
    expect((await visit('<%= it.isEven.why(1) %>', { why: true })).body).toMatch(/^Odd\.<details/)
  })
})

describe('the error page of a refused guard', () => {
  const isKnown = predicate('isKnown', () => true)
  const isOpen = predicate('isOpen', ({ open }) => open, { reason: 'Closed.', status: 409 })
  const shared = (scope) => scope.predicate('canClose', (issue) => isKnown() && isOpen(issue))
  const load = () => ({ open: false })

  async function linesAfter(preHandler, more = { shared }) {
    const { app } = await fastifyApp({ ...options, ...more })
    app.setErrorHandler((_error, _request, reply) => reply.view(raw('</body>')))
    return linesOf((await app.get('/', { preHandler }, () => 'secret').inject('/')).body)
  }

  it("shows the guard's tree, and counts its call", async () => {
    expect(await linesAfter(guard('canClose', { load }))).toEqual([
      'Condi: refused',
      '1 helper, 1 call, 1 pass',
      'The guard canClose refused with 409.',
      '✗ canClose',
      '├─ ✓ isKnown',
      '└─ ✗ isOpen: Closed.',
      'canClose predicate, 1 call',
      'canClose({ open: false }) → false in a guard',
    ])
  })

  it('does so for a function too, in a request without helpers', async () => {
    const refusing = guard(() => isOpen({ open: false }))
    expect((await linesAfter(refusing, {})).slice(2)).toEqual([
      'A guard refused with 409.',
      '✗ isOpen: Closed.',
    ])
  })

  it('tells a missing record, and a query with no rows', async () => {
    watchWarnings()
    expect(await linesAfter(guard('canClose', { load: () => null }))).toContain(
      'The guard canClose refused with 404. Its "load" found no record.',
    )
    const isBanned = predicate('isBanned', () => [])
    expect(await linesAfter(guard(() => !isBanned()))).toContain(
      'A guard refused with 403. A predicate answered with an empty array.',
    )
  })

  it('tells an error that a rule gave as its answer', async () => {
    watchWarnings()
    const isMember = predicate('isMember', () => new Error('down'))
    expect(await linesAfter(guard(() => isMember()))).toContainEqual(
      expect.stringMatching(/^A guard refused with 403\. A predicate answered with an error/i),
    )
  })

  it('shows a refusal of scope.ensure in the same way', async () => {
    const ensureAll = async ({ condi }) => {
      for (const open of [true, false]) await condi.ensure('canClose', { open })
    }
    expect(await linesAfter(ensureAll)).toEqual([
      'Condi: refused',
      '1 helper, 2 calls, 1 pass',
      'scope.ensure of canClose refused with 409.',
      '✗ canClose',
      '├─ ✓ isKnown',
      '└─ ✗ isOpen: Closed.',
      'canClose predicate, 2 calls',
      'canClose({ open: true }) → true in scope.ensure',
      'canClose({ open: false }) → false in scope.ensure',
    ])
  })

  it('has the tree in Express too', async () => {
    const app = express().set('views', viewsOf('eta'))
    app.engine('eta', (_file, _data, done) => done(null, '</body>'))
    app.use(forExpress.condi({ ...options, shared }), forExpress.guard('canClose', { load }))
    app.use((_error, _req, res, _next) => res.render('greeting.eta'))
    expect(linesOf((await send(await listen(app))).text)).toContain('└─ ✗ isOpen: Closed.')
  })
})
