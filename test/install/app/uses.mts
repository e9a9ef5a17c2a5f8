import condi from 'condi/fastify'
import Fastify from 'fastify'

declare module 'condi' {
  interface DeclaredHelpers {
    isStaff: boolean
  }
}

Fastify().register(condi, {
  shared(scope) {
    scope.predicate('canClose', (issue) => issue.id > 0)
    // @ts-expect-error it is declared as a value
    scope.predicate('isStaff', () => true)
  },
})
