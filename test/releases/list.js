export const RELEASES = [
  { version: '0.1.0', commit: '56ed3523e371783a92801bac65bb0f83c41a50d5' },
  { version: '0.2.0', commit: '82befae93f5ff95e1713fa891d95f1354cef2015' },
  { version: '0.3.0', commit: '9cc16e13b6c680a374b78e1113188a6a9b6004a9' },
  { version: '0.4.0', commit: '5a14d47fbd0e90bb3c99014defa49f3b2b0ae990' },
]

/**
 * Tests that fail today, because a result was corrected or a warning is new. `test` is a part of
 * the test's full name. An entry that matches no failing test is an error.
 */
export const OUTDATED = [
  {
    releases: ['0.4.0'],
    file: 'packages/condi/src/scope/memo-reasons.test.ts',
    test: 'a memo synonym opens no trace',
    reason: 'A memo is now always recorded, so that a doubtful answer behind it always refuses.',
  },
  {
    releases: ['0.1.0'],
    file: 'packages/condi/src/scope/memo.test.ts',
    test: 'shares a run within one explanation',
    reason: 'A reused answer lists its inner facts once. Listing them again grew exponentially.',
  },
  {
    releases: ['0.1.0'],
    file: 'test/check/command.test.ts',
    test: 'misuse under --json is JSON too',
    reason: 'Its misuse was to leave out --views, which the checker now finds in the app.',
  },
  ...[
    'it.items.filter(it.inStock).every(',
    'it.cssFor(...it.items) + it.label',
    'may change what an include was freshly given',
  ].map((test) => ({
    releases: ['0.1.0'],
    file: 'test/check/templates.test.ts',
    test,
    reason: 'Its template gives a helper an argument of the wrong type, which is now found.',
  })),
  ...[
    ['templates', 'it.store.find(it.searchTerm)', ['0.1.0', '0.2.0']],
    ['cases', 'it.loose.a.b + it.absent.a', ['0.2.0']],
    ['cases', 'encodeURIComponent(title)', ['0.2.0']],
  ].map(([name, test, releases]) => ({
    releases,
    file: `test/check/${name}.test.ts`,
    test,
    reason: 'Its template throws on a key that the data lacks, which is now found.',
  })),
  {
    releases: ['0.1.0', '0.2.0'],
    file: 'test/check/apps.test.ts',
    test: 'a page may be in another of several view folders',
    reason: 'The other folder does not exist, so the page is now reported as missing.',
  },
  {
    releases: ['0.1.0', '0.2.0'],
    file: 'test/check/apps.test.ts',
    test: "a package's middleware may set any local",
    reason: 'The name is a helper of another route, which a package no longer excuses.',
  },
  {
    releases: ['0.3.0'],
    file: 'test/releases/first-release.test.ts',
    test: 'fails with a TypeError runs once',
    reason:
      'Any TypeError may mean a missing callback, so the wrapper runs twice. The error is the same.',
  },
  {
    releases: ['0.1.0', '0.2.0', '0.3.0'],
    file: 'test/check/command.test.ts',
    test: '--json has the documented shape',
    reason: 'The JSON has the new key "coverage". The other keys are the same.',
  },
  {
    releases: ['0.1.0', '0.2.0', '0.3.0'],
    file: 'test/check/templates.test.ts',
    test: '<%~ await includeAsync("parts/pop"',
    reason: 'That render is not async, so the page was always a 500. It is now a syntax-error.',
  },
  ...["and listed: app.get('/', () => app.view('mail'))", 'or may get the name as data'].map(
    (test) => ({
      releases: ['0.2.0', '0.3.0'],
      file: 'test/check/cases.test.ts',
      test,
      reason: 'A template that app.view draws is no longer unreached. It is checked with its data.',
    }),
  ),
  {
    releases: ['0.2.0', '0.3.0'],
    file: 'test/check/cases.test.ts',
    test: 'it.is_admin || ',
    reason:
      'A name that nothing gives, and that resembles one given, is the warning unknown-property.',
  },
  ...['<%= it.title %><%= it.ordr?.total %>', 'hbs: {{ordr.total}}'].map((test) => ({
    releases: ['0.3.0'],
    file: 'test/check/routes.test.ts',
    test,
    reason: 'A misspelt key passed in silence. It is the warning unknown-property.',
  })),
  ...[
    ['cases', 'with Handlebars and its partials', '0.2.0'],
    ['cases', 'it.absent?.a'],
    ['cases', 'parseInt(title)'],
    ['cases', '{{optional}}'],
    ['routes', '<%= locals.title %><%= typeof title %>'],
    ['routes', '<% try { title } catch {} %>'],
    ['routes', 'pug: p= title'],
    ['routes', 'it.isBanned || "a default"'],
    ['templates', '<%= it.optional %>'],
    ['templates', '<%= it.nope?.() %>'],
    ['templates', 'it.store?.find(it.searchTerm)'],
    ['templates', 'it.a instanceof Function'],
  ].map(([file, test, ...earlier]) => ({
    releases: [...earlier, '0.3.0'],
    file: `test/check/${file}.test.ts`,
    test,
    reason:
      'The warning never-provided covers any read. It changes no exit code, even with --strict.',
  })),
  ...[
    "autoload's hooks count in their folder",
    "app.use('/x', staff, admin); app.use('/y', admin)",
    "const users = app.route('/a'); users.get(",
    "export default async (part) => { part.delete('/a'",
    'export const add = (part: FastifyInstance, run)',
  ].map((test) => ({
    releases: ['0.3.0'],
    file: 'test/check/routes.test.ts',
    test,
    reason: 'The same route is reported, but now with its real method and its whole path.',
  })),
]

/** Edits of a release's files, so that one new message does not hide all else that its tests check. */
export const EDITS = [
  {
    releases: ['0.3.0', '0.4.0'],
    file: 'test/check/cases/missing-cases.ts',
    from: "const keys = ['isBanned'];",
    to: 'exports.ban = (data) => { data.isBanned = true };',
    reason:
      'A word in the source keeps a key from being never-provided only if it may set the key.',
  },
  {
    releases: ['0.4.0'],
    file: 'test/editor/client.ts',
    from: 'start(capabilities = {})',
    to: 'start(capabilities = { textDocument: { codeAction: { codeActionLiteralSupport: {} } } })',
    reason: 'Its editor takes code action literals, but did not say so, as the protocol requires.',
  },
  {
    releases: ['0.4.0'],
    file: 'test/check/cases/key-cases.ts',
    from: "const columns = ['titel']",
    to: "app.get('/a', (_, reply) => { reply.locals.titel = 1 })",
    reason:
      'A key that no render gives is never-provided, although the source has the word. That changes no exit code, even with --strict.',
  },
  {
    releases: ['0.4.0'],
    file: 'packages/condi/src/scope/memo-reasons.test.ts',
    from: "'../explain/trace.js'",
    to: "'../../dist/esm/explain/trace.js'",
    reason: 'One of its tests imports an inner module.',
  },
  {
    releases: ['0.1.0'],
    file: 'test/check/harness.ts',
    from: '...unchecked]',
    to: "...unchecked.filter(({ code }) => code !== 'unreached-template')]",
    reason: 'The checker now lists each template that no render reaches.',
  },
  {
    releases: ['0.1.0', '0.2.0'],
    file: 'test/check/harness.ts',
    from: 'return JSON.parse(stdout)',
    to: `const report = JSON.parse(stdout)
      return { ...report, warnings: report.warnings.filter(({ code }) => code !== 'never-provided') }`,
    reason: 'The warning never-provided is new. It changes no exit code, even with --strict.',
  },
  {
    releases: ['0.2.0'],
    file: 'test/adoption/equivalence.test.ts',
    from: 'expect(warnings)',
    to: "expect(warnings.filter((warning) => !warning.startsWith('CONDI_GUESS_')))",
    reason: 'A needless guess that fails, or outlasts its page, now warns. The pages are the same.',
  },
  {
    releases: ['0.1.0', '0.2.0', '0.3.0'],
    file: 'test/inspector.test.ts',
    from: ".split('\\n')",
    to: `.replace(/\\n(These said no to the template.*|The other helpers:)/g, '')
      .replace(/\\n… and \\d+ more calls?(?=\\n\\d+ calls have this tree)/g, '')
      .split('\\n')`,
    reason: 'The panel has two new headings, and counts the calls that it leaves out above a tree.',
  },
]

/** Files that test something other than what users of the two packages see. */
export const LEFT_OUT = [
  { files: 'test/docs/**', reason: "They test that release's manual." },
  { files: 'test/install/**', reason: "They pack and install that release's checkout." },
  { files: 'test/imports.test.ts', reason: "It tests the layout of that release's source." },
  { files: 'test/releases/{judge,run}.test.ts', reason: 'They test this very runner.' },
  {
    files: 'packages/condi/src/{render,passes}/equivalence.test.ts',
    reason: 'It imports an inner module.',
  },
  {
    releases: ['0.3.0', '0.4.0'],
    files: 'test/editor/reporter.test.ts',
    reason: "It imports the checker's inner modules.",
  },
  {
    files: 'test/demo/{browser,inspector,server}.test.ts',
    reason: "They test that release's demo store in a browser, and its build. Its other tests run.",
  },
  {
    releases: ['0.2.0', '0.3.0', '0.4.0'],
    files: 'test/check/demo.test.ts',
    reason: "It imports the checker's inner modules. The file of 0.1.0 does not, and runs.",
  },
]
