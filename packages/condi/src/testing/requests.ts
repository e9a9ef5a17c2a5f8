import type { InjectOptions } from 'fastify'
import { isObject, printable, quote } from '../checks.js'
import { invalidArgument } from '../errors.js'
import type { Request } from './options.js'
import type { Visitor } from './types.js'

/** One visitor's version of a request, as Fastify's `inject` takes it. */
export function requestOf(request: Request, visitor: Visitor): InjectOptions {
  const { method, url } = request
  const owner = `The request ${printable(`${method} ${url}`)}`
  const headers = { ...inLowerCase(request.headers), ...inLowerCase(visitor.headers) }
  const added = method === 'GET' || method === 'HEAD' ? undefined : visitor.body
  if (added && Array.isArray(request.body)) {
    throw invalidArgument(`${owner} has an array as its body, which takes no fields of a visitor.`)
  }
  const body = added ? { ...request.body, ...added } : request.body
  const sent = { method, url, headers } as InjectOptions
  if (!body) return sent
  headers['content-type'] ??= 'application/json'
  return { ...sent, payload: encode(owner, body, String(headers['content-type']).toLowerCase()) }
}

function inLowerCase(headers: Visitor['headers'] = {}): Record<string, unknown> {
  return Object.fromEntries(Object.entries(headers).map(([key, it]) => [key.toLowerCase(), it]))
}

function encode(owner: string, body: object, type: string): string | FormData {
  if (type.startsWith('application/x-www-form-urlencoded')) {
    return String(new URLSearchParams(fieldsOf(owner, body)))
  }
  if (type.startsWith('multipart/form-data')) {
    const form = new FormData()
    for (const [key, value] of fieldsOf(owner, body)) form.append(key, value)
    return form
  }
  try {
    return JSON.stringify(body)
  } catch {
    throw invalidArgument(`${owner} has a body that JSON cannot hold, such as one with a BigInt.`)
  }
}

/** An array becomes several fields of one name. */
function fieldsOf(owner: string, body: object): [string, string][] {
  return Object.entries(body).flatMap(([key, given]) => {
    const values: unknown[] = [given ?? []].flat()
    if (!values.some(isObject)) return values.map((value): [string, string] => [key, String(value)])
    throw invalidArgument(`${owner} is a form, whose field ${quote(key)} cannot hold an object.`)
  })
}
