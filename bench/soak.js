// npm run soak [-- requests]. Mixes faults into a load on loopback, and checks every response.
import assert from 'node:assert/strict'
import { Agent, get } from 'node:http'
import { startServer } from './child.js'
import { printTable } from './measure.js'

const REQUESTS = Number(process.argv[2] ?? 200_000)
const STAGES = 4
const CONNECTIONS = 64
const DEADLINE_MS = 5 * 60_000 + REQUESTS * 5
/** What the heap may gain after the first stage. Compiled code alone accounts for some of it. */
const MAX_GROWTH_MB = 1

if (!Number.isInteger(REQUESTS) || REQUESTS < 20_000 || REQUESTS > 2_000_000) {
  console.error('Give a number of requests from 20000 to 2000000, or none for 200000.')
  process.exit(2)
}
setTimeout(() => assert.fail('The soak test ran out of time'), DEADLINE_MS).unref()

const FAULTS = ['disconnect', 'rejection', 'timeout', 'throw', 'denied']
const kindOf = (id) => FAULTS[id % 47] ?? (id % 3 ? 'async' : 'sync')

function expectedFor(id) {
  const rows = [0, 1, 2].map((row) => ((id + row) % 2 ? 'yes' : `no-${id}`))
  const faults = {
    disconnect: 'left',
    rejection: `500 rejected ${id}`,
    timeout: `500 "helper${id}"`,
    throw: `500 broken ${id}`,
    denied: `403 denied ${id}`,
  }
  return (
    faults[kindOf(id)] ?? `200 flash-${id} customer-${id} ${id} ${id} helper${id} ${rows.join(' ')}`
  )
}

function visit(agent, port, id) {
  const kind = kindOf(id)
  // Half of the requests of each kind run with `passes: false`.
  const mode = id % 2 ? 'once' : 'passes'
  const path = `/${mode}/${kind === 'timeout' ? 'impatient' : 'patient'}?id=${id}&kind=${kind}`
  return new Promise((resolve, reject) => {
    const request = get({ host: '127.0.0.1', port, path, agent }, async (response) => {
      resolve(`${response.statusCode} ${(await response.toArray()).join('')}`)
    })
    request.on('error', reject).on('information', () => {
      resolve('left')
      request.destroy()
    })
  })
}

async function soak(framework) {
  const server = await startServer('soak-server.js', [framework], ['--expose-gc'])
  const agent = new Agent({ keepAlive: true })
  const reports = []
  let sent = 0
  let left = 0
  for (let stage = 1; stage <= STAGES; stage++) {
    const work = async () => {
      while (sent < (REQUESTS * stage) / STAGES) {
        const id = sent++
        assert.equal(await visit(agent, server.port, id), expectedFor(id))
        if (kindOf(id) === 'disconnect') left++
      }
    }
    await Promise.all(Array.from({ length: CONNECTIONS }, work))
    reports.push(await server.ask())
  }
  agent.destroy()
  await server.stop()

  const { problems, finishedAfterLeaving } = reports.at(-1)
  const heaps = reports.map(({ heap }) => heap / 2 ** 20)
  printTable(`${framework}: ${sent} requests, each answered as expected`, [
    ['handlers that finished after their visitor left', `${finishedAfterLeaving} of ${left}`],
    ['unhandled rejections and warnings', String(problems.length)],
    ['live heap after each quarter', `${heaps.map((heap) => heap.toFixed(2)).join(', ')} MB`],
  ])
  assert.deepEqual(problems, [])
  assert.equal(finishedAfterLeaving, left)
  assert.ok(heaps.at(-1) - heaps[0] < MAX_GROWTH_MB, 'The heap is not flat')
}

await soak('fastify')
await soak('express')
