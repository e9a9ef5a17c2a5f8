import { describe } from 'vitest'

// One test file, so that the compiler is loaded once for all.
describe('types', () => import('./engines/types-cases.js'))
describe('EJS', () => import('./engines/ejs-cases.js'))
describe('Pug', () => import('./engines/pug-cases.js'))
describe('Nunjucks', () => import('./engines/nunjucks-cases.js'))
describe('Handlebars', () => import('./engines/handlebars-cases.js'))
