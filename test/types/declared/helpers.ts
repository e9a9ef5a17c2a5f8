import { createScope, filter } from 'condi'
import { guard as expressGuard } from 'condi/express'
import { guard } from 'condi/fastify'
import express from 'express'
import Fastify, { type FastifyRequest } from 'fastify'
import { exactly } from '../exactly.js'

interface Issue {
  id: number
  isOpen: boolean
}
type Route = { Params: { id: number } }
declare function find(id: unknown): Promise<Issue | undefined>
declare const issue: Issue

declare module 'condi' {
  interface DeclaredHelpers {
    isStaff: boolean
    customer: { name: string } | null
    signedIn(): boolean
    canClose(issue: Issue): Promise<boolean>
    canMove(issue: Issue, to: string): boolean
    titleOf(issue: Issue): Promise<string>
  }
}

// Registering checks the closure, and types its parameters.
const scope = createScope()
const canClose = scope.predicate('canClose', async (issue) => issue.isOpen, {
  reason: (issue) => `${issue.id}`,
})
exactly<(issue: Issue) => Promise<boolean>>()(canClose)
exactly<Promise<string>>()(scope.synonym('titleOf', async ({ id }) => id.toFixed())(issue))
// @ts-expect-error a wrong parameter
scope.predicate('canClose', async (id: string) => id === '')
// @ts-expect-error truthy is no boolean
scope.predicate('canClose', async (issue) => issue.id)
// @ts-expect-error its callers would take the promise for a yes
scope.predicate('signedIn', async () => true)
// @ts-expect-error a wrong answer
scope.synonym('titleOf', async (issue) => issue.id)
// @ts-expect-error it is no predicate
scope.predicate('titleOf', async () => '')
// @ts-expect-error it is declared as a function
scope.predicate('signedIn', () => true, { asValue: true })

// A value is a property, and its closure may be async.
exactly<boolean>()(scope.predicate('isStaff', () => true, { asValue: true })())
exactly<Promise<boolean>>()(scope.predicate('isStaff', async () => true, { asValue: true })())
scope.synonym('customer', async () => null, { asValue: true })
// @ts-expect-error a template would get a function, which is always truthy
scope.predicate('isStaff', () => true)
// @ts-expect-error truthy is no boolean
scope.predicate('isStaff', () => 'yes', { asValue: true })
// @ts-expect-error a wrong answer
scope.synonym('customer', () => 'A', { asValue: true })

// Other names compile as they do without declarations.
const isOdd = scope.predicate('isOdd', (n: number) => n % 2)
exactly<(n: number) => boolean>()(isOdd)
scope.synonym(String(issue.id), () => 1)
exactly<(...args: unknown[]) => unknown>()(scope.get('isOdd'))

exactly<(issue: Issue) => Promise<boolean>>()(scope.get('canClose'))
exactly<boolean | Promise<boolean>>()(scope.get('isStaff')())
exactly<Promise<Issue[]>>()(filter([issue], scope.get('canClose')))
// @ts-expect-error a wrong argument
scope.get('canClose')(1)
// @ts-expect-error wrong items
filter(['1'], scope.get('canClose'))

scope.render((it) => {
  exactly<boolean>()(it.isStaff)
  exactly<boolean>()(it.canClose(issue))
  exactly<readonly string[]>()(it.canClose.why(issue))
  exactly<string>()(it.titleOf(issue))
  exactly<unknown>()(it.isOdd(1))
  // @ts-expect-error a value is not called
  it.isStaff()
  // @ts-expect-error a wrong argument
  it.canClose(1)
  // @ts-expect-error a synonym has no reasons
  it.titleOf.why(issue)
})

scope.preload(['canClose', 'titleOf', 'isOdd'], new Set([issue]), { why: true, concurrency: 2 })
scope.preload('canMove', [issue], { args: (item) => [item, 'done'] })
scope.preload(['canClose', 'titleOf'], [{ issue }], { args: (row) => [row.issue] })
scope.preload(['signedIn', 'customer', 'undeclared'], { why: true })
scope.preload('undeclared', [1], { args: (n) => [n.toFixed(), n] })
// @ts-expect-error wrong items
scope.preload('canClose', [1])
// @ts-expect-error they fit only one of the names
scope.preload(['isOdd', 'canClose'], [1])
// @ts-expect-error the helper needs more than the item
scope.preload('canMove', [issue])
// @ts-expect-error wrong arguments
scope.preload('canMove', [issue], { args: (item) => [item, 1] })
// @ts-expect-error the helper needs items
scope.preload('canClose')
// @ts-expect-error options are no items
scope.preload('canClose', { why: true })
// @ts-expect-error the helper takes no items
scope.preload('signedIn', [issue])
// @ts-expect-error one record
scope.preload('canClose', issue)

export const closable = guard('canClose', {
  load: (request: FastifyRequest<Route>) => find(request.params.id),
})
Fastify().post<Route>('/:id', { preHandler: closable }, (request) => {
  exactly<Issue>()(closable.loaded(request))
  exactly<number>()(request.params.id)
})
const viaExpress = expressGuard('canClose', { load: (req) => find(req.params.id) })
express().post('/:id', viaExpress, (req) => exactly<Issue>()(viaExpress.loaded(req)))
guard('signedIn')
guard('isStaff', { load: () => 1 })
guard('undeclared', { load: () => 1 })
// @ts-expect-error the record does not fit the predicate
guard('canClose', { load: async () => ({ id: 1 }) })
// @ts-expect-error the same, in Express
expressGuard('canClose', { load: (req) => req.params.id })
// @ts-expect-error the predicate needs a record
guard('canClose')
// @ts-expect-error the predicate needs more than the record
guard('canMove', { load: () => issue })
// @ts-expect-error it is no predicate
guard('titleOf', { load: () => issue })

exactly<Promise<true>>()(scope.ensure('canClose', issue))
scope.ensure('signedIn')
scope.ensure('isStaff')
scope.ensure('undeclared', 1)
// @ts-expect-error the predicate needs a record
scope.ensure('canClose')
// @ts-expect-error the record does not fit
scope.ensure('canClose', 'issue')
// @ts-expect-error it is no predicate
scope.ensure('titleOf', issue)
