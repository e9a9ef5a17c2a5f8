import type ts from 'typescript'
import type { App } from '../app/model.js'
import type { Signatures } from '../compile/signatures.js'
import type { Note } from '../notes.js'
import { rulesWithoutActor } from './actors.js'
import { checkDraws, unpreloadedInDraws } from './draws.js'
import { checkHandleCalls } from './handles.js'
import { missingRecords, missingViewMethods } from './missing-members.js'
import { NamedUses } from './named-uses.js'
import { TestedPromises } from './tested-promises.js'
import type { TypeJudge } from './type-judge.js'

/** How the app's own code uses its helpers, rules and guards. No template has a part in that. */
export function checkSource(
  app: App,
  checker: ts.TypeChecker,
  signatures: Signatures,
  judge: TypeJudge,
): Note[] {
  return [
    ...new NamedUses(app, checker, signatures, judge).check(),
    ...new TestedPromises(app, checker, signatures).check(),
    ...checkHandleCalls(app, signatures),
    ...rulesWithoutActor(app),
    ...checkDraws(app, signatures),
    ...unpreloadedInDraws(app, signatures),
    ...missingRecords(app),
    ...missingViewMethods(app),
  ]
}
