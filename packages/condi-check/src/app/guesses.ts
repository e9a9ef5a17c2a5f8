// The guesses that the checker makes from the words of the app's source, where values and types tell
// nothing. None of them stands for a guard, and none hides a route of a known app or router.

export type Role = 'request' | 'reply' | 'scope' | 'next'

const ROLES: [Role, type: RegExp, name: RegExp][] = [
  ['request', /^(\w+\.|Fastify)?Request\b/, /^_?req(uest)?$/],
  ['reply', /^(\w+\.)?(FastifyReply|Response)\b/, /^_?(reply|res|response)$/],
  ['scope', /^Scope$/, /^scope$/],
]

export function roleOfType(type: string): Role | undefined {
  return ROLES.find(([, pattern]) => pattern.test(type))?.[0]
}

export function roleOfName(name: string): Role | undefined {
  return ROLES.find(([, , pattern]) => pattern.test(name))?.[0]
}

/** The declared type of something that routes are added to. */
export function isRouterType(type: string): boolean {
  return /^(\w+\.)?(FastifyInstance|Express|Application|Router)\b/.test(type)
}

export function isFastifyType(type: string): boolean {
  return /^FastifyInstance\b/.test(type)
}

/** `adminRouter` and `app2` are, but `mapper` and `wrapper` are not. */
export function isRouterName(name: string): boolean {
  const words = name.split(/[^a-zA-Z]+|(?<=[a-z])(?=[A-Z])/)
  return words.some((word) => /^(sub|web)?(app|application|router|server|fastify)$/i.test(word))
}

/** The name of something that may have `app.view`. */
export function isFastifyName(name: string): boolean {
  return /^(app|fastify|server|instance)$|(App|Server|Instance)$/.test(name)
}

/** An argument that hands the whole app, or its locals, to a call. */
export function isAppOrItsLocals(code: string): boolean {
  return /^(app|server|fastify)(\.locals)?$/.test(code)
}

/** `passport.use(strategy)` adds no middleware, and jQuery's `$.get(url, done)` adds no route. */
export function isOfOtherLibrary(callee: string): boolean {
  return /^(passport\.use|(\$|jQuery)\.(get|post))$/.test(callee)
}

/** The index in `api[route.method](…)`. */
export function isVerbName(code: string): boolean {
  return /method|verb/i.test(code)
}

/** The first parameter of a callback in Node's style, which a handler does not have. */
export function isErrorName(name: string): boolean {
  return /^err(or)?$/.test(name)
}

/** A function such as `createError`, which may also be a `findError` that finds none. */
export function mayMakeError(name: string): boolean {
  return /error$/i.test(name)
}

/** The first parameter of a rule, where that is meant for the user and not for a record. */
export function isActorName(name: string): boolean {
  return /^_|^.{1,2}$|user|actor|viewer|visitor|customer|account|member|person|principal|subject|caller|session|auth(?!or)|role|context|ctx/i.test(
    name,
  )
}

/** A logger only reads the request that it is given. */
export function isLogging(callee: string): boolean {
  return /\b(console|log|logger|JSON)\.\w+$/.test(callee)
}

/** The name of a class whose instances only hold what they are given. */
export function isCollectionName(name: string): boolean {
  return /^(Weak)?(Map|Set)$/.test(name)
}

/** The text of a JavaScript file that a compiler has written. */
export function isBuiltScript(text: string): boolean {
  return /^\/\/# sourceMappingURL=|defineProperty\(exports, "__esModule"/m.test(text)
}
