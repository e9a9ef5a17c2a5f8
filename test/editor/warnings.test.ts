import { afterAll, beforeAll, expect, test } from 'vitest'
import { expressApp, install, writeApp } from '../check/harness.js'
import { Editor } from './client.js'

const PAGE = 'views/page.ejs'
const WARNING = 2

let editor: Editor
beforeAll(async () => {
  const files = expressApp(`app.use(condi({ shared(scope, req) {
      scope.predicate('canEdit', (post) => req.user?.id === post?.authorId)
    } }))
    app.get('/', (req, res) => res.render('page.ejs', { post: req.body, member: { canEdit: 1 }, order: req.body.description }))`)
  const views = { [PAGE]: '', 'views/row.ejs': '<%= canEdit(post) %>' }
  editor = await new Editor(install(writeApp({ ...files, ...views }), 'ejs')).start()
})
afterAll(() => editor.stop())

test.each([
  ['possible-typo', '<%= post.descr‸iptoin %>', '<%= post.description %>'],
  ['always-true', '<% if (can‸Edit.why(post)) {} %>', '<% if (canEdit.why(post).length) {} %>'],
  ['argument-count', '<% if (can‸Edit()) {} %>'],
  ['name-conflict', `<%- include('row', member) %>`],
])('%s shows as a warning, with its fix if it has one', async (code, marked, mended) => {
  await editor.check(PAGE, marked)
  expect(editor.diagnostics()).toMatchObject([{ code, severity: WARNING }])
  if (!mended) return
  expect(Object.values(await editor.fixes(PAGE, marked))[0]).toBe(mended)
  expect(await editor.check(PAGE, mended)).toEqual([])
})
