import { describe } from 'vitest'
// Imported here, so that it removes its folder after the last group and not the first.
import './harness.js'

// What the checker says where no type tells, and where an app runs but is likely wrong.
describe('a key that is never provided', () => import('./cases/unprovided-cases.js'))
describe('a possible typo', () => import('./cases/typo-cases.js'))
describe('where untyped values come from', () => import('./cases/origin-cases.js'))
describe('likely mistakes with helpers', () => import('./cases/likely-cases.js'))
describe("what an engine's set-up shows", () => import('./cases/engine-cases.js'))
