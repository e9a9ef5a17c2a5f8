import { readFileSync } from 'node:fs'
import path from 'node:path'
import { Misuse } from './errors.js'
import { HELP, type Options, parseOptions, usageError } from './options.js'
import type { HostFactory } from './project/load.js'
import { isFolder, locateProject } from './project/locate.js'
import { asJson, formatJson, formatText, printable } from './report/format.js'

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
    return await runCheck(options, cwd, createHost)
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
  if (options.views === undefined) throw usageError('--views <folder> is required.')
  const views = path.resolve(cwd, options.views)
  if (!isFolder(views)) {
    throw new Misuse(
      'CONDI_CHECK_VIEWS',
      `--views "${options.views}" is not a folder. Name the folder of the templates.`,
    )
  }
  const location = locateProject(views, options.project, cwd)
  // Loading the compiler takes a while, which --help and a mistyped option need not wait for.
  const [{ loadProject }, { check }] = await Promise.all([
    import('./project/load.js'),
    import('./check.js'),
  ])
  const report = check(loadProject(location, createHost), views, options.layout)
  const stdout = (options.json ? formatJson : formatText)(report, cwd)
  return { exitCode: report.findings.length > 0 ? 1 : 0, stdout, stderr: '' }
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version
}
