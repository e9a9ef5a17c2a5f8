import type ts from 'typescript'
import { oncePerObject } from '../../once.js'
import { returnedBy } from '../values/calls.js'
import { ofKind, type Value, type Values } from '../values/value.js'
import { Autoload } from './autoload.js'

/** A plugin that a Fastify app registers, by a call of its own or through @fastify/autoload. */
export interface Registration {
  call: ts.CallExpression
  plugin: Value[]
  options: Value[]
}

export const registrationsOf = oncePerObject((values: Values): readonly Registration[] =>
  writtenRegistrations(values).flatMap((written) => {
    const loader = autoloadOf(values, written)
    if (!loader) return written
    return loader
      .folders()
      .flatMap(({ plugins }) => plugins.flatMap(({ file }) => loader.load(file) ?? []))
      .map(({ plugin, options }) => ({ ...written, plugin, options: optionsFrom(values, options) }))
  }),
)

/** The app's registrations of @fastify/autoload. */
export const loadersOf = oncePerObject((values: Values) =>
  writtenRegistrations(values).flatMap((written) => {
    const loader = autoloadOf(values, written)
    return loader ? { call: written.call, loader } : []
  }),
)

export function autoloadedFiles(values: Values): string[] {
  const listed = loadersOf(values)
    .flatMap(({ loader }) => loader.folders())
    .flatMap(({ hooks, plugins }) => [...hooks, ...plugins])
  return [...new Set(listed.map(({ file }) => file))]
}

export function autoloadOf(
  values: Values,
  { plugin, options }: Omit<Registration, 'call'>,
): Autoload | undefined {
  const loader = ofKind(plugin, 'package').find(({ name }) => /^@?fastify[/-]autoload$/.test(name))
  return loader && new Autoload(values, options, loader.name)
}

/** Fastify calls a function that stands in place of a plugin's options. */
export function optionsFrom(values: Values, given: Value[]): Value[] {
  return given.flatMap((one) => {
    if (one.kind !== 'function') return one
    const frame = values.top.enter(one, undefined)
    return returnedBy(one.node.body).flatMap((node) => values.of(node, frame))
  })
}

function writtenRegistrations(values: Values): Registration[] {
  return values.calls('register').map((call) => {
    const [plugin = [], options = []] = values.argumentsOf(call, values.top).map((arg) => arg())
    return { call, plugin, options: optionsFrom(values, options) }
  })
}
