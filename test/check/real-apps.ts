import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import {
  brief,
  CONFIG,
  type Files,
  install,
  notesOf,
  reportWithoutViews,
  writeApp,
} from './harness.js'

export interface SmallApp {
  /** The routes and hooks. Without them, GET / draws "page" with a title and books. */
  code?: string
  views: Files
  /** Further options of @fastify/view, and those of Eta. */
  view?: string
  eta?: string
  /** The engine's package, as `install` takes it. */
  engine?: string
}

export const page = (rest = `'page', { title: 'T', books: ['a'] }`, url = '/') =>
  `app.get('${url}', (request, reply) => reply.view(${rest}));`

function sourceOf({ code = page(), view = '', eta = '', engine }: SmallApp): string {
  const isEjs = engine === 'ejs'
  return `
    import view from '@fastify/view'
    import { createScope } from 'condi'
    import condi from 'condi/fastify'
    import Fastify from 'fastify'
    ${isEjs ? `import ejs from 'ejs'` : `import { Eta } from 'eta'; const eta = new Eta({ ${eta} })`}
    export const app = Fastify()
    await app.register(view, { engine: { ${isEjs ? 'ejs' : 'eta'} }, root: 'views', ${view} })
    await app.register(condi, { shared(scope) {
      scope.synonym('who', async () => 'Ann')
      scope.predicate('isBanned', () => true, { asValue: true })
    } });
    ${code}`
}

/** What the checker says of a small Fastify app, which it is given without any flag. */
export async function checked(app: SmallApp) {
  const views = Object.entries(app.views).map(([name, text]) => [`views/${name}`, text])
  const files = { ...CONFIG, 'app.mjs': sourceOf(app), ...Object.fromEntries(views) }
  const folder = install(writeApp(files), app.engine ?? 'eta')
  const report = await reportWithoutViews(folder)
  const messages = notesOf(report).map(({ message }) => message)
  return { folder, report, found: brief(report), messages }
}

const VISIT = `
  const { app } = await import('./app.mjs')
  const { statusCode, body } = await app.inject('/')
  process.stdout.write(statusCode === 200 ? body : String(statusCode))`

/** The same, with what the app really answers to GET /: the page, or else the status. */
export async function checkedAndRun(app: SmallApp) {
  const result = await checked(app)
  const cwd = install(result.folder, 'fastify', '@fastify/view', 'condi')
  const args = ['--input-type=module', '--eval', VISIT]
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd })
  return { ...result, answer: stdout }
}
