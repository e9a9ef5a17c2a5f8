import { makeDictionary, servers } from './apps.js'
import { serve } from './child.js'
import { core, forExpress, forFastify } from './condi.js'

const { predicate } = core
const [framework, variant] = process.argv.slice(2)

const items = Array.from({ length: 20 }, (_, id) => ({ id, name: `Item ${id}`, ownerId: id % 3 }))
const loadUser = () => ({ id: 1, level: 10 })

/**
 * Writes the source of one line for each predicate, and compiles it. A loop would make all of them
 * one function to V8, which no app's are.
 */
function linesFor(line) {
  return Array.from({ length: variant.includes('300') ? 300 : 30 }, (_, index) => {
    const body = `item.ownerId === user.id || item.id < user.level - ${index}`
    return line(`can${index}`, body, index % 3 ? '' : `, { reason: 'Not yours.' }`)
  }).join('\n')
}

const closuresFor = new Function(
  'user',
  `return { ${linesFor((name, body) => `${name}: (item) => ${body},`)} }`,
)
const registerEach = new Function(
  'scope, user',
  linesFor((name, body, options) => `scope.predicate('${name}', (item) => ${body}${options})`),
)
const rules = new Function(
  'predicate',
  `return { ${linesFor((name, body, options) => `${name}: predicate('${name}', (user, item) => ${body}${options}),`)} }`,
)(predicate)

function shared(scope) {
  const user = loadUser()
  if (variant === 'one by one') registerEach(scope, user)
  else scope.rules(rules, () => user)
}
const options = { shared, passes: !variant.endsWith('passes: false') }

const APPS = {
  async fastify(app) {
    if (variant !== 'by hand') await app.register(forFastify.condi, options)
    else {
      app.addHook('onRequest', (_request, reply, done) => {
        reply.locals = closuresFor(loadUser())
        done()
      })
    }
    app.get('/json', async () => ({ hello: 'world' }))
    app.get('/page', async (_request, reply) => reply.view('abilities', { items }))
  },

  express(app) {
    if (variant !== 'by hand') app.use(forExpress.condi(options))
    else {
      app.use((req, res, next) => {
        Object.assign(res.locals, closuresFor(loadUser()))
        makeDictionary(req, res, next)
      })
    }
    app.get('/json', (_req, res) => res.json({ hello: 'world' }))
    app.get('/page', (_req, res) => res.render('abilities', { items }))
  },
}

await serve(await servers[framework](APPS[framework]), () => process.cpuUsage())
