import { STATUS_CODES } from 'node:http'

export type CondiErrorCode =
  | 'CONDI_CONDITION_FAILED'
  | 'CONDI_INVALID_ARGUMENT'
  | 'CONDI_INVALID_CHAIN'
  | 'CONDI_INVALID_NAME'
  | 'CONDI_INVALID_RESULT'
  | 'CONDI_NAME_CONFLICT'
  | 'CONDI_NOT_CALLED'
  | 'CONDI_NOT_PRELOADED'
  | 'CONDI_NOT_RENDERING'
  | 'CONDI_POSTCONDITION_FAILED'
  | 'CONDI_PRECONDITION_FAILED'
  | 'CONDI_RENDER_TIMEOUT'
  | 'CONDI_RENDER_UNSTABLE'
  | 'CONDI_SCOPE_CLOSED'
  | 'CONDI_UNGUARDED_ROUTE'
  | 'CONDI_UNKNOWN_HELPER'

/** One predicate's name and answer, recorded while explaining. */
export interface Fact {
  readonly name: string
  readonly result: boolean
}

/** Why a predicate answered as it did. `String()` draws the facts as a tree. */
export interface Explanation {
  readonly result: boolean
  /** Every predicate that really ran, in the order they finished. */
  readonly facts: readonly Fact[]
  /** The reasons of the rules that led to a no, without repeats. Empty for a yes, and under `hide`. */
  readonly reasons: readonly string[]
  /** Whether a predicate of this name ran and said yes. */
  passed(name: string): boolean
  /** Whether a predicate of this name ran and said no. */
  failed(name: string): boolean
  toString(): string
}

/**
 * Every error that Condi makes. Its message holds no argument values, because Fastify sends
 * messages to visitors.
 *
 * @example
 * if (error instanceof CondiError && error.code === 'CONDI_RENDER_TIMEOUT') reply.code(504)
 */
export class CondiError extends Error {
  override readonly name: string = 'CondiError'
  readonly code: CondiErrorCode

  constructor(code: CondiErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

/**
 * The no of `ensure` or of a guard. Its message and reasons are fit for the visitor; its facts are
 * for the log.
 *
 * @example
 * if (error instanceof ConditionError) reply.code(error.statusCode).view('no', { error })
 */
export class ConditionError extends CondiError {
  override readonly name: string = 'ConditionError'
  readonly result = false
  readonly statusCode: number
  readonly reasons: readonly string[]
  readonly facts: readonly Fact[]
  /** The tree of facts, for the log. Absent if no predicate answered, as for a missing record. */
  declare explanation?: Explanation

  constructor(no: { facts: readonly Fact[]; reasons: readonly string[] }, statusCode = 403) {
    // A reason would betray that the hidden thing exists.
    const reasons = statusCode === 404 ? [] : no.reasons
    super('CONDI_CONDITION_FAILED', reasons.join(' ') || statusText(statusCode))
    this.statusCode = statusCode
    this.reasons = reasons
    this.facts = no.facts
  }

  /** Whether a predicate of this name ran and said yes. */
  passed(name: string): boolean {
    return hasFact(this.facts, name, true)
  }

  /** Whether a predicate of this name ran and said no. */
  failed(name: string): boolean {
    return hasFact(this.facts, name, false)
  }

  /** Leaves the facts out: JSON tends to reach the visitor. */
  toJSON(): Pick<this, 'statusCode' | 'code' | 'message' | 'reasons'> & { error: string } {
    const { statusCode, code, message, reasons } = this
    return { statusCode, code, error: statusText(statusCode), message, reasons }
  }
}

/**
 * A call that a contract refused. Its `cause` is the `ConditionError` with the facts and reasons.
 *
 * @example
 * if (error instanceof PreconditionError) log.warn(`${error.method} needs ${error.condition}`)
 */
export class PreconditionError extends CondiError {
  override readonly name: string = 'PreconditionError'
  readonly method: string
  readonly condition: string
  declare readonly cause: ConditionError
  /** Present only if a rule that led to the no names a status. */
  declare readonly statusCode?: number

  constructor(
    method: string,
    condition: string,
    no: { cause: ConditionError; statusCode?: number },
  ) {
    const message =
      `"${method}" was not run, because its precondition "${condition}" said no. ` +
      'Check the condition before the call, or give the contract a failsafe.'
    // A 404 hides the thing, so it must not say what was refused.
    super('CONDI_PRECONDITION_FAILED', no.statusCode === 404 ? statusText(404) : message, no)
    this.method = method
    this.condition = condition
    if (no.statusCode !== undefined) this.statusCode = no.statusCode
  }
}

/**
 * A call whose result a contract rejected.
 *
 * @example
 * if (error instanceof PostconditionError) db.exec('ROLLBACK')
 */
export class PostconditionError extends CondiError {
  override readonly name: string = 'PostconditionError'
  readonly method: string
  readonly condition: string

  constructor(method: string, condition: string) {
    super(
      'CONDI_POSTCONDITION_FAILED',
      `"${method}" has run, but its postcondition "${condition}" returned false. ` +
        'Undo its effects, then mend the method or the condition.',
    )
    this.method = method
    this.condition = condition
  }
}

// Express apps read an error's `status`, as the handler that express-generator writes does.
for (const { prototype } of [ConditionError, PreconditionError]) {
  Object.defineProperty(prototype, 'status', {
    configurable: true,
    get(this: ConditionError): number {
      return this.statusCode
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, 'status', {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      })
    },
  })
}

export function refusal(explanation: Explanation, statusCode?: number): ConditionError {
  // The property is not enumerable, so that it stays out of whatever copies or prints the error.
  return Object.defineProperty(new ConditionError(explanation, statusCode), 'explanation', {
    value: explanation,
    writable: true,
    configurable: true,
  })
}

export function invalidArgument(message: string): CondiError {
  return new CondiError('CONDI_INVALID_ARGUMENT', message)
}

export function invalidResult(message: string): CondiError {
  return new CondiError('CONDI_INVALID_RESULT', message)
}

export function unknownHelper(message: string): CondiError {
  return new CondiError('CONDI_UNKNOWN_HELPER', message)
}

export function invalidChain(message: string): CondiError {
  return new CondiError('CONDI_INVALID_CHAIN', message)
}

/** @param attempt what was tried, such as `call "isAdmin"` */
export function scopeClosed(attempt: string): CondiError {
  return new CondiError(
    'CONDI_SCOPE_CLOSED',
    `Cannot ${attempt}: the scope is closed, as it is once the response has ended. ` +
      'Do it before you answer, or use a rule, which belongs to no request.',
  )
}

export function hasFact(facts: readonly Fact[], name: string, result: boolean): boolean {
  return facts.some((fact) => fact.name === name && fact.result === result)
}

function statusText(statusCode: number): string {
  return STATUS_CODES[statusCode] ?? 'Refused'
}
