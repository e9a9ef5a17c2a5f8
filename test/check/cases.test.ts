import { describe } from 'vitest'
// Imported here, so that it removes its folder after the last group and not the first.
import './harness.js'

// One test file, so that the compiler is loaded once for all.
describe('types', () => import('./cases/types-cases.js'))
describe('EJS', () => import('./cases/ejs-cases.js'))
describe('Pug', () => import('./cases/pug-cases.js'))
describe('Nunjucks', () => import('./cases/nunjucks-cases.js'))
describe('Handlebars', () => import('./cases/handlebars-cases.js'))
describe('helpers', () => import('./cases/helper-cases.js'))
describe('views', () => import('./cases/view-cases.js'))
