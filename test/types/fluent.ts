import { createScope, ensure, fluent } from 'condi'
import { exactly } from './exactly.js'

export interface Order {
  paid: boolean
  logged_in?: Date
  name: string
  length: number
  state: 'awaiting_payment' | 'in-transit' | 'ON_HOLD' | 'sent back'
  late(): boolean
  above(total: number): boolean
  stored(): Promise<boolean>
}
declare const one: Order

export const order = fluent<Order>()
  .flag('paid', { reason: (order) => order.name })
  .flag('logged_in')
  .flag('late')
  .flag('name')
  .flag('length')
  .values('state', ['awaiting_payment', 'in-transit', 'ON_HOLD', 'sent back'])
  .when('short', (order) => order.length < 2)

exactly<boolean>()(order.is.paid.and.notShort.OR.awaitingPayment.or.inTransit.loggedIn(one))
exactly<boolean>()(order.of(one).isNot.name.length.notName.onHold.sentBack())
exactly<Order[]>()([one].filter(order.is.late))
exactly<boolean>()(createScope().predicate('late', order.is.late)(one))
exactly<true>()(ensure(order.is.paid, one))

// @ts-expect-error an unknown word
order.is.payed(one)
// @ts-expect-error a wrong field
order.flag('payed')
// @ts-expect-error a method that needs an argument
order.flag('above')
// @ts-expect-error a method that gives a promise
order.flag('stored')
// @ts-expect-error a wrong field
order.values('status', ['sent back'])
// @ts-expect-error a value outside the field's type
order.values('state', ['lost'])
// @ts-expect-error a dangling operator
order.is.paid.or(one)
// @ts-expect-error a dangling operator, handed on
ensure(order.is.paid.OR, one)
// @ts-expect-error a leading operator
order.is.and.paid(one)
// @ts-expect-error two operators
order.is.paid.and.or.late(one)
// @ts-expect-error a wrong subject
order.is.paid({ paid: true })
// @ts-expect-error the subject is given already
order.of(one).is.paid(one)

const words = fluent<User>().flag('loggedIn').flag('admin')
class User {
  loggedIn = true
  admin = false
  get is() {
    return words.of(this).is
  }
}
exactly<boolean>()(new User().is.loggedIn.admin())

// An untyped field may be a flag.
fluent<{ parsed: ReturnType<typeof JSON.parse> }>().flag('parsed')
