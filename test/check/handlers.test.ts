import { describe } from 'vitest'
// Imported here, so that it removes its folder after the last group and not the first.
import './harness.js'

// What the app's own code gets wrong, in one test file, so that the compiler is loaded once for all.
describe('in handlers', () => import('./cases/handler-cases.js'))
describe('around renders', () => import('./cases/wrapper-cases.js'))
