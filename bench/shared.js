// Server CPU per request with 30 app-wide predicates, against 30 closures in the locals.
import { runContests } from './contest.js'

const WAYS = ['one by one', 'scope.rules']

await runContests('shared-server.js', [
  ['fastify', '/json', 1280, [...WAYS, 'scope.rules, 300 rules']],
  ['fastify', '/page', 480, [...WAYS, 'scope.rules, passes: false']],
  ['express', '/json', 480, [...WAYS, 'scope.rules, 300 rules']],
  ['express', '/page', 320, [...WAYS, 'scope.rules, passes: false']],
])
