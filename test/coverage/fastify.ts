// What the built entry point `condi/fastify` does, from the source.
import condi from '../../packages/condi/src/adapters/fastify/index.js'
import { markAsPlugin } from '../../packages/condi/src/adapters/fastify/plugin.js'

markAsPlugin(condi)

export * from '../../packages/condi/src/adapters/fastify/index.js'
export default condi
