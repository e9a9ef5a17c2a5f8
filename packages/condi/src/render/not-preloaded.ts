import { AN_OBJECT, type Mismatch } from '../argument-tree.js'
import { isObject } from '../checks.js'
import { CondiError } from '../errors.js'
import type { Gap, RunnableCallee } from './callee.js'
import { isTemplateHelper } from './template-helper.js'

/** The error for an async call that has no answer, with the remedy that fits its arguments. */
export function notPreloaded(callee: RunnableCallee, args: unknown[]): CondiError {
  const name = callee.name.replace(/\.why$/, '')
  const problem = args.some((arg) => isDataWith(name, arg))
    ? PASSES_ITS_DATA
    : describeGap(args.length, callee.preloaded?.gapFor(args))
  const options = [args.length > 1 && 'args: (item) => [item, …]', callee.isWhy && 'why: true']
  const given = options.filter(Boolean).join(', ')
  const line = [`'${name}'`, args.length > 0 && 'items', given && `{ ${given} }`].filter(Boolean)
  return new CondiError(
    'CONDI_NOT_PRELOADED',
    `The template ${callee.isWhy ? 'asks why of' : 'calls'} the async helper "${name}", ` +
      `${problem} In a handler, "scope" is request.condi. Before the render, ` +
      `write: await scope.preload(${line.join(', ')})`,
  )
}

const PASSES_ITS_DATA =
  'and passes it all of its data, as "this" does at the top of a Handlebars template. That object ' +
  'is merged for each render, so nobody can preload it. Pass an id or a field, and preload that.'

/** Only a template's data has the helper among its keys. We read no getter of the app's. */
function isDataWith(helperName: string, arg: unknown): boolean {
  return isObject(arg) && isTemplateHelper(Object.getOwnPropertyDescriptor(arg, helperName)?.value)
}

function describeGap(count: number, gap: Gap | undefined): string {
  if (!gap) return 'which was not preloaded, and "passes" is off.'
  if (gap.state === 'pending') return 'whose preload has not finished. Is an await missing?'
  if (gap.state === 'failed') return 'whose preload failed.'
  if (gap.state === 'answered') return 'which was preloaded without the option "why".'
  const hint =
    gap.mismatch && count === gap.argumentCount
      ? describeMismatch(gap.mismatch)
      : `The template passes ${count}, and the preload ${gap.argumentCount}.` +
        (count === 3 ? ' Note that rows.filter(helper) and rows.map(helper) pass three.' : '')
  return `which was preloaded with other arguments. ${hint}`
}

function describeMismatch({ position, type, knownTypes }: Mismatch): string {
  const place = `As argument ${position + 1} the template passes ${type}`
  if (knownTypes.length > 0 && !knownTypes.includes(type)) {
    return `${place}, and the preload ${knownTypes.join(' or ')}. Pass the same type in both.`
  }
  return type === AN_OBJECT
    ? 'Objects match by identity, so preload all the very objects that the template gets, not copies.'
    : `${place} that the preload did not. Preload all the values that the template passes.`
}
