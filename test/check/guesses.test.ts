import { expect, test } from 'vitest'
import * as guesses from '../../packages/condi-check/src/app/guesses.js'

// For each guess, some words that it takes and some that it does not.
const SAMPLES = {
  roleOfType: [
    ['FastifyRequest<Route>', 'express.Response', 'Scope'],
    ['Requester', 'ScopeOptions'],
  ],
  roleOfName: [
    ['req', '_reply', 'scope'],
    ['result', 'requests', 'scopes'],
  ],
  isRouterType: [
    ['FastifyInstance', 'express.Router'],
    ['AxiosInstance', 'ApplicationInfo'],
  ],
  isFastifyType: [['FastifyInstance<Server>'], ['FastifyRequest']],
  isRouterName: [
    ['app', 'adminRouter', 'app2', 'router_v1', 'APP'],
    ['mapper', 'wrapper', 'observer', ''],
  ],
  isFastifyName: [
    ['fastify', 'adminApp'],
    ['mapper', 'reply'],
  ],
  isAppOrItsLocals: [
    ['app', 'server.locals'],
    ['app.settings', 'res.locals'],
  ],
  isOfOtherLibrary: [
    ['passport.use', '$.get'],
    ['passport.get', 'passportRouter.use'],
  ],
  isVerbName: [['route.method', 'httpVerb'], ['name']],
  isErrorName: [
    ['err', 'error'],
    ['request', 'errand'],
  ],
  mayMakeError: [['createError', 'Error'], ['errorOf']],
  isActorName: [
    ['currentUser', 'me', '_'],
    ['issue', 'author'],
  ],
  isLogging: [
    ['request.log.info', 'JSON.stringify'],
    ['catalog.add', 'log'],
  ],
  isCollectionName: [
    ['WeakMap', 'Set'],
    ['SiteMap', 'Settings'],
  ],
  isBuiltScript: [
    ['run()\n//# sourceMappingURL=app.js.map', 'Object.defineProperty(exports, "__esModule", {})'],
    ['const mark = "//# sourceMappingURL="', 'if (loaded.__esModule) run()'],
  ],
}

test.each(Object.entries(guesses))('%s', (name, guess) => {
  const [taken, others] = SAMPLES[name]
  expect([...taken, ...others].filter((words) => guess(words))).toEqual(taken)
})
