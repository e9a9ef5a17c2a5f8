import { invalidArgument } from '../errors.js'
import { isTemplateHelper, refuseUncalled } from '../render/template-helper.js'
import { isHelperIn, listValuesFromNowOn } from '../render/value-names.js'

/** The part of Handlebars, or of an instance from `Handlebars.create()`, that every caller has. */
interface HandlebarsInstance {
  readonly helpers: object
  registerHelper(name: string, helper: (...args: unknown[]) => unknown): void
}

interface Internals extends HandlebarsInstance {
  default?: Internals
  template(spec: object): CompiledTemplate
}

interface CompiledTemplate {
  (this: unknown, context: unknown, options?: { partial?: boolean }): string
  _child(key: string, data: undefined, blockParams: [], depths: []): () => unknown
}

/** What a compiled template reads every property through. */
interface Container {
  lookupProperty(parent: unknown, name: string): unknown
}

interface CallInfo {
  name: string
  data?: { root?: unknown }
}

type Hook = (this: unknown, ...args: unknown[]) => unknown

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
  fallBackToHelpers(handlebars)
  if (ours.has(handlebars)) return
  ours.add(handlebars)
  const { template } = handlebars
  handlebars.template = (spec) => watched(template({ ...spec, condi: refuseMembersOfHelpers }))
}

function fallBackToHelpers(handlebars: HandlebarsInstance): void {
  const earlier: Hook | undefined = Reflect.get(handlebars.helpers, 'helperMissing')
  if (earlier && ours.has(earlier)) return
  const hook: Hook = function (...args) {
    const { name, data } = args.at(-1) as CallInfo
    const root = data?.root ?? runningData
    const key = name.replace(/\.why$/, '')
    // Other functions in the data stay as they were.
    if (!isHelperIn(root, key)) return earlier?.apply(this, args)
    const found = root[key]
    const helper = isTemplateHelper(found) && (key === name ? found : found.why)
    if (helper) return helper.apply(this, args)
    // A value takes no arguments, and has no reasons.
    return key === name && args.length === 1 ? found : earlier?.apply(this, args)
  }
  ours.add(hook)
  handlebars.registerHelper('helperMissing', hook)
}

function watched(template: CompiledTemplate): CompiledTemplate {
  // A template shows its container only to its own parts, so Condi has added one.
  template._child('condi', undefined, [], [])()
  function run(this: unknown, ...args: Parameters<CompiledTemplate>): string {
    const [context, options] = args
    const outer = runningData
    if (!options?.partial) runningData = context
    try {
      return template.apply(this, args)
    } finally {
      runningData = outer
    }
  }
  return Object.assign(run, template)
}

function refuseMembersOfHelpers(container: Container): void {
  const { lookupProperty } = container
  container.lookupProperty = (parent, name) => {
    if (isTemplateHelper(parent) && !(name === 'why' && 'why' in parent))
      refuseUncalled(parent, 'reads a member of')
    return lookupProperty(parent, name)
  }
}
