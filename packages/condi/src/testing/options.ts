// Checks the options of `accessTable`. A mistake must not quietly turn a member into a guest.
import { METHODS } from 'node:http'
import { type Check, checkOptions, isObject, isPlain, quote, typeOf } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { scopeOptionChecks } from '../scope/scope.js'
import type { AccessRequest, AccessTableOptions, Visitor } from './types.js'

export type Request = Exclude<AccessRequest, string>

const DEFAULT_TIMEOUT = 5_000

/** A promise that was not awaited is an object too, but not a plain one. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && isPlain(Object.getPrototypeOf(value))
}

const isHeaderValue = (value: unknown): boolean =>
  [value].flat().every((part) => typeof part === 'string' || typeof part === 'number')

const headers: Check = [
  (value) => isRecord(value) && Object.values(value).every(isHeaderValue),
  'a plain object of texts',
]

const tableChecks: Record<keyof AccessTableOptions, Check> = {
  visitors: [
    (value) => isRecord(value) && Object.keys(value).length > 0,
    'a plain object with at least one visitor, such as { guest: {} }',
  ],
  requests: [Array.isArray, "an array such as ['GET /issues']"],
  timeout: scopeOptionChecks.timeout,
}

const visitorChecks: Record<keyof Visitor, Check> = { headers, body: [isRecord, 'a plain object'] }

const requestChecks: Record<keyof Request, Check> = {
  method: [(value) => METHODS.includes(value as string), 'an upper-case method, such as GET'],
  url: [(value) => typeof value === 'string' && value.startsWith('/'), 'a URL that starts with /'],
  headers,
  body: [(value) => isRecord(value) || Array.isArray(value), 'a plain object or an array'],
}

export function readOptions(options: AccessTableOptions): {
  visitors: [name: string, Visitor][]
  requests: Request[]
  timeout: number
} {
  check('accessTable', options, tableChecks, ['visitors', 'requests'])
  const visitors = Object.entries(options.visitors)
  for (const [name, visitor] of visitors) {
    // `{ headers: undefined }` is what a sign-in gives that has failed.
    const given = 'headers' in Object(visitor) ? ['headers'] : []
    check(`The visitor ${quote(name)}`, visitor, visitorChecks, given)
  }
  const requests = Array.from(options.requests, readRequest)
  return { visitors, requests, timeout: options.timeout ?? DEFAULT_TIMEOUT }
}

function readRequest(given: AccessRequest, index: number): Request {
  const isText = typeof given === 'string'
  const [, method, url] = (isText && /^(\S*) ?(.*)$/s.exec(given)) || []
  const request = isText ? { method, url } : given
  const owner = isText ? `The request ${quote(given)}` : `The request at index ${index}`
  check(owner, request, requestChecks, ['method', 'url'])
  return request as Request
}

function check(
  owner: string,
  value: unknown,
  known: Record<string, Check>,
  required: readonly string[],
): void {
  if (!isRecord(value)) {
    const got =
      typeOf(value) === 'an object' ? 'a promise or an instance of a class' : typeOf(value)
    throw invalidArgument(`${owner} needs a plain object, but got ${got}.`)
  }
  checkOptions(owner, value, known)
  const missing = required.find((key) => value[key] === undefined)
  if (missing) {
    throw invalidArgument(`${owner} needs its option "${missing}" to be ${known[missing]?.[1]}.`)
  }
}
