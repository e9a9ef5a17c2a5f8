import { type Branch, draw, Findings } from '../explain/findings.js'
import type { Step } from '../explain/trace.js'
import { shorten } from './markup.js'

const MAX_LINES = 20
const MAX_WIDTH = 200

export function drawTree(step: Step): string {
  const findings = new Findings(step)
  const lines = Findings.treeOf(findings).map(withoutRepeats).flatMap(draw)
  const shown = lines.slice(0, MAX_LINES).map((line) => shorten(line, MAX_WIDTH))
  if (lines.length > shown.length) shown.push(`… and ${lines.length - shown.length} more`)
  return shown.join('\n') || String(findings)
}

/** A helper that only passes on the answer of a rule with the same name shares that rule's line. */
function withoutRepeats(branch: Branch): Branch {
  const branches = branch.branches.map(withoutRepeats)
  const [rule, another] = branches
  const isRepeat = rule?.name === branch.name && rule.result === branch.result
  if (!isRepeat || another || rule.isRecursive) return { ...branch, branches }
  const reason = [...new Set([rule.reason, branch.reason])].filter(Boolean).join(' ')
  return { ...branch, reason, branches: rule.branches }
}
