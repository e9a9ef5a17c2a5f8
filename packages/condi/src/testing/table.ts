import type { InjectOptions } from 'fastify'
import { printable, quote } from '../checks.js'
import { CondiError } from '../errors.js'
import { NativePromise } from '../native-promise.js'
import { readOptions } from './options.js'
import { requestOf } from './requests.js'
import type { DeclaredRoute } from './routes.js'
import { toText } from './text.js'
import type { AccessCell, AccessRow, AccessTable, AccessTableOptions } from './types.js'
import { proberOf } from './watch.js'

/**
 * Sends each request as each visitor, and tells who gets in. The requests are real, so hooks, `load`
 * and `onDecision` see them, but no handler runs.
 *
 * @param app what `watchRoutes` gave
 * @example
 * const table = await accessTable(app, {
 *   visitors: { guest: {}, member: { headers: { cookie } } },
 *   requests: ['GET /issues', 'POST /issues/1/close'],
 * })
 * expect(String(table)).toMatchSnapshot()
 */
export async function accessTable<Name extends string>(
  app: { inject: unknown },
  options: AccessTableOptions<Name>,
): Promise<AccessTable<Name>> {
  const prober = proberOf(app)
  const { visitors, requests, timeout } = readOptions(options)
  // A mistake in the last request should show before the first one is sent.
  const planned = requests.map((request) => ({
    request,
    sends: visitors.map(([name, visitor]): [string, InjectOptions] => [
      name,
      requestOf(request, visitor),
    ]),
  }))
  const rows: AccessRow[] = []
  const reached = new Set<DeclaredRoute>()
  for (const { request, sends } of planned) {
    const { method, url } = request
    const cells: [string, AccessCell][] = []
    for (const [name, sent] of sends) {
      const subject = `The request ${printable(`${method} ${url}`)} of the visitor ${quote(name)}`
      const answer = await within(timeout, subject, prober.send(sent))
      for (const route of answer.reached) reached.add(route)
      cells.push([name, answer.cell])
    }
    rows.push({ method, url, cells: Object.fromEntries(cells) })
  }
  const table = { rows, unreached: prober.routes.namesWithout(reached) }
  const names = visitors.map(([name]) => name)
  return Object.defineProperty(table, 'toString', { value: () => toText(names, table) })
}

function within<T>(timeout: number, subject: string, answer: Promise<T>): Promise<T> {
  return new NativePromise((resolve, reject) => {
    const fail = (problem: string, options?: { cause: unknown }): void =>
      reject(new CondiError('CONDI_INVALID_RESULT', `${subject} ${problem}`, options))
    const late = `got no answer within ${timeout} ms. Look for a hook or an onDenied that never answers.`
    const timer = setTimeout(fail, timeout, late)
    answer
      .then(resolve, (cause) =>
        fail(`failed without an answer: ${printable(String(cause))}`, { cause }),
      )
      .finally(() => clearTimeout(timer))
  })
}
