// Server CPU per request, against the same app written by hand.
import { runContests } from './contest.js'

const ONE_RUN = 'Condi, passes: false'
const DEFAULT = ['Condi']
const BOTH = [ONE_RUN, ...DEFAULT]

await runContests('requests-server.js', [
  ['fastify', '/page', 640, [...BOTH, '@fastify/request-context', 'CASL']],
  ['fastify', '/json', 1280, DEFAULT],
  ['fastify', '/rows', 96, BOTH],
  ['fastify', '/why', 32, BOTH],
  ['fastify', '/deep-why', 32, BOTH],
  ['fastify', '/value', 160, BOTH],
  ['express', '/page', 320, BOTH],
  ['express', '/json', 480, [...DEFAULT, 'by hand, res left as it is']],
  ['express', '/rows', 96, BOTH],
  ['express', '/why', 32, [ONE_RUN, 'Condi']],
  ['express', '/deep-why', 32, [ONE_RUN, 'Condi']],
  ['express', '/value', 160, BOTH],
])
