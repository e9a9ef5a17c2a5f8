// Times condi-check on 500 templates. Build packages/condi-check first.
import assert from 'node:assert/strict'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { loadProject } from '../packages/condi-check/dist/app/project.js'
import { check } from '../packages/condi-check/dist/check.js'
import { toReport } from '../packages/condi-check/dist/report/report.js'

const TEMPLATES = 500
const PARTIALS = 49
const PAGES = TEMPLATES - PARTIALS - 1
const PAGES_PER_FILE = 10
const MISTAKE_EVERY = 50
const TARGET_MS = 5000

const range = (length) => Array.from({ length }, (_, index) => index)
const routeFiles = range(PAGES / PAGES_PER_FILE)

const app = `import view from '@fastify/view'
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

function writeApp(folder) {
  const write = (name, text) => writeFileSync(path.join(folder, name), text)
  mkdirSync(path.join(folder, 'views'))
  symlinkSync(
    fileURLToPath(new URL('node_modules', import.meta.url)),
    path.join(folder, 'node_modules'),
    'junction',
  )
  write('package.json', '{ "type": "module" }')
  write('tsconfig.json', '{ "compilerOptions": { "module": "nodenext", "lib": ["es2023"] } }')
  write('app.ts', app)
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

const folder = mkdtempSync(path.join(tmpdir(), 'condi-bench-'))
try {
  writeApp(folder)
  const start = performance.now()
  const project = loadProject({ folder, config: path.join(folder, 'tsconfig.json') })
  const loaded = performance.now()
  const { notes, checked } = check(project)
  const report = toReport(notes, checked, folder)
  const [loading, checking] = [loaded - start, performance.now() - loaded]

  assert.deepEqual(report.checked, { renders: PAGES, templates: TEMPLATES })
  assert.deepEqual(
    report.findings.map(({ code }) => code),
    range(PAGES / MISTAKE_EVERY).map(() => 'unknown-name'),
  )
  assert.deepEqual([...report.warnings, ...report.unchecked], [])
  console.log(`The compiler loads the project: ${Math.round(loading)} ms`)
  console.log(
    `Checking ${TEMPLATES} templates beyond that: ${Math.round(checking)} ms (target: under ${TARGET_MS} ms)`,
  )
  console.log(`Ratio of checking to loading: ${(checking / loading).toFixed(2)}`)
} finally {
  rmSync(folder, { recursive: true })
}
