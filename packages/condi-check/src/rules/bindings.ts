import type { Helper, Render } from '../app/model.js'
import type { Literal } from '../syntax.js'
import type { Lookup } from '../template/guards.js'
import type { Include, Passed } from '../template/includes.js'
import type { Origin } from '../template/names.js'
import type { Template } from '../template/template.js'

/** What a name stands for in one template of one render. */
export type Binding =
  | { is: 'helper'; helpers: Helper[] }
  | { is: 'data'; constant?: { value: Literal }; outlivesPass: boolean }

const MADE_IN_PASS: Binding = { is: 'data', outlivesPass: false }

/** The names that a template sees: the render's, under those that other templates added. */
export class Bindings {
  constructor(
    readonly render: Render,
    private readonly added: ReadonlyMap<string, Binding> = new Map(),
    /** A template added keys that are not known, which may also hide a helper. */
    readonly hasUnknownKeys = false,
  ) {}

  get(name: string): Binding | undefined {
    const added = this.added.get(name)
    if (added) return added
    const key = this.render.data.get(name)
    const helpers = this.render.helpers.get(name)
    if (helpers && (!key || key.isHandle)) return { is: 'helper', helpers }
    if (!key && !this.render.defaults.has(name)) return undefined
    return { is: 'data', constant: key?.constant, outlivesPass: true }
  }

  get names(): string[] {
    const { helpers, data, defaults } = this.render
    return [...helpers.keys(), ...this.added.keys(), ...data.keys(), ...defaults]
  }

  /** The same for two sets of bindings of one render that no rule can tell apart. */
  get signature(): string {
    const entries = [...this.added].map(([name, one]) => [
      name,
      one.is === 'helper' ? one.helpers[0]?.name : one,
    ])
    return JSON.stringify([entries.sort(), this.hasUnknownKeys])
  }

  readonly lookup: Lookup = (name) => {
    const binding = this.get(name)
    if (this.hasUnknownKeys || binding?.is === 'helper') return undefined
    return binding ? binding.constant : { value: undefined }
  }

  /** Whether a value is still there, changed, when the next pass runs. */
  outlivesPass({ name, isAnswer }: Origin): boolean {
    const binding = this.hasUnknownKeys ? undefined : this.get(name)
    return binding?.is === 'helper' ? isAnswer : !isAnswer && binding?.outlivesPass === true
  }

  inside({ assigned, writesAnyName }: Template): Bindings {
    return this.#with(
      [...assigned].map((name) => [name, MADE_IN_PASS]),
      writesAnyName,
    )
  }

  passing({ passed, passesUnknown, isLayout }: Include): Bindings {
    const outer = isLayout ? this.withBody() : this
    return outer.#with(
      [...passed].map(([name, value]) => [name, this.#bindingOf(value)]),
      passesUnknown,
    )
  }

  withBody(): Bindings {
    return this.#with([['body', MADE_IN_PASS]], false)
  }

  #bindingOf({ alias, origin, constant }: Passed): Binding {
    const same = alias === undefined ? undefined : this.get(alias)
    return (
      same ?? {
        is: 'data',
        constant,
        outlivesPass: origin !== undefined && this.outlivesPass(origin),
      }
    )
  }

  #with(entries: [string, Binding][], addsUnknownKeys: boolean): Bindings {
    return new Bindings(
      this.render,
      new Map([...this.added, ...entries]),
      this.hasUnknownKeys || addsUnknownKeys,
    )
  }
}
