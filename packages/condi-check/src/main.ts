import { runCommand } from './command.js'

const { exitCode, stdout, stderr } = await runCommand(process.argv.slice(2), process.cwd())
process.exitCode = exitCode
// A reader such as `head` may leave before the report ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})
process.stdout.write(stdout)
process.stderr.write(stderr)
