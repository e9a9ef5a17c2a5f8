import path from 'node:path'
import type ts from 'typescript'
import type { Render } from '../app/model.js'
import { isFile } from '../project/locate.js'
import { type Place, placeOf, type Report } from '../report/note.js'
import { type Folder, includedFile, pageFile } from '../template/folder.js'
import { decide, type Guard, requiredNames } from '../template/guards.js'
import type { Include } from '../template/includes.js'
import type { Template } from '../template/template.js'
import { Bindings } from './bindings.js'

/** One template, as one render reaches it. */
export interface Visit {
  template: Template
  bindings: Bindings
  /** False under a condition that this render's data rules out. */
  isReachable: boolean
  /** The names that the templates around it have tested for, with the nodes that test them. */
  required: Map<string, ts.Node[]>
}

export function mayRun(guards: Guard[], { bindings, isReachable }: Visit): boolean {
  return isReachable && guards.every((guard) => decide(guard, bindings.lookup) !== false)
}

interface Step {
  file: string
  /** The way into it was taken without any condition. */
  isCertain: boolean
}

/** Follows one render through its page, includes and layouts. */
export class Tour {
  readonly visits: Visit[] = []
  /** Some template of the render could not be read, so it may use any helper. */
  isPartial = false
  readonly #seen = new Set<string>()

  constructor(
    readonly render: Render,
    private readonly folder: Folder,
    private readonly report: Report,
  ) {
    const { node, template, layouts, engine } = render
    const bindings = new Bindings(render)
    const at = () => placeOf(node.arguments[0] ?? node)
    const start = (name: string, given: Bindings) => {
      const file = pageFile(name, engine)
      const found = this.#load(file, at)
      const context = { bindings: given, isReachable: true, required: new Map() }
      if (found) this.#visit({ ...context, template: found }, [{ file, isCertain: true }])
    }
    const extension = path.extname(pageFile(template, engine))
    if (engine.framework === 'express' && extension !== engine.extension && extension !== '.eta') {
      this.#skip(at(), 'unknown-engine', `Express hands a ${extension} file to another engine.`)
      return
    }
    if (engine.hasOtherRoots && !isFile(pageFile(template, engine))) {
      this.#skip(
        at(),
        'unknown-engine',
        "The template may be in another of Express's view folders.",
      )
      return
    }
    if (engine.framework === 'express' && path.isAbsolute(template)) {
      this.#skip(at(), 'unknown-engine', 'Express does not look for this path in the views folder.')
      return
    }
    if (render.isGuessed && !isFile(pageFile(template, engine))) {
      const message = `The template's name is computed, and may be "${template}", which has no file.`
      this.#skip(at(), 'computed-template', message)
      return
    }
    if (engine.drawsMore) this.isPartial = true
    start(template, bindings)
    for (const layout of layouts) start(layout, bindings.withBody())
  }

  #load(file: string, at: () => Place): Template | undefined {
    const { engine } = this.render
    const found = this.folder.load(file, engine)
    if (typeof found !== 'string') return found
    this.isPartial = true
    if (found === 'missing') {
      const message = `There is no template "${this.#shortName(file)}" in the views folder.`
      this.report.findings.push({ code: 'missing-template', message, ...at() })
    }
    return undefined
  }

  #visit(outer: Visit, trail: Step[]): void {
    const { template, isReachable, required } = outer
    const visit = { ...outer, bindings: outer.bindings.inside(template) }
    const tests = [...required].map(([name, nodes]) => [name, nodes.map(({ pos }) => pos)])
    const key = JSON.stringify([template.file, isReachable, tests, visit.bindings.signature])
    if (this.#seen.has(key)) return
    this.#seen.add(key)
    this.visits.push(visit)
    for (const include of template.includes) {
      const at = () => template.placeOf(include.node)
      if (!include.targets)
        this.#skip(at(), 'computed-template', "The template's name is computed.")
      for (const name of include.targets ?? []) {
        if (name.startsWith('@'))
          this.#skip(at(), 'computed-template', `"${name}" is defined in code, not in a file.`)
        else this.#follow(include, name, visit, trail)
      }
    }
  }

  #follow(include: Include, name: string, from: Visit, trail: Step[]): void {
    const { engine } = this.render
    const at = () => from.template.placeOf(include.node)
    const hasNoPath = engine.rendersString && trail.length === 1
    const file = includedFile(name, hasNoPath ? undefined : from.template.file, engine)
    const step = { file, isCertain: include.guards.length === 0 && include.targets?.length === 1 }
    const repeated = trail.findIndex((earlier) => earlier.file === file)
    if (repeated >= 0) {
      // A template that includes itself under a condition draws a tree, and is sound.
      const cycle = [...trail.slice(repeated + 1), step]
      if (!cycle.every(({ isCertain }) => isCertain)) return
      const chain = [step, ...cycle].map((one) => this.#shortName(one.file)).join(' → ')
      const message = `These templates include each other without end: ${chain}.`
      this.report.findings.push({ code: 'include-cycle', message, ...at() })
      return
    }
    if (include.isCaught && !isFile(file)) return
    const template = this.#load(file, at)
    if (!template) return
    const bindings = from.bindings.passing(include)
    const required = new Map([...from.required, ...requiredNames(include.guards)])
    this.#visit({ template, bindings, isReachable: mayRun(include.guards, from), required }, [
      ...trail,
      step,
    ])
  }

  #skip(place: Place, code: 'computed-template' | 'unknown-engine', message: string): void {
    this.isPartial = true
    this.report.unchecked.push({ code, message, ...place })
  }

  #shortName(file: string): string {
    return path.relative(this.render.engine.root, file).replaceAll(path.sep, '/')
  }
}
