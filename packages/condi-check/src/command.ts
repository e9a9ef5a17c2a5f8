import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { HostFactory } from './app/compiler-host.js'
import { problemOf } from './errors.js'
import { FileStore } from './file-store.js'
import { HELP, parseOptions } from './options.js'
import { asJson, formatText, printable, summary } from './report/format.js'
import { fails, toReport } from './report/report.js'
import { type Settings, settingsFrom } from './settings.js'

export interface Outcome {
  exitCode: 0 | 1 | 2
  stdout: string
  stderr: string
}

export async function runCommand(
  args: string[],
  cwd: string,
  createHost?: HostFactory,
): Promise<Outcome> {
  let isJson = args.includes('--json')
  try {
    // The server parses the options itself, so that a wrong one becomes a message in the editor.
    if (args.includes('--lsp')) {
      const { serve } = await import('./editor/server.js')
      serve(args, path.resolve(cwd))
      return { exitCode: 0, stdout: '', stderr: '' }
    }
    const options = parseOptions(args)
    if (options.help) return { exitCode: 0, stdout: HELP, stderr: '' }
    if (options.version) return { exitCode: 0, stdout: `${version()}\n`, stderr: '' }
    const settings = settingsFrom(options, path.resolve(cwd), new FileStore())
    isJson = settings.json === true
    return await runCheck(settings, path.resolve(cwd), createHost)
  } catch (error) {
    // A crash must not exit with 1, which would read as findings.
    const { code, message } = problemOf(error)
    const stdout = isJson ? asJson({ error: { code, message } }) : ''
    return { exitCode: 2, stdout, stderr: `condi-check: ${printable(message)} [${code}]\n` }
  }
}

async function runCheck(
  settings: Settings,
  cwd: string,
  createHost?: HostFactory,
): Promise<Outcome> {
  // Loading the compiler takes a while, which --help and a mistyped option need not wait for.
  const [{ loadProject }, { Check }] = await Promise.all([
    import('./app/project.js'),
    import('./check.js'),
  ])
  const check = new Check(loadProject(settings.location, createHost), settings)
  const notes = check.notes()
  const report = toReport(notes, check, cwd)
  const stdout = settings.json ? asJson(report) : formatText(notes, cwd) + summary(report, settings)
  return { exitCode: fails(report, settings) ? 1 : 0, stdout, stderr: '' }
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version
}
