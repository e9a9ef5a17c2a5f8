import { createScope, type HelpersOf, predicate } from 'condi'
import { guard } from 'condi/fastify'
import { exactly } from '../exactly.js'

interface User {
  id: number
}
interface Order {
  ownerId: number
}
declare const user: User
declare const order: Order

const isRoot = predicate('isRoot', (user: User | undefined) => user?.id === 0)
const canRefund = predicate(
  'canRefund',
  async (user: User, order: Order) => order.ownerId === user.id,
)
const unshipped = predicate('unshipped', (order: Order) => order.ownerId > 0)
const rules = { isRoot, canRefund }

declare module 'condi' {
  interface DeclaredHelpers extends HelpersOf<typeof rules> {}
}

const scope = createScope()
scope.rules(rules, () => user)
scope.rules({ isRoot, undeclared: isRoot }, () => undefined)
exactly<(order: Order) => Promise<boolean>>()(scope.get('canRefund'))
exactly<boolean>()(scope.get('isRoot')())
guard('canRefund', { load: () => order })
guard('isRoot')
scope.preload('canRefund', [order])

// @ts-expect-error canRefund needs a user, who may be missing
scope.rules(rules, (): User | undefined => user)
// @ts-expect-error a promise is no user
scope.rules(rules, async () => user)
// @ts-expect-error the first parameter of this rule is no user
scope.rules({ isRoot, unshipped }, () => user)
// @ts-expect-error the actor itself, and not its function
scope.rules(rules, user)
// @ts-expect-error no rule
scope.rules({ isRoot, limit: 5 }, () => user)
// @ts-expect-error another rule than the one that was declared
scope.rules({ isRoot: canRefund }, () => user)
// @ts-expect-error its rule needs an order
guard('canRefund')
// @ts-expect-error a user is no order
scope.preload('canRefund', [user])
