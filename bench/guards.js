// Server CPU per request of a guarded JSON route, against a hook written by hand.
import { runContests } from './contest.js'

const RIVALS = ['Condi', 'Condi, requireGuards', 'CASL']

await runContests('guards-server.js', [
  ['fastify', '/sync', 1280, [...RIVALS, 'Condi, onDecision']],
  ['fastify', '/async', 1280, [...RIVALS, 'Condi, onDecision']],
  ['fastify', '/refused', 640, ['Condi', 'CASL'], 403],
  ['express', '/sync', 480, RIVALS],
  ['express', '/async', 480, RIVALS],
  ['express', '/refused', 320, ['Condi', 'CASL'], 403],
])
