import { invalidArgument } from '../errors.js'
import { isTemplateHelper } from '../render/template-helper.js'

/** The part of Handlebars, or of an instance from `Handlebars.create()`, that Condi uses. */
interface HandlebarsInstance {
  readonly helpers: object
  registerHelper(name: string, helper: (...args: unknown[]) => unknown): void
}

interface CallInfo {
  name: string
  data?: { root?: Record<string, unknown> }
}

type Hook = (this: unknown, ...args: unknown[]) => unknown

const hooks = new WeakSet<Hook>()

/**
 * Makes `{{#if (shipping this)}}` find a request's helper inside `each`, `with` and partials. Call
 * it once, at start. It stores no helper: each is looked up in the data of the running render.
 *
 * @example
 * registerCondi(Handlebars)
 */
export function registerCondi(handlebars: HandlebarsInstance): void {
  if (typeof handlebars?.registerHelper !== 'function' || !handlebars.helpers) {
    throw invalidArgument(
      'registerCondi needs Handlebars itself. With express-handlebars, pass create().handlebars.',
    )
  }
  const earlier: Hook | undefined = Reflect.get(handlebars.helpers, 'helperMissing')
  if (earlier && hooks.has(earlier)) return
  const hook: Hook = function (...args) {
    const helper = helperFor(args.at(-1) as CallInfo)
    return helper ? helper(...args) : earlier?.apply(this, args)
  }
  hooks.add(hook)
  handlebars.registerHelper('helperMissing', hook)
}

function helperFor({ name, data }: CallInfo): Hook | undefined {
  const asksWhy = name.endsWith('.why')
  const found = data?.root?.[asksWhy ? name.slice(0, -'.why'.length) : name]
  // Other functions in the data stay as they were.
  if (!isTemplateHelper(found)) return undefined
  return asksWhy ? found.why : found
}
