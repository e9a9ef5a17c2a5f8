// The apps that the checker and the language server are timed on.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const TEMPLATES = 500
const PARTIALS = 49
export const PAGES = TEMPLATES - PARTIALS - 1
const PAGES_PER_FILE = 10
export const MISTAKE_EVERY = 50
export const BRANCHES = 1500

export const range = (length) => Array.from({ length }, (_, index) => index)
const routeFiles = range(PAGES / PAGES_PER_FILE)

const app = (routeFiles) => `import view from '@fastify/view'
import condi from 'condi/fastify'
import { Eta } from 'eta'
import Fastify from 'fastify'
${routeFiles.map((n) => `import { routes${n} } from './routes${n}.js'`).join('\n')}
const app = Fastify()
app.register(view, { engine: { eta: new Eta() }, root: 'views', layout: 'layout' })
app.register(condi, { shared(scope) { scope.predicate('signedIn', () => true) } })
${routeFiles.map((n) => `app.register(routes${n})`).join('\n')}`

const route = (n) => `
  app.get('/page${n}', async (request, reply) => {
    const items: Item[] = [{ name: request.url, stock: ${n} }]
    request.condi.predicate('inStock', (item: Item) => item.stock > 0)
    request.condi.synonym('cssFor', async (item: Item) => item.name)
    return reply.view('page${n}', { items, title: 'Page ${n}' })
  })`

const routes = (file) => `import type { FastifyInstance } from 'fastify'
interface Item { name: string; stock: number }
export async function routes${file}(app: FastifyInstance) {
${range(PAGES_PER_FILE)
  .map((n) => route(file * PAGES_PER_FILE + n))
  .join('')}
}`

const section = (n) => `<h2><%= it.title %></h2>
<% for (const item of it.items.filter(it.inStock)) { %>
  <li class="<%= it.cssFor(item) %>">
    <% if (it.signedIn() && it.inStock(item)) { %><button>Buy</button><% } %>
    <%~ include('partial${n % PARTIALS}', { item }) %>
  </li>
<% } %>
`

export function writeManyTemplates(write) {
  write('app.ts', app(routeFiles))
  for (const file of routeFiles) write(`routes${file}.ts`, routes(file))
  write('views/layout.eta', '<% if (it.signedIn()) { %>Hello<% } %><%~ it.body %>')
  for (const n of range(PARTIALS))
    write(`views/partial${n}.eta`, '<b><%= it.cssFor(it.item) %></b>')
  for (const n of range(PAGES)) {
    const mistake = n % MISTAKE_EVERY === 0 ? '<%= it.cssFro(1) %>' : ''
    write(
      `views/page${n}.eta`,
      range(5)
        .map((part) => section(n + part))
        .join('') + mistake,
    )
  }
}

export function writeManyBranches(write) {
  write('app.ts', `${app([])}\ninterface Item { name: string; stock: number }${route(0)}`)
  write('views/layout.eta', '<%~ it.body %>')
  const branch = (n) =>
    `<% } else if (it.title === '${n}' && it.inStock(it.items[${n}])) { %><%= it.cssFor(it.items[0]) %>\n`
  const branches = range(BRANCHES).map(branch).join('')
  write('views/page0.eta', `<% if (it.signedIn()) { %>${branches}<% } else { it.cssFro(1) } %>`)
}

/** Writes an app into a temporary folder, which lasts until `use` has finished. */
export async function withApp(writeApp, use) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'condi-bench-')))
  try {
    const write = (name, text) => writeFileSync(path.join(folder, name), text)
    const packages = fileURLToPath(new URL('node_modules', import.meta.url))
    symlinkSync(packages, path.join(folder, 'node_modules'), 'junction')
    mkdirSync(path.join(folder, 'views'))
    write('package.json', '{ "type": "module" }')
    write('tsconfig.json', '{ "compilerOptions": { "module": "nodenext", "lib": ["es2023"] } }')
    writeApp(write)
    return await use(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
