import condi, { guard } from 'condi/express'
import express from 'express'

declare module 'condi' {
  interface DeclaredHelpers {
    canClose(issue: { id: number }): boolean
  }
}

express()
  .use(condi({ shared: (scope) => scope.predicate('canClose', (issue) => issue.id > 0) }))
  .post('/', guard('canClose', { load: () => ({ id: 1 }) }))
// @ts-expect-error the record does not fit
guard('canClose', { load: () => 'issue' })
