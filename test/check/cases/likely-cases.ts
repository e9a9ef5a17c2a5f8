import { describe, expect, test } from 'vitest'
import { checked, checkedAndRun, page } from '../real-apps.js'
import { testCases } from './marked-templates.js'

const withRules = (rules: string, data = '{}') => `
  app.addHook('onRequest', async ({ condi: scope }) => { ${rules} });
  ${page(`'page', ${data}`)}`
const setup = (engine: string) => `app.set('view engine', '${engine}')
  app.use((req, res, next) => {
    req.condi.predicate('isOwner', (post) => req.user?.id === post?.authorId)
    next()
  })`

describe('Eta', () =>
  testCases({ extension: '.eta', packages: [], setup: setup('eta') }, [
    ['<% if (‸it.canEdit.why(it.order)) {} %>', 'always-true'],
    ['<% if (!‸it.isAdmin.why() && (‸it.isAdmin?.why())) {} %>', 'always-true', 'always-true'],
    [`<%= ‸it.isAdmin.why() ? 1 : ‸it.isAdmin.why() || 'fine' %>`, 'always-true', 'always-true'],
    ['<% const reasons = it.isAdmin.why() %><% if (‸reasons) {} %>', 'always-true'],
    ['<%= it.orders.filter((one) => ‸it.canEdit.why(one)) %>', 'always-true'],
    ['<% if (it.isAdmin.why().length || it.isAdmin.why()[0]) {} %><%= it.isAdmin.why() %>'],
    ['<% const all = it.isAdmin.why() || [] %><% if (all.length) {} %>'],
    ['<% const all = it.isAdmin.why() %><% if (all && all.length > 0) {} %>'],
    ['<%= ‸it.isOwner() + ‸it.isOwner.why() %>', 'argument-count', 'argument-count'],
    ['<%= it.isOwner(it.order) + it.isOwner(...it.orders) %>'],
  ]))

describe('EJS', () =>
  testCases(
    {
      extension: '.ejs',
      packages: ['ejs'],
      setup: setup('ejs'),
      others: { row: ['<%= isAdmin() %>'] },
    },
    [
      ['<% if (‸isAdmin.why()) {} %>', 'always-true'],
      [`<% const member = { isAdmin: true } %><%- include('row', ‸member) %>`, 'name-conflict'],
    ],
  ))

describe('Pug', () =>
  testCases({ extension: '.pug', packages: ['pug'], setup: setup('pug') }, [
    ['unless ‸canEdit.why(order)\n  p', 'always-true'],
  ]))

describe('Nunjucks', () =>
  testCases({ extension: '.njk', packages: ['nunjucks'], setup: setup('njk') }, [
    ['{% if ‸canEdit.why(order) %}{% endif %}', 'always-true'],
    ['{% if canEdit.why(order) | length %}{% endif %}'],
  ]))

describe('Handlebars', () =>
  testCases({ extension: '.hbs', packages: ['hbs'], setup: setup('hbs') }, [
    ['{{#if (canEdit.why order)}}{{/if}}'],
    ['{{#if ‸isOwner}}{{/if}}{{#if (isOwner order)}}{{/if}}', 'argument-count'],
  ]))

describe('a rule that reads its record only with ?.', () => {
  const views = { 'page.eta': '<%= it.canEdit() %>' }

  test('lets a guest pass, which is a warning', async () => {
    const code = `import { predicate } from 'condi'
      const canEdit = predicate('canEdit', (user, post) => user?.id === post?.authorId)
      ${withRules('scope.rules({ canEdit }, () => null)')}`
    const { answer, report } = await checkedAndRun({ code, views })
    expect(answer).toBe('true')
    expect(report).toMatchObject({ findings: [], warnings: [{ code: 'argument-count' }] })
  })

  test.each([
    '(post = {}) => post?.isOpen',
    '/** @param {{ isOpen: boolean }} [post] */ (post) => post?.isOpen',
    '(post) => !post || post?.isOpen',
    '(post) => post === undefined ? true : post?.isOpen',
    '(...posts) => posts?.length',
    '(post) => true',
  ])('is not reported for %s', async (rule) => {
    const code = withRules(`scope.predicate('canEdit', ${rule})`)
    expect((await checked({ code, views })).found).toEqual([])
  })

  test('is not advised to be called without it', async () => {
    const code = withRules(`scope.predicate('canEdit', (post) => post?.isOpen)`)
    const { messages } = await checked({ code, views: { 'page.eta': '<%= it.canEdit %>' } })
    expect(messages).toEqual([expect.stringContaining('Write it.canEdit(…)')])
  })
})

describe("a key of an include's data that has a helper's name", () => {
  const code = page(`'page', { member: { name: 'Bo', isBanned: false } }`)
  const including = (call: string, part = '<%= it.isBanned %>') => ({
    code,
    views: { 'page.eta': call, 'row.eta': part },
  })

  test.each([
    `<%~ include('row', it.member) %>`,
    `<%~ include('row', { ...it.member, n: 1 }) %>`,
    `<% for (const member of [it.member]) { %><%~ include('row', member) %><% } %>`,
    `<% layout('row', it.member) %>`,
  ])('hides the helper in %s', async (call) => {
    const { answer, report } = await checkedAndRun(including(call))
    expect(answer).toBe('false')
    const warnings = [{ code: 'name-conflict', file: 'views/page.eta' }]
    expect(report).toMatchObject({ findings: [], warnings })
  })

  test.each([
    [`<%~ include('row', it.member) %>`, '<%= it.name %>', []],
    [`<%~ include('row', { member: it.member }) %>`, undefined, []],
    [`<%~ include('row', { ...it.member, ...it }) %>`, undefined, []],
    [`<% const all = { ...it } %><%~ include('row', all) %>`, undefined, []],
    [`<%~ include('row', { isBanned: false }) %>`, undefined, []],
    [`<%~ include('row', { who: it.who }) %>`, '<%= it.who() %>', []],
    [`<%~ include('row', { who: 'Bo' }) %>`, '<%= it.who() %>', ['name-conflict Bo']],
  ])('%s of %s', async (call, part, found) => {
    expect((await checked(including(call, part))).found).toEqual(found)
  })
})
