import type ts from 'typescript'
import type { AppId, Lazy, Value } from '../values/value.js'
import type { Gap } from './model.js'

/** Functions that a framework calls with a request: a route's, or a hook, or middleware. */
export interface Entry {
  role: 'route' | 'hook' | 'middleware' | 'shared' | 'error' | 'not-found' | 'unknown'
  node: ts.Node
  method?: string
  /** Undefined where it is computed. */
  path: string | undefined
  handlers: Lazy
  /** A Fastify route's own hooks. */
  hooks?: Lazy
}

/** A registration of @fastify/view. */
export interface ViewPlugin {
  node: ts.Node
  options: Value[]
}

/** A Fastify instance or plugin context, or an Express app or router. */
export class App {
  readonly mounts: { parent: App; prefix: string | undefined }[] = []
  readonly entries: Entry[] = []
  readonly viewPlugins: ViewPlugin[] = []
  /** Express's `app.set` and `app.engine`. */
  readonly settings = new Map<string, Lazy>()
  readonly engines: Lazy[] = []
  readonly gaps: Gap[] = []
  /** Set where express-ejs-layouts is mounted: what the app had by then. */
  aheadOfLayouts?: Set<Entry | App>

  constructor(readonly id: AppId) {}

  /** Nothing shows where it is mounted, as with a plugin that @fastify/autoload finds. */
  get isAdrift(): boolean {
    return this.mounts.length === 0 && this.id.made !== 'fastify' && this.id.made !== 'express'
  }
}

/** One way from an outermost app down to an app. */
export interface Lineage {
  /** Innermost first. */
  apps: App[]
  prefix: string
}

/** Stands for a part of a path that is computed. */
const COMPUTED_PATH = '/…'

export function joinPaths(prefix: string, path: string | undefined): string {
  const segments = `${prefix}/${path ?? COMPUTED_PATH}`.split('/').filter(Boolean)
  return `/${segments.join('/')}`
}

export function lineagesOf(app: App, below: App[] = []): Lineage[] {
  const mounts = app.mounts.filter(({ parent }) => parent !== app && !below.includes(parent))
  if (mounts.length === 0) return [{ apps: [app], prefix: '' }]
  return mounts.flatMap(({ parent, prefix }) =>
    lineagesOf(parent, [...below, app]).map((outer) => ({
      apps: [app, ...outer.apps],
      prefix: joinPaths(outer.prefix, prefix),
    })),
  )
}

/** Whether a request for `path` may also match `prefix`. A route's path is whole; middleware's is not. */
export function mayMatch(prefix: string, path: string, isWhole: boolean): boolean {
  const segmentsOf = (text: string) => text.toLowerCase().split('/').filter(Boolean)
  const others = segmentsOf(path)
  for (const [index, segment] of segmentsOf(prefix).entries()) {
    const other = others[index]
    const isPattern = /[^\w.-]/.test(segment + (other ?? ''))
    if (isPattern || segment !== other) return isPattern || (other === undefined && !isWhole)
  }
  return true
}
