import type { Application } from 'express'
import { type DrawView, ownerOfView } from './owners.js'

const hookedClasses = new WeakMap<Application, unknown>()
const hookedViews = new WeakSet<View>()

/**
 * Hooks the views that this app will make, and those in its cache. The class itself is not changed,
 * because all apps of a process share it.
 */
export function hookViews(app: Application & { cache?: Record<string, View> }): void {
  const View = app.settings.view
  if (hookedClasses.get(app) === View) return
  const hookedClass = new Proxy(View, { construct: (...args) => hook(Reflect.construct(...args)) })
  hookedClasses.set(app, hookedClass)
  app.set('view', hookedClass)
  for (const name in app.cache) hook(app.cache[name] as View)
}

interface View {
  render: DrawView
}

/** Sends a view's renders to the `res.render` that they belong to. A plain `app.render` has none. */
function hook(view: View): View {
  if (hookedViews.has(view)) return view
  hookedViews.add(view)
  const own = Object.hasOwn(view, 'render') ? view.render : undefined
  const render: DrawView = (data, callback) => {
    // We look this up at each call, so that a test can spy on the class.
    const inner: DrawView = own ?? Object.getPrototypeOf(view).render
    const owner = ownerOfView(data, callback)
    if (!owner) return inner.call(view, data, callback)
    return owner.drawView(inner.bind(view), data, callback)
  }
  Reflect.set(view, 'render', render)
  return view
}
