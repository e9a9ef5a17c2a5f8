import type { FastifyPluginAsync } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { metadata } from './hooks.js'

/**
 * Marks the plugin, in place, so that its hooks reach the instance that registers it.
 *
 * Only the entry point `condi/fastify` calls this. Every entry point loads index.ts, so that file
 * must not import fastify-plugin, which is CommonJS and would break an Express app's ESM bundle.
 */
export function markAsPlugin(plugin: FastifyPluginAsync): void {
  fastifyPlugin(plugin, metadata)
}
