import { printable } from '../checks.js'
import { CondiError } from '../errors.js'

/**
 * The error of `requireGuards`.
 *
 * @param path the route as it was declared, and never the visitor's URL
 * @param hint what else may be wrong in this framework
 */
export function unguardedRoute(method: string, path: string, hint = ''): CondiError {
  const message =
    `No guard that counts has admitted this request to ${printable(`${method} ${path}`)}, so its ` +
    'handler was not run. Put a guard on the route, or guard(() => true) if it is public. A guard ' +
    'of a plugin, a router or the app counts only with { sufficient: true }. A guard with ' +
    `{ sufficient: false } never counts.${hint}`
  // Without a status of its own, the error would take one that a hook has set.
  return Object.assign(new CondiError('CONDI_UNGUARDED_ROUTE', message), { statusCode: 500 })
}
