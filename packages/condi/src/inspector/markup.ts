const DARK = '#1c2128'
const BAR_HEIGHT = '44px'

/**
 * Styles are attributes, so that none can reach the page, and `all` keeps the page's own rules out.
 * Where a content security policy drops them, the elements alone keep the panel readable.
 */
const STYLES = {
  // The open panel may take the whole height of a phone, upright or sideways. An attribute can hold
  // no media query, so the product in `max-height` is huge under 640px of width, and negative above.
  details:
    'all:initial;display:block;position:fixed;right:8px;bottom:8px;z-index:2147483647;' +
    'box-sizing:border-box;max-width:min(720px,100% - 16px);' +
    'max-height:min(max(55%,420px,(640px - 100vw)*999),100% - 16px);overflow:auto;' +
    `overscroll-behavior:contain;padding:0 14px;border-radius:10px;background:${DARK};` +
    'color:#e6edf3;box-shadow:0 2px 12px #0006;font:13px/1.5 ui-monospace,monospace;' +
    `overflow-wrap:anywhere;scrollbar-color:#768390 ${DARK}`,
  // The bar that closes the panel stays in reach while the rest scrolls. The browser draws its
  // outline only for keyboard focus. We move that inside, or the panel's edge would cut it off.
  summary:
    `all:revert;position:sticky;top:0;margin:0 -14px;padding:0 14px;line-height:${BAR_HEIGHT};` +
    'background:#2d333b;white-space:nowrap;cursor:pointer;border-radius:10px;' +
    'outline-color:#79c0ff;outline-width:3px;outline-offset:-4px',
  p: 'all:revert;margin:10px 0',
  b: 'all:revert;color:#79c0ff',
  i: 'all:revert;color:#adbac7',
  ul: 'all:revert;margin:-8px 0 10px;padding-left:18px',
  li: 'all:revert',
  samp: 'all:revert;font:inherit;color:#d2a8ff',
  small: 'all:revert;font:inherit;color:#adbac7',
  pre: 'all:revert;margin:4px 0 10px;font:inherit;color:#ffd479;white-space:pre-wrap',
  span: 'all:revert',
}

const stroke = (angle: number): string =>
  `linear-gradient(${angle}deg,#0000 45%,#e6edf3 0 55%,#0000 0)`

/** A cross that lies over the bar while the panel is open. A tap on it goes through to the bar. */
export const CLOSE_SIGN = element(
  'span',
  '',
  'display:block;position:sticky;top:15px;width:14px;height:14px;margin:-29px 0 25px auto;' +
    `pointer-events:none;background:${stroke(45)},${stroke(-45)}`,
)

export function element(tag: keyof typeof STYLES, html: string, style = ''): string {
  const id = tag === 'details' ? ' id="condi-inspector"' : ''
  return `<${tag}${id} style="${STYLES[tag]}${style && `;${style}`}">${html}</${tag}>`
}

/** A paragraph under a rule. A real heading would become a part of the page's outline. */
export function divider(label: string): string {
  return element('p', label, 'padding-top:10px;border-top:1px solid #444c56')
}

/** Braces are escaped too, for pages that a client-side template reads again. */
export function text(raw: string): string {
  return raw.replace(/[&<>"'{}]/g, (character) => `&#${character.charCodeAt(0)};`)
}

export function shorten(raw: string, length: number): string {
  return raw.length > length ? `${raw.slice(0, length - 1)}…` : raw
}

/** Red is kept for a refusal. Any other no is an ordinary answer. */
export function colourOf(result: boolean | undefined, isRefusal = false): string {
  if (result === undefined) return ''
  const no = isRefusal ? '#ff9492' : '#f0c674'
  return `color:${result ? '#7ee787' : no}`
}

/** Colours each fact by its sign. A long line wraps under its own text, so the tree keeps its shape. */
export function tree(drawn: string, isRefusal = false): string {
  const lines = drawn.split('\n').map((line) => {
    const [, branch = '', sign] = /^([│├└─ ]*)([✓✗])/.exec(line) ?? []
    if (!sign) return text(line)
    const indent = `${branch.length + 2}ch`
    const fact = element('span', text(line.slice(branch.length)), colourOf(sign === '✓', isRefusal))
    const style = `display:inline-block;padding-left:${indent};text-indent:-${indent};color:#768390`
    return element('span', branch + fact, style)
  })
  return element('pre', lines.join('\n'))
}
