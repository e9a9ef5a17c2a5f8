import { CONFIG, type Files, install, writeApp } from '../check/harness.js'

const ENGINES = {
  eta: `import { Eta } from 'eta'
const eta = new Eta({ views: 'views' })
app.engine('eta', (file, data, done) => done(null, eta.render(file, data)))`,
  ejs: '',
  pug: '',
  njk: `import nunjucks from 'nunjucks'
nunjucks.configure('views', { express: app })`,
  hbs: `import hbs from 'hbs'
import { registerCondi } from 'condi/handlebars'
registerCondi(hbs)
hbs.registerPartials('views')`,
}

/** An Express app with one route, whose page is views/page. */
export function shopSource(extension: string): string {
  return `import { condi } from 'condi/express'
import express from 'express'
interface Order {
  /** In cents. */
  total: number
  lines: { sku: string }[]
  note?: { text: string }
}
declare const order: Order
/** Only its owner may. */
const mayEdit = async (order: Order) => order.total > 0
const app = express()
app.set('view engine', '${extension}')
${ENGINES[extension]}
app.use(condi({ shared(scope) {
  /** Has every right. */
  scope.predicate('isAdmin', () => true)
  scope.predicate('canEdit', mayEdit)
  scope.synonym('customer', async () => ({ name: 'Ann' }))
  scope.synonym('basket', async () => ({ size: 1 }), { asValue: true })
} }))
app.get('/', (req, res) => res.render('page', {
  /** The one that was asked for. */
  order,
  orders: [order],
}))
`
}

export function writeShop(extension: string, files: Files = {}): string {
  const app = { 'app.ts': shopSource(extension), [`views/page.${extension}`]: '' }
  return install(writeApp({ ...CONFIG, ...app, ...files }), 'ejs', 'pug', 'nunjucks', 'hbs')
}
