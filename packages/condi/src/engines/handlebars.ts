import { invalidArgument } from '../errors.js'
import { isTemplateHelper, refuseUncalled } from '../render/template-helper.js'
import { isHelperIn, listValuesFromNowOn } from '../render/value-names.js'

/** Handlebars, or an instance from `Handlebars.create()`. This type spares an import of its own. */
interface HandlebarsInstance {
  readonly helpers: object
  registerHelper(name: string, helper: (...args: unknown[]) => unknown): void
}

interface Helpers {
  helperMissing?: Hook | undefined
}

interface Internals extends HandlebarsInstance {
  readonly helpers: Helpers
  default?: Internals
  template(spec: object): CompiledTemplate
}

interface RuntimeOptions {
  partial?: boolean
  helpers?: Helpers
}

interface CompiledTemplate {
  (this: unknown, context: unknown, options?: RuntimeOptions): string
  _child(key: string, data: undefined, blockParams: [], depths: []): () => unknown
}

/** Handlebars' runtime object for one template, which reads every property through it. */
interface Container {
  lookupProperty(parent: unknown, name: string): unknown
}

interface CallInfo {
  name: string
  data?: { root?: unknown }
}

type Hook = (this: unknown, ...args: unknown[]) => unknown

/** The hooks that we made, and the instances of Handlebars that we have prepared. */
const ours = new WeakSet<object>()
/** The data of the template that is running. Handlebars is synchronous, so there is only one. */
let runningData: unknown

/**
 * Makes `{{#if (shipping this)}}` find a request's helper inside `each`, `with` and partials. Call
 * it once, at start. It stores no helper: each is looked up in the data of the running render.
 *
 * @example
 * registerCondi(Handlebars) // or hbs, or an instance of express-handlebars
 */
export function registerCondi(engine: HandlebarsInstance | { readonly handlebars: object }): void {
  const given = (Reflect.get(Object(engine), 'handlebars') ?? engine) as Internals | undefined
  // `import * as Handlebars` gives a copy, which cannot be changed.
  const handlebars = given?.default?.helpers === given?.helpers ? given?.default : given
  if (typeof handlebars?.registerHelper !== 'function' || !handlebars.helpers) {
    throw invalidArgument(
      'registerCondi needs Handlebars itself, hbs, or what create() of express-handlebars returns.',
    )
  }
  listValuesFromNowOn()
  stayAheadOfHook(handlebars.helpers)
  if (ours.has(handlebars)) return
  ours.add(handlebars)
  const { template } = handlebars
  handlebars.template = (spec) =>
    watched(template({ ...spec, condi: refuseMembersOfHelpers }), handlebars)
}

/** Keeps our hook ahead of the app's `helperMissing`, whenever the app registers that. */
function stayAheadOfHook(helpers: Helpers): void {
  let hook = aheadOf(helpers.helperMissing)
  Object.defineProperty(helpers, 'helperMissing', {
    get: () => hook,
    set(appHook: Hook | undefined) {
      hook = aheadOf(appHook)
    },
    enumerable: true,
    configurable: true,
  })
}

/** Makes a `helperMissing` that calls the request's helpers, and gives other names to `appHook`. */
function aheadOf(appHook: Hook | undefined): Hook {
  if (appHook && ours.has(appHook)) return appHook
  const hook: Hook = function (...args) {
    const { name, data } = args.at(-1) as CallInfo
    const key = name.replace(/\.why$/, '')
    // `@root` is missing under the compile option `data: false`, and an app may set it itself.
    const root = isHelperIn(data?.root, key) ? data.root : runningData
    if (isHelperIn(root, key)) {
      const found = root[key]
      const helper = isTemplateHelper(found) && (key === name ? found : found.why)
      if (helper) return helper.apply(this, args)
      // A value takes no arguments, and has no reasons.
      if (key === name && args.length === 1) return found
    }
    if (appHook) return appHook.apply(this, args)
    if (args.length > 1) throw new Error(`Missing helper: "${name}"`)
    return undefined
  }
  ours.add(hook)
  return hook
}

function watched(template: CompiledTemplate, handlebars: Internals): CompiledTemplate {
  // Handlebars gives the container only to the compiled blocks of a template. `registerCondi` has
  // added a block named `condi`, and running it once patches the container.
  template._child('condi', undefined, [], [])()
  function run(this: unknown, context: unknown, options?: RuntimeOptions): string {
    if (options?.partial) return template.call(this, context, options)
    const outer = runningData
    runningData = context
    try {
      return template.call(this, context, withOurHook(options, handlebars.helpers))
    } finally {
      runningData = outer
    }
  }
  return Object.assign(run, template)
}

/** One render may bring its own `helperMissing`, as in the `helpers` of express-handlebars. */
function withOurHook(
  options: RuntimeOptions | undefined,
  registered: Helpers,
): RuntimeOptions | undefined {
  const hook = options?.helpers?.helperMissing ?? registered.helperMissing
  if (hook && ours.has(hook)) return options
  return { ...options, helpers: { ...options?.helpers, helperMissing: aheadOf(hook) } }
}

/** Makes `{{customer.name}}` an error if `customer` is a helper that has to be called. */
function refuseMembersOfHelpers(container: Container): void {
  const { lookupProperty } = container
  container.lookupProperty = (parent, name) => {
    if (isTemplateHelper(parent) && !(name === 'why' && 'why' in parent))
      refuseUncalled(parent, 'reads a member of')
    return lookupProperty(parent, name)
  }
}
