import condi from 'condi/express'
import ejsLayouts from 'express-ejs-layouts'
import { describe, expect, it } from 'vitest'
import { ejsApp, shared } from '../adoption/apps.js'
import { deferred, EXPRESSES, later, listen, never, send } from '../support.js'

const TEMPLATES = {
  page: '<%= unread() %>',
  sync: '<%= site() %>',
  broken: '<%= unread() %><%= missing %>',
  layout: '[<%- body %>]',
}
const replacing = (render) => (_req, res, next) => {
  res.render = render
  next()
}

describe.each(EXPRESSES)(
  "%s: behind a wrapper, res.locals is the app's very object",
  (_, express) => {
    /** `seen` gives whether the first listener of `event` found the object that the app had set. */
    function watchedApp(event) {
      const { promise: seen, resolve } = deferred()
      const app = ejsApp(express, TEMPLATES).use((_req, res, next) => {
        const { locals } = res
        res.on(event, () => resolve(res.locals === locals))
        next()
      })
      return { app, seen }
    }

    it.each([
      ['a page', ejsLayouts, 'page', 200],
      ['a page that does not wait', ejsLayouts, 'sync', 200],
      ['a page that fails', ejsLayouts, 'broken', 500],
      ['a page that does not exist', ejsLayouts, 'absent', 500],
      [
        'a redirect by the wrapper',
        replacing(function () {
          this.redirect('/away')
        }),
        'page',
        302,
      ],
    ])('in a finish listener, after %s', async (_, wrapper, view, status) => {
      const { app, seen } = watchedApp('finish')
      app.use(wrapper, condi({ shared }), (_req, res) => res.render(view))
      expect([(await send(await listen(app))).status, await seen]).toEqual([status, true])
    })

    it('in a close listener, if the visitor leaves while the page waits', async () => {
      const { app, seen } = watchedApp('close')
      app.use(ejsLayouts, condi(), (req, res) => {
        req.condi.synonym('unread', never)
        res.render('page')
        request.leave()
      })
      const request = send(await listen(app))
      expect(await seen).toBe(true)
    })

    it('and a slow wrapper that drops the data still has its helpers after that', async () => {
      const { app, seen } = watchedApp('close')
      const drawn = deferred()
      const slow = async function (view) {
        request.leave()
        await seen.then(later)
        express.response.render.call(this, view, (error, page) => drawn.resolve(error ?? page))
      }
      app.use(replacing(slow), condi({ shared }), (_req, res) => res.render('page'))
      const request = send(await listen(app))
      expect([await seen, await drawn.promise]).toEqual([true, '3'])
    })

    it('between two renders, and so is an object that the app assigns there', async () => {
      const app = ejsApp(express, TEMPLATES).use(
        ejsLayouts,
        condi({ shared }),
        async (_req, res) => {
          const results = []
          for (const user of ['Ann', 'Bob']) {
            const locals = { user }
            res.locals = locals
            results.push(res.locals === locals)
            const page = await new Promise((done) => res.render('page', (_, page) => done(page)))
            results.push(page, res.locals === locals, structuredClone(res.locals).user)
            await later()
          }
          res.send(results.join())
        },
      )
      expect((await send(await listen(app))).text).toBe('true,[3],true,Ann,true,[3],true,Bob')
    })
  },
)
