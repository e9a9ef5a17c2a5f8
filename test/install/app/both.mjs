import { createRequire } from 'node:module'
import { ensure } from 'condi'

const { ConditionError, predicate } = createRequire(import.meta.url)('condi')
const error = await ensure(predicate('owns', async () => false, { hide: true })).catch((no) => no)
console.log(error.statusCode, error instanceof ConditionError)
