import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { afterAll } from 'vitest'
import { type Outcome, runCommand } from '../../packages/condi-check/src/command.js'
import type { Entry, Report } from '../../packages/condi-check/src/report/report.js'

export type Files = Record<string, string | Buffer>

const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), 'condi-check-')))
afterAll(() => rmSync(scratch, { recursive: true }))

const declarationFiles = new Map<string, ts.SourceFile | undefined>()

/** Parsing the same declaration files for every case would take most of the time. */
export function sharingHost(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options)
  const getSourceFile: ts.CompilerHost['getSourceFile'] = (name, ...rest) => {
    if (name.startsWith(scratch)) return host.getSourceFile(name, ...rest)
    if (!declarationFiles.has(name)) declarationFiles.set(name, host.getSourceFile(name, ...rest))
    return declarationFiles.get(name)
  }
  return { ...host, getSourceFile }
}

export function writeApp(files: Files): string {
  const folder = mkdtempSync(path.join(scratch, 'app-'))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    writeFileSync(path.join(folder, name), content)
  }
  return folder
}

/** Gives an app the real packages, which the checker takes its parsers from. `eta3 as eta` renames one. */
export function install(folder: string, ...names: string[]): string {
  for (const [name, alias = name] of names.map((one) => one.split(' as '))) {
    const real = realpathSync(fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)))
    const link = path.join(folder, 'node_modules', alias)
    mkdirSync(path.dirname(link), { recursive: true })
    symlinkSync(real, link, 'junction')
  }
  return folder
}

export function run(folder: string, ...args: string[]): Promise<Outcome> {
  return runCommand(args, folder, sharingHost)
}

export function reportOn(folder: string, ...args: string[]): Promise<Report> {
  return reportWithoutViews(folder, '--views', 'views', ...args)
}

/** The checker has to find the folder of the templates by itself. */
export async function reportWithoutViews(folder: string, ...args: string[]): Promise<Report> {
  const { stdout, stderr } = await run(folder, '--json', ...args)
  if (stderr) throw new Error(stderr)
  return JSON.parse(stdout)
}

export function notesOf({ findings, warnings, unchecked }: Report): Entry[] {
  return [...findings, ...warnings, ...unchecked]
}

/** Each note as its code and the word that it points at. Most cases leave some template unreached. */
export function brief(report: Report): string[] {
  return notesOf(report)
    .filter(({ code }) => code !== 'unreached-template')
    .map(({ code, source, column }) => {
      return `${code} ${/[\w./@-]+/.exec(source.slice(column - 1))?.[0]}`
    })
}

export async function check(files: Files, ...args: string[]): Promise<string[]> {
  return brief(await reportOn(writeApp(files), ...args))
}

/** A small standard library keeps the compiler's start-up out of each case. */
export const CONFIG = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { lib: ['es5'], module: 'preserve', allowJs: true, moduleDetection: 'force' },
  }),
}

export function fastifyApp(body: string, viewOptions = '', etaOptions = ''): Files {
  const source = `
    import view from '@fastify/view'
    import condi from 'condi/fastify'
    import { Eta } from 'eta'
    import Fastify from 'fastify'
    import fp from 'fastify-plugin'
    const app = Fastify()
    app.register(view, { engine: { eta: new Eta(${etaOptions}) }, ${viewOptions} })
    ${body}`
  return { ...CONFIG, 'app.ts': source }
}

export function expressApp(body: string): Files {
  const source = `
    const express = require('express')
    const { condi } = require('condi/express')
    const app = express();
    ${body}`
  return { ...CONFIG, 'app.js': source }
}
