import { invalidArgument } from '../errors.js'
import type { ViewData } from '../render/callee.js'
import { isHelperIn, listValuesFromNowOn } from '../render/value-names.js'

type Method<This> = (this: This, ...args: unknown[]) => unknown

interface Environment {
  globals: object
  getTemplate: Method<Environment>
  renderString: Method<Environment>
}

interface Template {
  env: Environment
  compile(): void
  render: Method<Template>
}

const prepared = new WeakSet<object>()

/**
 * Gives imported macros the request's helpers, without `with context`. Call it once, at start. It
 * stores no helper: each render gets its own child of the environment, with its helpers as globals.
 *
 * @example
 * registerCondi(nunjucks.configure('views', { express: app }))
 */
export function registerCondi(environment: {
  addGlobal(name: string, value: unknown): unknown
}): void {
  const env = environment as unknown as Environment
  if (typeof env?.getTemplate !== 'function' || !env.globals) {
    throw invalidArgument(
      'registerCondi needs a Nunjucks environment, such as nunjucks.configure() returns.',
    )
  }
  if (prepared.has(env)) return
  prepared.add(env)
  listValuesFromNowOn()
  const { getTemplate, renderString } = env
  env.getTemplate = mapping(getTemplate.bind(env), prepare)
  env.renderString = function (source, data, ...rest) {
    return renderString.call(withHelpersOf(data, this), source, data, ...rest)
  }
}

/**
 * All requests share a cached template, so we cannot give it one request's globals. Each render uses
 * an object that inherits from the template, and has that request's environment.
 */
function prepare(template: Template): Template {
  if (prepared.has(template)) return template
  prepared.add(template)
  const { render } = template
  template.render = function (data, ...rest) {
    // An included template has the request's environment already.
    const env = this === template ? withHelpersOf(data, this.env) : this.env
    return render.call(env === this.env ? this : viewOf(template, env), data, ...rest)
  }
  return template
}

function withHelpersOf(data: unknown, env: Environment): Environment {
  const names = Object.keys(data ?? {}).filter((name) => isHelperIn(data, name))
  if (names.length === 0) return env
  const view: Environment = Object.create(env)
  view.globals = Object.create(env.globals)
  for (const name of names) Reflect.set(view.globals, name, (data as ViewData)[name])
  view.getTemplate = mapping(env.getTemplate, (template) => viewOf(template, view))
  return view
}

function viewOf(template: Template, env: Environment): Template {
  return Object.assign(Object.create(template), { env, compile: () => template.compile() })
}

/** Maps the template that `getTemplate` returns, or passes to a callback in any position. */
function mapping(
  getTemplate: Method<Environment>,
  map: (template: Template) => Template,
): Method<Environment> {
  const mapped = (template: unknown): unknown => template && map(template as Template)
  return function (name, ...rest) {
    const args = rest.map((arg) => {
      if (typeof arg !== 'function') return arg
      return (error: unknown, template: unknown) => arg(error, mapped(template))
    })
    return mapped(getTemplate.call(this, name, ...args))
  }
}
