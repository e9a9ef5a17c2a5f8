// Times condi-check on 500 templates, and on one template with 1,500 branches. Build packages/condi-check first.
import assert from 'node:assert/strict'
import { locateProject } from '../packages/condi-check/dist/app/locate.js'
import { loadProject } from '../packages/condi-check/dist/app/project.js'
import { Check } from '../packages/condi-check/dist/check.js'

import {
  BRANCHES,
  MISTAKE_EVERY,
  PAGES,
  range,
  TEMPLATES,
  withApp,
  writeManyBranches,
  writeManyTemplates,
} from './generated-app.js'

function time(label, writeApp, expected, targetMs) {
  return withApp(writeApp, (folder) => {
    const start = performance.now()
    const location = locateProject(folder)
    const project = loadProject(location)
    const loaded = performance.now()
    const check = new Check(project, { location })
    const [notes, checked] = [check.notes(), check.checked]
    const [loading, checking] = [loaded - start, performance.now() - loaded].map(Math.round)

    assert.deepEqual(checked, expected.checked)
    assert.deepEqual(
      notes.map(({ code }) => code),
      range(expected.mistakes).map(() => 'unknown-name'),
    )
    console.log(
      `${label}: ${checking} ms (target: under ${targetMs} ms), after ${loading} ms in which the compiler loads the project`,
    )
  })
}

await time(
  `Checking ${TEMPLATES} templates`,
  writeManyTemplates,
  { checked: { renders: PAGES, templates: TEMPLATES }, mistakes: PAGES / MISTAKE_EVERY },
  6000,
)
await time(
  `Checking ${BRANCHES} branches of one template`,
  writeManyBranches,
  { checked: { renders: 1, templates: 2 }, mistakes: 1 },
  3000,
)
