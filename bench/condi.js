// The Condi of a server: this checkout's, or that of the built checkout that is its third argument.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const other = process.argv[4] && createRequire(join(process.argv[4], 'package.json'))

// Both are loaded as ESM, so that the race is fair.
const load = (name) =>
  import(other ? pathToFileURL(other.resolve(name).replace(/cjs$/, 'js')) : name)

export const core = await load('condi')
export const forFastify = await load('condi/fastify')
export const forExpress = await load('condi/express')
