import { readFileSync } from 'node:fs'
import path from 'node:path'
import { locateProject } from './app/locate.js'
import type { HostFactory } from './app/project.js'
import { Misuse } from './errors.js'
import { isFolder } from './files.js'
import { HELP, type Options, parseOptions } from './options.js'
import { asJson, formatText, printable } from './report/format.js'
import { toReport } from './report/report.js'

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
  try {
    const options = parseOptions(args)
    if (options.help) return { exitCode: 0, stdout: HELP, stderr: '' }
    if (options.version) return { exitCode: 0, stdout: `${version()}\n`, stderr: '' }
    return await runCheck(options, path.resolve(cwd), createHost)
  } catch (error) {
    // A crash must not exit with 1, which would read as findings.
    const { code, message } =
      error instanceof Misuse
        ? error
        : {
            code: 'CONDI_CHECK_INTERNAL',
            message: `The check failed, which is a bug in condi-check: ${error}`,
          }
    const stdout = args.includes('--json') ? asJson({ error: { code, message } }) : ''
    return { exitCode: 2, stdout, stderr: `condi-check: ${printable(message)} [${code}]\n` }
  }
}

async function runCheck(options: Options, cwd: string, createHost?: HostFactory): Promise<Outcome> {
  const views = options.views && path.resolve(cwd, options.views)
  if (views && !isFolder(views)) {
    throw new Misuse(
      'CONDI_CHECK_VIEWS',
      `--views "${options.views}" is not a folder. Name the folder of the templates.`,
    )
  }
  const location = locateProject(cwd, views, options.project)
  // Loading the compiler takes a while, which --help and a mistyped option need not wait for.
  const [{ loadProject }, { check }] = await Promise.all([
    import('./app/project.js'),
    import('./check.js'),
  ])
  const { notes, checked } = check(loadProject(location, createHost), views, options.layout)
  const report = toReport(notes, checked, cwd)
  const fails = (options.strict ? notes : report.findings).length > 0
  const stdout = options.json ? asJson(report) : formatText(report)
  return { exitCode: fails ? 1 : 0, stdout, stderr: '' }
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version
}
