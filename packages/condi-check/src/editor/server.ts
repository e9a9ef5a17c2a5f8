import { type Options, usageError } from '../options.js'

export function serve(_options: Options, _cwd: string): void {
  throw usageError('--lsp is not available in this build.')
}
