import { AbilityBuilder, createMongoAbility, subject } from '@casl/ability'
import { makeDictionary, servers } from './apps.js'
import { serve } from './child.js'
import { core, forExpress, forFastify } from './condi.js'

const { predicate } = core
const [framework, variant] = process.argv.slice(2)

const user = { id: 1, isStaff: true, isAdmin: false }
const findIssue = async () => ({ id: 7, project: 'shop', isOpen: true, isLocked: false })
const projectsOf = async (_user) => ['blog', 'shop']
const refusal = () => Object.assign(new Error('Admins only.'), { statusCode: 403 })

/** Makes a hook of a sync test, as people write one by hand. */
const hookFor = (test) => (_request, _response, next) => (test() ? next() : next(refusal()))

/** Makes a hook of an async function that loads the issue and tests it. */
function loadingHookFor(admit) {
  const load = async (request) => {
    request.issue = await findIssue()
    if (!(await admit(request.issue))) throw refusal()
  }
  const hook = framework === 'fastify' ? load : (req, _res, next) => load(req).then(next, next)
  return { hook, issueOf: (request) => request.issue }
}

function byHand() {
  const isMember = async (issue) => (await projectsOf(user)).includes(issue.project)
  return {
    staff: hookFor(() => user.isStaff),
    admin: hookFor(() => user.isAdmin),
    closing: loadingHookFor(
      async (issue) => (await isMember(issue)) && issue.isOpen && !issue.isLocked,
    ),
  }
}

function withCasl() {
  function abilityFor(projects) {
    const { can, build } = new AbilityBuilder(createMongoAbility)
    if (user.isStaff) can('read', 'Report')
    if (user.isAdmin) can('manage', 'Settings')
    can('close', 'Issue', { project: { $in: projects }, isOpen: true, isLocked: false })
    return build()
  }
  return {
    staff: hookFor(() => abilityFor([]).can('read', 'Report')),
    admin: hookFor(() => abilityFor([]).can('manage', 'Settings')),
    closing: loadingHookFor(async (issue) =>
      abilityFor(await projectsOf(user)).can('close', subject('Issue', issue)),
    ),
  }
}

function withCondi({ guard }) {
  const isMember = predicate('isMember', async (user, issue) =>
    (await projectsOf(user)).includes(issue.project),
  )
  const isOpen = predicate('isOpen', (issue) => issue.isOpen, { reason: 'Already closed.' })
  const isUnlocked = predicate('isUnlocked', (issue) => !issue.isLocked, { reason: 'Locked.' })
  const rules = {
    isStaff: predicate('isStaff', (user) => user.isStaff),
    isAdmin: predicate('isAdmin', (user) => user.isAdmin, { reason: 'Admins only.' }),
    canClose: predicate(
      'canClose',
      async (user, issue) => (await isMember(user, issue)) && isOpen(issue) && isUnlocked(issue),
    ),
  }
  const closable = guard('canClose', { load: findIssue })
  return {
    staff: guard('isStaff'),
    admin: guard('isAdmin'),
    closing: { hook: closable, issueOf: closable.loaded },
    options: {
      passes: false,
      shared: (scope) => scope.rules(rules, () => user),
      requireGuards: variant.endsWith('requireGuards'),
      onDecision: variant.endsWith('onDecision') ? () => {} : undefined,
    },
  }
}

const adapter = framework === 'fastify' ? forFastify : forExpress
const make = { 'by hand': byHand, CASL: withCasl }[variant] ?? withCondi
const { staff, admin, closing, options } = make(adapter)

const APPS = {
  async fastify(app) {
    if (options) await app.register(adapter.condi, options)
    else app.decorateRequest('issue', null)
    app.setErrorHandler(
      ({ statusCode, message }, _request, reply) => void reply.code(statusCode).send({ message }),
    )
    app.get('/sync', { preHandler: staff }, async () => ({ hello: 'world' }))
    app.get('/async', { preHandler: closing.hook }, async (request) => closing.issueOf(request))
    app.get('/refused', { preHandler: admin }, async () => ({}))
  },

  express(app) {
    app.use(options ? adapter.condi(options) : makeDictionary)
    app.get('/sync', staff, (_req, res) => res.json({ hello: 'world' }))
    app.get('/async', closing.hook, (req, res) => res.json(closing.issueOf(req)))
    app.get('/refused', admin, (_req, res) => res.json({}))
    app.use(({ statusCode, message }, _req, res, _next) => res.status(statusCode).json({ message }))
  },
}

await serve(await servers[framework](APPS[framework]), () => process.cpuUsage())
