type Headers = Readonly<Record<string, string | number | readonly string[]>>

/** What one visitor adds to each request. A guest is `{}`. */
export interface Visitor {
  /** Such as the cookie of a session. They win over the request's own. */
  readonly headers?: Headers
  /** Fields for the request's body, such as a CSRF token. A GET or a HEAD goes without them. */
  readonly body?: Readonly<Record<string, unknown>>
}

/** `'POST /issues/1/close'`, or an object for a request with headers or a body. */
export type AccessRequest =
  | string
  | {
      readonly method: string
      readonly url: string
      readonly headers?: Headers
      /** It is sent as JSON, or as a form if the content type says so. */
      readonly body?: object
    }

export interface AccessTableOptions<Name extends string = string> {
  /** The columns, by name. */
  readonly visitors: Readonly<Record<Name, Visitor>>
  /** The rows. */
  readonly requests: readonly AccessRequest[]
  /** How many milliseconds to wait for each answer. Default: 5,000. */
  readonly timeout?: number
}

/** What became of one visitor's request. */
export type AccessCell =
  /** The handler would have run. */
  | { readonly outcome: 'admitted' }
  /** No handler was reached, and the last guard that ran said no. */
  | {
      readonly outcome: 'refused'
      /** The status of the refusal, also if `onDenied` has redirected. */
      readonly status: number
      /** The guard's name. It is empty for a function without one. */
      readonly guard: string
      readonly reasons: readonly string[]
    }
  /** `requireGuards` stopped it. */
  | { readonly outcome: 'unguarded' }
  /** Something else answered, such as validation, the 404 page or a rule that threw. */
  | { readonly outcome: 'other'; readonly status: number }

export interface AccessRow<Name extends string = string> {
  readonly method: string
  readonly url: string
  readonly cells: Readonly<Record<Name, AccessCell>>
}

/** Who gets in where. `String()` gives it as text for a snapshot. */
export interface AccessTable<Name extends string = string> {
  readonly rows: readonly AccessRow<Name>[]
  /** The routes whose handler no visitor of this table reached, as `'DELETE /issues/:id'`, sorted. */
  readonly unreached: readonly string[]
  toString(): string
}
