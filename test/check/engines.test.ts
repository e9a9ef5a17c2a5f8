import { describe } from 'vitest'
// Imported here, so that it removes its folder after the last group and not the first.
import './harness.js'

// One test file, so that the compiler is loaded once for all.
describe('types', () => import('./engines/types-cases.js'))
describe('EJS', () => import('./engines/ejs-cases.js'))
describe('Pug', () => import('./engines/pug-cases.js'))
describe('Nunjucks', () => import('./engines/nunjucks-cases.js'))
describe('Handlebars', () => import('./engines/handlebars-cases.js'))
