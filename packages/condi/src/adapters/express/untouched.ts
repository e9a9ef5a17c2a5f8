// Tells Express's own `res.render` and `app.render` from an app's patches. Only the source can: a
// patch may have the same name and length, and stand in the same place. Whatever is not recognized
// is served as a wrapper, which gives the same page and is a little slower.
import { createHash } from 'node:crypto'
import type { AnyFunction } from '../../functions.js'

/** Of `res.render` without its comments and spaces, which is the same in Express 4 and 5. */
const RES_RENDER_DIGEST = 'c4212b17f3e4b8d4'

/** All of the source must match, because a patch may be a copy with one changed line. */
export const isExpressResRender = bySource((source) => {
  const code = source.replace(/\/\/.*|\s/g, '')
  return createHash('sha256').update(code).digest('hex').startsWith(RES_RENDER_DIGEST)
})

/** `app.render` differs between versions. Each ends in this call, of a function that is private. */
export const isExpressAppRender = bySource((source) =>
  source.includes('tryRender(view, renderOptions, done)'),
)

function bySource(test: (source: string) => boolean): (fn: AnyFunction) => boolean {
  const results = new WeakMap<AnyFunction, boolean>()
  return (fn) => {
    // A spy may have a `toString` of its own.
    if (!results.has(fn)) results.set(fn, test(Function.prototype.toString.call(fn)))
    return results.get(fn) === true
  }
}
