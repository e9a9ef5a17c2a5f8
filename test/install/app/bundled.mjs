import { ConditionError, createScope, ensure, fluent } from 'condi'
import forExpress from 'condi/express'

const { is } = fluent().flag('mine', { hide: true })
const scope = createScope()
scope.synonym('show', async (order) => forExpress && ensure(is.mine, order))
scope
  .render((it) => it.show({ mine: false }))
  .catch((error) => console.log(error.statusCode, error instanceof ConditionError))
