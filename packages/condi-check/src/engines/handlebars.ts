import path from 'node:path'
import ts from 'typescript'
import { KeyReader } from '../app/keys.js'
import type { Supply } from '../app/model.js'
import { fromPackage, imports } from '../app/packages.js'
import { keysOf } from '../app/values/members.js'
import {
  flatten,
  isAbsent,
  literal,
  ofKind,
  textOf,
  textsOf,
  type Value,
  type Values,
} from '../app/values/value.js'
import { MARK } from '../markers.js'
import { accessedName, descendants } from '../syntax.js'
import { handlebarsComment } from './comments.js'
import { handlebarsEndings, handlebarsEndTag } from './endings.js'
import { type Engine, type EngineSetup, foldersOf, loadPackage, mayHaveOthers } from './engine.js'
import { type Environment, HandlebarsWriter, type Tree } from './handlebars-writer.js'
import { Fault, offsetFinder } from './script.js'

interface Handlebars {
  parse(text: string): Tree['root']
}

const PACKAGES: Engine['packages'] = ['handlebars', 'hbs', 'express-handlebars', 'express-hbs']

export const handlebars: Engine = {
  name: 'Handlebars',
  packages: PACKAGES,
  extensions: ['.hbs', '.handlebars'],
  open(settings) {
    const { app, given, setup, folders } = settings
    const { values } = app
    // Express loads hbs by itself for the extension .hbs.
    const adapter =
      setup.framework === 'express'
        ? (given[0]?.name ?? (setup.engines.size === 0 ? 'hbs' : ''))
        : ''
    const installed = [adapter || 'handlebars', ...PACKAGES]
      .map((via) => loadPackage<Handlebars>(settings, 'handlebars', via))
      .find(Boolean)
    if (!installed) return undefined
    const options = [
      ...settings.options,
      ...ofKind(
        given.flatMap(({ args }) => args?.[0]?.() ?? []),
        'object',
      ),
    ]
    const option = (name: string) => values.option(options, name)
    const folderOption = (name: string, fallback: string) =>
      option(name).length > 0
        ? foldersOf(values, option(name)).flatMap((one) => one ?? [])
        : folders.map((one) => path.join(one, fallback))
    const { globals, ...behaviour } = helpersOf(settings, option('helpers'))
    const isCompat = !values
      .option([...option('compilerOptions'), ...option('compileOptions')], 'compat')
      .every(isAbsent)
    const environment: Environment = {
      ...partialsOf(
        settings,
        option,
        adapter.startsWith('express-') ? folderOption('partialsDir', 'partials') : [],
      ),
      globals: new Set(globals.keys.keys()),
      ...behaviour,
      looksFurther: isCompat ? 'contexts' : globals.doubts.length > 0 ? 'globals' : undefined,
      helpers: app.all.helpers,
      hasCondi: imports(values, 'condi/handlebars'),
    }
    const orElse = (setting: Value[], name: string) =>
      setting.length > 0 ? setting : [literal(name)]
    const layouts = {
      hbs: { fallback: orElse(option('layout'), 'layout'), folders },
      'express-handlebars': {
        fallback: orElse(option('defaultLayout'), 'main'),
        folders: folderOption('layoutsDir', 'layouts'),
      },
    }
    return {
      syntax: 'handlebars',
      endings: handlebarsEndings,
      endTagOf: handlebarsEndTag,
      comment: handlebarsComment,
      isEmptyListFalse: true,
      partialsAfter: (text) => (/\{\{~?#?>\s*["']?$/.test(text) ? environment.partials : undefined),
      globals,
      layout: layouts[adapter as keyof typeof layouts],
      callOf: (name, args) => `(${name}${args && ` ${args}`})`,
      parse: (text) => parse(installed, text),
      write(tree: Tree, script) {
        script.addFunction(MARK.context, undefined, () =>
          new HandlebarsWriter(script as never, environment).page(tree),
        )
      },
    }
  },
}

/** The app's global helpers, and what their source shows of them. */
function helpersOf(
  { app: { values, renders } }: EngineSetup,
  option: Value[],
): { globals: Supply } & Pick<Environment, 'keepsContext' | 'onlyReads'> {
  const perRender = renders.flatMap(
    ({ own, frame }) =>
      own.keys.get('helpers')?.sources.flatMap(({ node }) => values.of(node, frame)) ?? [],
  )
  const instances = fromPackage(
    values.calls('create').flatMap((call) => values.of(call, values.top)),
    ...PACKAGES,
  )
  const ofInstances = instances.flatMap(({ args }) => values.option(args?.[0]?.() ?? [], 'helpers'))
  const tables = [...option, ...perRender, ...ofInstances]
  const named = new Map<string, Value[]>()
  const reader = new KeyReader(values, 'locals')
  for (const call of values.calls('registerHelper', 'registerAsyncHelper')) {
    const [name = [], closure] = values.argumentsOf(call, values.top).map((arg) => arg())
    if (!closure) tables.push(...name)
    else if (!textsOf(name))
      reader.supply.doubts.push({ node: call, reason: 'a global helper has a computed name' })
    for (const one of textsOf(name) ?? []) named.set(one, closure ?? [])
  }
  const globals = reader.readOption(tables)
  for (const doubt of globals.doubts)
    Object.assign(doubt, {
      code: undefined,
      reason: 'some global helpers of Handlebars are not known',
    })
  for (const name of named.keys()) globals.addKey(name)
  for (const node of values.nodes.filter(ts.isStringLiteral)) {
    const isLibrary =
      /^(?!condi\/)[\w@/-]*(handlebars|hbs)[\w/-]*$/.test(node.text) &&
      !PACKAGES.includes(node.text)
    const isImported =
      ts.isImportDeclaration(node.parent) || node.parent.getText().startsWith('require(')
    if (isLibrary && isImported)
      globals.doubts.push({ node, reason: `the package ${node.text} may add global helpers` })
  }
  const everyNode = (name: string, test: (node: ts.Node) => boolean) =>
    [...(named.get(name) ?? []), ...values.option(tables, name)].every(
      (one) => one.kind === 'function' && descendants(one.node.body).every(test),
    )
  const passesThis = ({ parent }: ts.Node) =>
    ts.isCallExpression(parent) && parent.arguments[0]?.kind === ts.SyntaxKind.ThisKeyword
  return {
    globals,
    keepsContext: (name) =>
      everyNode(name, (node) => accessedName(node) !== 'fn' || passesThis(node)),
    onlyReads: (name) =>
      everyNode(
        name,
        (node) => !ts.isCallExpression(node) || /\.(fn|inverse)$/.test(node.expression.getText()),
      ),
  }
}

function partialsOf(
  { app: { values }, folders, extension }: EngineSetup,
  option: (name: string) => Value[],
  partialFolders: string[],
): Pick<Environment, 'partials' | 'partialsFolder'> {
  const partials = new Map<string, string>()
  const addFolder = (folder: string, rename = (name: string) => name) => {
    for (const file of values.project.store
      .filesUnder(folder)
      .filter((one) => ['.html', '.hbs', extension].includes(path.extname(one))))
      partials.set(
        rename(
          path
            .relative(folder, file)
            .replace(/\.\w+$/, '')
            .replaceAll(path.sep, '/'),
        ),
        file,
      )
  }
  let isComplete = flatten(option('partialsDir')).length <= partialFolders.length
  for (const folder of partialFolders) addFolder(folder)
  for (const name of keysOf(values, option('partials')) ?? []) {
    const file = textOf(values.option(option('partials'), name))
    if (file) partials.set(name, path.join(folders[0], file))
  }
  isComplete &&= keysOf(values, option('partials'))?.every((name) => partials.has(name)) ?? false
  for (const call of values.calls('registerPartials')) {
    const setting = values.argumentsOf(call, values.top)[0]?.() ?? []
    const found = foldersOf(values, setting).filter((one) => one !== undefined)
    const isKnown = found.length === Math.max(setting.length, 1) || !mayHaveOthers(values, setting)
    isComplete &&= isKnown && keepsNames(values, call)
    for (const folder of found) {
      // hbs turns dashes and spaces into underscores, but its older versions kept some.
      addFolder(folder)
      addFolder(folder, (name) => name.replace(/[ -]/g, '_'))
      partialFolders.push(folder)
    }
  }
  for (const call of values.calls('registerPartial')) {
    const [name, file] = partialReadBy(values, call)
    if (name && file) partials.set(name, path.resolve(values.project.folder, file))
    else isComplete = false
  }
  return { partials, partialsFolder: isComplete ? (partialFolders[0] ?? folders[0]) : undefined }
}

/** The second argument of `registerPartials` is a callback, or options that may have `rename`. */
function keepsNames(values: Values, { arguments: [, second] }: ts.CallExpression): boolean {
  if (!second || values.project.checker.getTypeAtLocation(second).getCallSignatures().length > 0)
    return true
  return values
    .of(second, values.top)
    .every(
      (one) =>
        one.kind === 'function' ||
        isAbsent(one) ||
        (one.kind === 'object' && values.option([one], 'rename').length === 0),
    )
}

/** The name and path in `registerPartial(name, readFileSync(path))`. */
function partialReadBy(values: Values, call: ts.CallExpression): (string | undefined)[] {
  const [name = [], source = []] = values.argumentsOf(call, values.top).map((arg) => arg())
  const [read] = fromPackage(source, 'fs', 'node:fs', 'fs/promises', 'node:fs/promises')
  return [textOf(name), textOf(read?.args?.[0]?.() ?? [])]
}

function parse(installed: Handlebars, text: string): Tree {
  const offsetOf = offsetFinder(text)
  try {
    return { root: installed.parse(text), offsetOf }
  } catch (error) {
    if (error instanceof RangeError) throw error
    const {
      message,
      lineNumber,
      column = 0,
    } = error as Error & { lineNumber?: number; column?: number }
    const line = lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? 1)
    const lines = message.replace(/ - \d+:\d+$/, '').split('\n')
    throw new Fault((lines.length > 3 ? lines.at(-1) : lines[0]) ?? '', offsetOf(line, column + 1))
  }
}
