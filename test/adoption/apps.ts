import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import ejs from 'ejs'
import { onTestFinished } from 'vitest'
import { writeFiles } from '../docs/run-example.js'
import { later } from '../support.js'

/** A folder with these files, for the length of a test. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'condi-views-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFiles(folder, files)
  return folder
}

/** An Express app with these EJS templates, by name. */
export function ejsApp(express, templates) {
  const files = Object.entries(templates).map(([name, text]) => [`${name}.ejs`, text])
  const app = express().set('views', folderWith(Object.fromEntries(files)))
  return app.set('view engine', 'ejs').set('env', 'test').engine('ejs', ejs.renderFile)
}

/** The helpers that an app adds first: they have nothing to do with the rest of its pages. */
export function shared(scope) {
  scope.synonym('unread', () => later(3))
  scope.synonym('site', () => 'Shop')
}

export function sharedValues(scope) {
  scope.synonym('unread', () => later(3), { asValue: true })
  scope.predicate('isStaff', () => later(true), { asValue: true })
}
