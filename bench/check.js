// Times condi-check on 500 templates, and on one template with 1,500 branches. Build packages/condi-check first.
import assert from 'node:assert/strict'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { loadProject } from '../packages/condi-check/dist/app/project.js'
import { check } from '../packages/condi-check/dist/check.js'

const TEMPLATES = 500
const PARTIALS = 49
const PAGES = TEMPLATES - PARTIALS - 1
const PAGES_PER_FILE = 10
const MISTAKE_EVERY = 50
const BRANCHES = 1500

const range = (length) => Array.from({ length }, (_, index) => index)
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

function writeManyTemplates(write) {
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

function writeManyBranches(write) {
  write('app.ts', `${app([])}\ninterface Item { name: string; stock: number }${route(0)}`)
  write('views/layout.eta', '<%~ it.body %>')
  const branch = (n) =>
    `<% } else if (it.title === '${n}' && it.inStock(it.items[${n}])) { %><%= it.cssFor(it.items[0]) %>\n`
  const branches = range(BRANCHES).map(branch).join('')
  write('views/page0.eta', `<% if (it.signedIn()) { %>${branches}<% } else { it.cssFro(1) } %>`)
}

function time(label, writeApp, expected, targetMs) {
  const folder = mkdtempSync(path.join(tmpdir(), 'condi-bench-'))
  try {
    const write = (name, text) => writeFileSync(path.join(folder, name), text)
    const packages = fileURLToPath(new URL('node_modules', import.meta.url))
    symlinkSync(packages, path.join(folder, 'node_modules'), 'junction')
    mkdirSync(path.join(folder, 'views'))
    write('package.json', '{ "type": "module" }')
    write('tsconfig.json', '{ "compilerOptions": { "module": "nodenext", "lib": ["es2023"] } }')
    writeApp(write)

    const start = performance.now()
    const project = loadProject({ folder, config: path.join(folder, 'tsconfig.json') })
    const loaded = performance.now()
    const { notes, checked } = check(project)
    const [loading, checking] = [loaded - start, performance.now() - loaded].map(Math.round)

    assert.deepEqual(checked, expected.checked)
    assert.deepEqual(
      notes.map(({ code }) => code),
      range(expected.mistakes).map(() => 'unknown-name'),
    )
    console.log(
      `${label}: ${checking} ms (target: under ${targetMs} ms), after ${loading} ms in which the compiler loads the project`,
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}

time(
  `Checking ${TEMPLATES} templates`,
  writeManyTemplates,
  { checked: { renders: PAGES, templates: TEMPLATES }, mistakes: PAGES / MISTAKE_EVERY },
  10_000,
)
time(
  `Checking ${BRANCHES} branches of one template`,
  writeManyBranches,
  { checked: { renders: 1, templates: 2 }, mistakes: 1 },
  3000,
)
