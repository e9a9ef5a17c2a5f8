const { guard } = require('condi/fastify')
const { accessTable, watchRoutes } = require('condi/testing')
const Fastify = require('fastify')

test('the access table is drawn', async () => {
  const isAdmin = ({ headers }) => headers.role === 'admin'
  const app = await watchRoutes(() =>
    Fastify().post('/', { onRequest: guard(isAdmin) }, () => 'ran'),
  )
  const table = await accessTable(app, {
    visitors: { guest: {}, admin: { headers: { role: 'admin' }, body: { token: 't' } } },
    requests: ['POST /'],
  })
  expect(String(table)).toBe('        guest        admin\nPOST /  403 isAdmin  yes')
})
