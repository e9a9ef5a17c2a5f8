const STRING = /(["'`])(?:\\.|(?!\1).)*(\1|$)/g
const BEFORE_A_MODULE = /\b(from|import|require)\s*\(?\s*$/

export function isSourceFile(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file)
}

/** Whether a line of source that starts like this is now inside a string that may name a template or helper. */
export function endsInName(line: string): boolean {
  const last = [...line.matchAll(STRING)].at(-1)
  return last?.[2] === '' && !BEFORE_A_MODULE.test(line.slice(0, last.index))
}
