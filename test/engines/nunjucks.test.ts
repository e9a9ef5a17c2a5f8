import { createScope } from 'condi'
import condi from 'condi/express'
import { registerCondi } from 'condi/nunjucks'
import nunjucks from 'nunjucks'
import { describe, expect, it } from 'vitest'
import { folderWith } from '../adoption/apps.js'
import { coded, EXPRESSES, fastifyApp, later, listen, range, send } from '../support.js'

const FILES = {
  'inner.njk': '{% macro name() %}{{ visitor() }}{% endmacro %}',
  'macros.njk':
    '{% import "inner.njk" as inner %}' +
    '{% macro badge() %}{{ inner.name() }}:{{ "edit" if mayEdit else "view" }}:{{ site }}{% endmacro %}',
  'frame.njk': '{% from "macros.njk" import badge %}{{ badge() }} {% block main %}{% endblock %}',
  'part.njk': '{% import "macros.njk" as ui %}{{ ui.badge() }}',
  'page.njk':
    '{% extends "frame.njk" %}{% block main %}{{ "x" | slow }} {% include "part.njk" %}{% endblock %}',
}

function configure(env) {
  env
    .addGlobal('site', 'Shop')
    .addGlobal('mayEdit', true)
    .addGlobal('visitor', () => 'global')
  env.addFilter('slow', (text, done) => later().then(() => done(null, text)), true)
  registerCondi(env)
  registerCondi(env)
  return env
}

function shared(scope, { query: { n } }) {
  if (n % 5 === 0) return
  scope.synonym('visitor', () => (n % 3 ? later(`v${n}`) : `v${n}`))
  scope.predicate('mayEdit', async () => n % 2, { asValue: true })
}

describe.each([
  [
    'Fastify',
    async (root) => {
      const options = { onConfigure: configure }
      const { app } = await fastifyApp({ shared }, { engine: { nunjucks }, root, options })
      return app
        .get('/', (_request, reply) => reply.view('page'))
        .listen({ host: '127.0.0.1', port: 0 })
    },
  ],
  ...EXPRESSES.map(([name, express]) => [
    name,
    (views) => {
      const app = express()
      configure(nunjucks.configure(views, { express: app }))
      return listen(app.use(condi({ shared }), (_req, res) => res.render('page.njk')))
    },
  ]),
])('in %s', (_, start) => {
  it('overlapping requests have their own helpers in macros, after an async filter too', async () => {
    const url = await start(folderWith(FILES))
    const answers = await Promise.all(range(40).map((n) => send(`${url}/?n=${n}`)))
    const badge = (n) => (n % 5 ? `v${n}:${n % 2 ? 'edit' : 'view'}:Shop` : 'global:edit:Shop')
    expect(answers.map(({ text }) => text)).toEqual(
      range(40).map((n) => `${badge(n)} x ${badge(n)}`),
    )
  })
})

it.each([
  ['render', (env, data) => env.render('part.njk', data)],
  ['renderString', (env, data) => env.renderString(FILES['part.njk'], data)],
  ["a template's render", (env, data) => env.getTemplate('part.njk').render(data)],
])('%s gives macros the helpers, and keeps none', async (_, draw) => {
  const env = configure(nunjucks.configure(folderWith(FILES)))
  const scope = createScope()
  shared(scope, { query: { n: 2 } })
  expect(await scope.render((helpers) => draw(env, { ...helpers }))).toBe('v2:view:Shop')
  expect(draw(env, { mayEdit: false })).toBe('global:edit:Shop')
})

it('registerCondi needs an environment', () => {
  expect(() => registerCondi(nunjucks)).toThrow(coded('INVALID_ARGUMENT', 'nunjucks.configure()'))
})
