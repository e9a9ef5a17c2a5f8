import { describe } from 'vitest'
// Imported here, so that it removes its folder after the last group and not the first.
import './harness.js'

// Small Fastify apps. Most are also run, so that the checker is judged by what really happens.
describe('Eta and @fastify/view', () => import('./cases/eta-cases.js'))
describe('the keys of the data', () => import('./cases/key-cases.js'))
describe("renders that are not a reply's", () => import('./cases/direct-render-cases.js'))
describe('coverage', () => import('./cases/coverage-cases.js'))
