import type ts from 'typescript'
import type { UncheckedCode } from '../report/note.js'
import type { Literal } from '../syntax.js'
import type { EtaSettings } from '../template/compile.js'

/** Something that cannot be followed, and so may supply names. */
export interface Gap {
  code: UncheckedCode
  node: ts.Node
  /** Reads as a sentence of its own, and after "because". */
  reason: string
  /** Listed only where it stands in the way of a verdict. */
  quiet?: boolean
  /** It is the app's own code, so it supplies only names that the app sets somewhere. */
  ownCode?: boolean
  /** It stands between the render call and the engine, so it may change the template's name. */
  wrapsRender?: boolean
}

export interface Helper {
  name: string
  /** The call of `predicate` or `synonym`. */
  node: ts.CallExpression
  minArguments: number
  maxArguments: number
  /** Worked out on demand, since inferring a return type is slow and seldom needed. */
  isAsync(): boolean
}

export interface Key {
  /** Set where the key holds this one value whenever the render runs. */
  constant?: { value: Literal }
  isHandle?: boolean
}

/** The keys of an object, as far as they are known. */
export class Keys {
  readonly known = new Map<string, Key>()
  readonly gaps: Gap[] = []

  add(name: string, key: Key = {}): void {
    this.known.set(name, this.known.has(name) ? {} : key)
  }

  /** For a source that may or may not be written, whose values therefore prove nothing. */
  addNames(other: Keys): void {
    for (const [name, { isHandle }] of other.known) this.add(name, { isHandle })
    this.gaps.push(...other.gaps)
  }
}

/** One render call, as one route reaches it. */
export interface Render {
  node: ts.CallExpression
  route: string
  template: string
  /** The name is one that the code might give, so its file need not exist. */
  isGuessed: boolean
  layouts: string[]
  engine: Engine
  helpers: Map<string, Helper[]>
  /** The call's data and the response's locals. */
  data: Map<string, Key>
  /** App-wide names, which a helper overrides. */
  defaults: Set<string>
  gaps: Gap[]
}

export interface Engine {
  framework: 'fastify' | 'express'
  eta: EtaSettings
  root: string
  /** Where Express looks for pages, if that is not Eta's folder. */
  pages?: string
  extension: string
  /** @fastify/view's `viewExt` replaces an extension that the name already has. */
  forcesExtension: boolean
  /** A page rendered from a string has no path, so its includes start at the root. */
  rendersString: boolean
  /** Express looks for a page in further folders. */
  hasOtherRoots?: boolean
  /** The app's engine function draws further templates, which may use any helper. */
  drawsMore?: boolean
}

export interface AppModel {
  renders: Render[]
  renderCalls: number
  gaps: Gap[]
  /** Every name that the app registers or puts into locals, anywhere. */
  ownNames: Set<string>
  /** Names registered by code that no known route leads to. */
  strays: Map<string, Gap>
  /** Helpers of handlers, for which only a template could still be a use. */
  awaitingUse: Helper[]
}
