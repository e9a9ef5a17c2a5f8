import { describe } from 'vitest'
// Imported here, so that it removes its folder after the last group and not the first.
import './harness.js'

// What depends on a template's route, in one test file, so that the compiler is loaded once for all.
describe('routing', () => import('./cases/routing-cases.js'))
describe('name conflicts', () => import('./cases/conflict-cases.js'))
describe('--require-guards', () => import('./cases/guard-cases.js'))
describe('what is known of a route', () => import('./cases/doubtful-route-cases.js'))
describe('preload', () => import('./cases/preload-cases.js'))
describe('scope.rules', () => import('./cases/table-cases.js'))
describe('what is missing', () => import('./cases/missing-cases.js'))
describe('how an app is set up', () => import('./cases/setup-cases.js'))
describe('scope.ensure', () => import('./cases/ensure-cases.js'))
