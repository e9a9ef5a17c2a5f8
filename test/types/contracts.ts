import { contract, postconditionFor, preconditionFor } from 'condi'
import { exactly } from './exactly.js'

const greet = (name: string) => `Hi ${name}`
const known = (name: string) => name !== ''
const stored = async (name: string) => name !== ''
const mixed = (name: string) => name !== '' && stored(name)

exactly<string>()(contract(greet, { pre: known })('A'))
exactly<string>()(
  contract(greet, { pre: [(name) => name.length], post: (text, name) => text.includes(name) })('A'),
)
exactly<string | undefined>()(contract(greet, { pre: known, mute: true })('A'))
exactly<string | number>()(contract(greet, { pre: known, failsafe: (name) => name.length })('A'))
exactly<Promise<string>>()(contract(greet, { pre: [known, stored] })('A'))
exactly<Promise<string>>()(contract(greet, { post: [stored] })('A'))
exactly<string | Promise<string>>()(contract(greet, { pre: mixed })('A'))
exactly<string | Promise<boolean>>()(contract(greet, { pre: known, failsafe: stored })('A'))
exactly<Promise<boolean | undefined>>()(
  contract(stored, { pre: known, post: (yes) => yes === true, mute: true })('A'),
)
// A condition that takes fewer arguments does not narrow the function's.
exactly<number>()(
  contract((a: string, b: number) => a.length + b, { pre: known, failsafe: () => 0 })('A', 1),
)
// @ts-expect-error a wrong argument
contract(greet, { pre: known })(1)
// @ts-expect-error a condition takes the function's arguments
contract(greet, { pre: (n: number) => n > 0 })
// @ts-expect-error a postcondition takes the result first
contract(known, { post: known })

class Greeter {
  visits = 0
  sayHi(name: string): string {
    return name
  }
  sayBye(name: string): string {
    return name
  }
  async sayLater(name: string): Promise<string> {
    return name
  }
  firstTime(): string {
    return 'Welcome'
  }
  isKnown(name: string): boolean {
    return name !== ''
  }
  isAbove(count: number): boolean {
    return this.visits > count
  }
  log(_greeting: string, _name: string): void {}
  static create(): void {}
  static isOpen(): boolean {
    return true
  }
}

preconditionFor(Greeter, ['sayHi', 'sayBye'], ['isKnown', known], { failsafe: 'firstTime' })
preconditionFor(Greeter, 'sayLater', stored, { failsafe: 'firstTime' })
preconditionFor(Greeter, 'sayHi', function (name) {
  return name.length > this.visits
})
preconditionFor(Greeter, 'create', 'isOpen', { static: true, mute: true })
postconditionFor(
  Greeter,
  ['sayHi', 'sayLater'],
  ['log', (greeting, name) => greeting.includes(name)],
)
// @ts-expect-error no such method
preconditionFor(Greeter, 'sayHo', 'isKnown')
// @ts-expect-error a field is no method
preconditionFor(Greeter, 'sayHi', 'visits')
// @ts-expect-error no such condition
postconditionFor(Greeter, 'sayHi', ['log', 'lgo'])
// @ts-expect-error a condition takes the method's arguments
preconditionFor(Greeter, 'sayHi', 'isAbove')
// @ts-expect-error a failsafe gives what the method gives
preconditionFor(Greeter, 'sayHi', 'isKnown', { failsafe: 'isKnown' })
// @ts-expect-error a class method needs { static: true }
preconditionFor(Greeter, 'create', 'isOpen')

// A failsafe may take fewer arguments than the function.
export const repeat = contract((a: string, b: number) => a.repeat(b), {
  pre: known,
  failsafe: (a) => a,
})
exactly<string>()(repeat('A', 2))

// An untyped answer is no reason to expect a promise.
exactly<string>()(contract(greet, { pre: (name) => JSON.parse(name) })('A'))
