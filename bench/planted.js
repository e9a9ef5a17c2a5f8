// Plants mistakes in an app, and counts those that condi-check reports. Build packages/condi-check first.
//
//   node bench/planted.js <the app's folder> [seed] [another checkout, whose checker is judged]
//
// The app is not run, and none of its files is changed. Install its packages first.
import { createHash } from 'node:crypto'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const PER_KIND = 10
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'

const here = fileURLToPath(new URL('..', import.meta.url))
const [folder, seed = '1', judged = here] = process.argv.slice(2)
if (!folder) throw new Error("Name the app's folder.")
const ts = createRequire(path.join(here, 'packages/condi-check/package.json'))('typescript')

/** Gives a function that checks the app, with some files' texts replaced. */
async function checkerOf(checkout) {
  const names = ['file-store', 'settings', 'app/project', 'check', 'notes']
  const urlOf = (name) =>
    pathToFileURL(path.resolve(checkout, `packages/condi-check/dist/${name}.js`))
  const parts = Object.assign({}, ...(await Promise.all(names.map((name) => import(urlOf(name))))))
  return (texts = new Map()) => {
    const store = new parts.FileStore()
    for (const method of ['sourceText', 'templateText']) {
      const read = store[method].bind(store)
      store[method] = (file) => texts.get(path.normalize(file)) ?? read(file)
    }
    const settings = parts.settingsFrom({}, path.resolve(folder), store)
    const check = new parts.Check(parts.loadProject(settings.location), settings)
    return { check, notes: check.notes().filter(({ code }) => parts.CODES[code] !== 'unchecked') }
  }
}

const randomOf = (...words) =>
  createHash('sha256')
    .update([seed, ...words].join())
    .digest()
    .readUInt32BE()

/** Swaps, drops, doubles or replaces one letter of the last word, but not its first. */
function misspelt(name) {
  const { 0: word, index } = /[a-z]+(?=[^a-z]*$)/i.exec(name.replace(/\.\w+$/, ''))
  for (let turn = 0; ; turn++) {
    const pick = (count, what) => randomOf(name, turn, what) % count
    const at = index + Math.min(1 + pick(word.length, 'place'), word.length - 1)
    const [start, letter, rest] = [name.slice(0, at), name[at], name.slice(at + 1)]
    const result = [
      /^[a-z]/i.test(rest) ? start + rest[0] + letter + rest.slice(1) : name,
      start + rest,
      start + letter + letter + rest,
      start + LETTERS[pick(LETTERS.length, 'letter')] + rest,
    ][pick(4, 'way')]
    if (result && result !== name) return result
  }
}

/** The place of a name's last occurrence in a stretch, and the mistake to put there. */
function typoAt(place, name) {
  const index = place?.text.slice(place.offset, place.end).lastIndexOf(name) ?? -1
  if (index < 0 || !/[a-z]{2}/i.test(name)) return []
  const offset = place.offset + index
  return { ...place, offset, end: offset + name.length, name, planted: misspelt(name) }
}

function placeOf(node) {
  const { fileName, text } = node.getSourceFile()
  return { file: path.normalize(fileName), text, offset: node.getStart(), end: node.end }
}

/** Every place where a mistake could be made, whether or not the checker could judge it. */
function sitesOf({ app, site, rules }) {
  const pages = site.pages.all.map((page) => ({ page, ...rules.examine(page) }))
  const keys = pages.flatMap(({ uses }) => uses).filter(({ name }) => !(name in globalThis))
  const renders = app.values.nodes.filter(
    (node) =>
      ts.isCallExpression(node) &&
      /(^|\.)(render(Page)?|view(Async)?)$/.test(node.expression.getText()),
  )
  const isGiven = ({ binding }) => binding?.is === 'key'
  const given = keys.filter(isGiven).flatMap(({ name, binding, place }) =>
    binding.key.sources.flatMap(({ node: { parent } }) => {
      if (!ts.isObjectLiteralElement(parent) || parent.name?.getText() !== name) return []
      const others = keys.filter((use) => use.place.file === place.file && use.name === name)
      const isOnly = others
        .filter(isGiven)
        .every((use) => use.binding.key.sources.every(({ node }) => node.parent === parent))
      return { ...placeOf(parent), name, planted: '...{}', isOnly }
    }),
  )
  return {
    'a property': pages.flatMap(({ names }) =>
      names.nodes
        .filter((node) => ts.isPropertyAccessExpression(node) && !names.isData(node.expression))
        .flatMap(({ name }) => typoAt(names.placeOf(name), name.text)),
    ),
    'a key': keys.flatMap(({ place, name }) => typoAt(place, name)),
    'a key taken out': given.filter(({ isOnly }) => isOnly),
    'a key taken out, which another render of the template still gives': given.filter(
      (one) =>
        !given.some(
          ({ isOnly, file, offset }) => isOnly && file === one.file && offset === one.offset,
        ),
    ),
    "a template's name": renders
      .flatMap((call) => call.arguments.find(ts.isStringLiteralLike) ?? [])
      .filter(({ text }) => pages.some(({ page }) => page.file.includes(path.normalize(text))))
      .flatMap((name) => typoAt(placeOf(name), name.text)),
    "an include's name": pages
      .flatMap(({ page }) => page.script.links)
      .filter(({ place }) => !/\.[cm]?[jt]s$/.test(place.file))
      .flatMap(({ place, file }) => {
        const end = `${place.text}\n`.indexOf('\n', place.offset)
        const { name } = path.parse(file)
        const offset = place.text.indexOf(name, place.offset)
        return offset < end ? typoAt({ ...place, offset, end: offset + name.length }, name) : []
      }),
  }
}

/** The mistakes of one kind are planted together, so each has a name of its own. */
function sampleOf(sites) {
  const keyOf = ({ file, offset }) => `${path.relative(folder, file)}:${offset}`
  const shuffled = [...new Map(sites.map((site) => [keyOf(site), site]))]
    .map(([key, site]) => ({ ...site, order: randomOf(key) }))
    .sort((a, b) => a.order - b.order)
  return shuffled
    .filter((site, index) => shuffled.findIndex(({ name }) => name === site.name) === index)
    .slice(0, PER_KIND)
}

function textsWith(mistakes) {
  const texts = new Map()
  for (const { file, text, offset, end, planted } of mistakes.toSorted(
    (a, b) => b.offset - a.offset,
  )) {
    const before = texts.get(file) ?? text
    texts.set(file, before.slice(0, offset) + planted + before.slice(end))
  }
  return texts
}

const sites = sitesOf((await checkerOf(here))().check)
const run = await checkerOf(judged)
const { notes: before, check } = run()
const typos = before.filter(({ code }) => code === 'possible-typo').length
console.log(`Without mistakes: ${typos} possible-typo in ${check.coverage.reads} reads`)
for (const [kind, all] of Object.entries(sites)) {
  const mistakes = sampleOf(all)
  const { notes } = run(textsWith(mistakes))
  const isFound = ({ name, planted }) => {
    const word = (planted === '...{}' ? name : planted).replace(/[.$]/g, '\\$&')
    const naming = (list) =>
      list.filter(({ message }) => RegExp(`["/]${word}(\\.\\w+)?"`).test(message))
    return naming(notes).length > naming(before).length
  }
  const missed = mistakes.filter((one) => !isFound(one))
  console.log(`${kind}: ${mistakes.length - missed.length} of ${mistakes.length}`)
  for (const { file, name, planted } of missed)
    console.log(`  missed ${name} → ${planted} in ${path.relative(folder, file)}`)
}
