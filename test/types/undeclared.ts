import {
  createScope,
  filter,
  type Helpers,
  type PredicateOptions,
  type SynonymOptions,
} from 'condi'
import { guard as expressGuard } from 'condi/express'
import { guard } from 'condi/fastify'
import type { FastifyRequest } from 'fastify'
import { exactly } from './exactly.js'

// An app that declares nothing.
const scope = createScope()
declare const [forSynonym, forPredicate]: [SynonymOptions, PredicateOptions]
scope.synonym('double', (n: number) => n * 2, forSynonym)
scope.predicate('isOdd', (n: number) => n % 2, forPredicate)
scope.predicate<[number], number>('isOdd', (n) => n % 2)
scope.render((it) => exactly<Helpers>()(it))
export function register<Name extends string, A extends unknown[]>(
  name: Name,
  fn: (...args: A) => 1,
) {
  guard(name)
  scope.synonym(name, fn)
  return scope.predicate(name, fn, { memo: true })
}

exactly<Promise<boolean>>()(scope.predicate('isStaff', async () => 1, { asValue: true })())
scope.synonym('due', async (id: number) => new Date(id), { placeholder: new Date(0) })
// @ts-expect-error a value has no parameters
scope.predicate('owns', (id: number) => id, { asValue: true })
// @ts-expect-error not even optional ones
scope.synonym('title', (id?: number) => id, { asValue: true })
// @ts-expect-error a predicate's stand-in is false
scope.predicate('isStaff', () => true, { placeholder: true })

exactly<Promise<number[]>>()(filter(new Set([1]), async (n) => n.toFixed()))

type Issue = { id: number }
type Route = FastifyRequest<{ Params: { id: number } }>
declare function find(id: unknown): Promise<Issue | null>
export const named = guard('canSee', { load: (request) => find(request.url) })
exactly<Issue>()(named.loaded({}))
const byFunction = guard((request, reply, issue) => request.params.id === issue.id && reply.sent, {
  load: (request: Route) => find(request.params.id),
  onDenied: (_request, reply) => reply.redirect('/'),
})
exactly<Issue>()(byFunction.loaded({}))
exactly<Issue>()(expressGuard((req) => req.path, { load: (req) => find(req.params.id) }).loaded({}))
expressGuard((_req, _res, issue: Issue) => issue.id, { load: (req) => find(req.params.id) })
// @ts-expect-error the record does not fit the function
guard((_request, _reply, issue: Issue & { title: string }) => issue.title, { load: find })
// @ts-expect-error without load there is no record
guard((_request, _reply, issue: Issue) => issue.id)
// @ts-expect-error nor here
guard('canSee').loaded({})
