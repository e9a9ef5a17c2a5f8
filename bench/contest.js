// Compares the CPU time per request of servers that give the same answer.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { startServer } from './child.js'
import { openClient } from './load.js'
import { interleave, median, printTable, ratioOf, times } from './measure.js'

// The compiler treats each process a little differently, so all are started anew several times.
const STARTS = Number(process.env.STARTS ?? 4)
const ROUNDS = 40
/** Another built checkout. Each contender that uses Condi then also runs with that one's. */
const OTHER = process.env.CONDI_OTHER
const WITHOUT_CONDI = /^(by hand|CASL|@fastify)/

/** Where Linux allows it, client and servers keep a core each, which makes the figures steadier. */
const pin = (pid, core) => spawnSync('taskset', ['--all-tasks', '--cpu-list', '--pid', core, pid])

async function enter(file, framework, [variant, checkout], path, status) {
  const server = await startServer(file, [framework, variant, checkout ?? ''])
  pin(server.pid, 1)
  const response = await fetch(`http://127.0.0.1:${server.port}${path}`)
  assert.equal(response.status, status)
  const body = await response.text()
  return { server, body, client: openClient(server.port, path, body) }
}

async function cpuPerRequest({ server, client }, requests) {
  const before = await server.ask()
  await client.send(requests)
  const after = await server.ask()
  return (after.user + after.system - before.user - before.system) / requests
}

/**
 * Runs the contests that the words on the command line choose.
 *
 * @param file the server, which gets a framework and a variant as its arguments
 * @param contests each is a framework, a path, the requests per round, the rivals of "by hand",
 *   and the status if it is not 200
 */
export async function runContests(file, contests) {
  pin(process.pid, 0)
  const wanted = process.argv.slice(2)
  for (const [framework, path, requests, rivals, status = 200] of contests) {
    if (wanted.every((word) => `${framework}${path}`.includes(word))) {
      await runContest(file, framework, path, requests, rivals, status)
    }
  }
}

async function runContest(file, framework, path, requests, rivals, status) {
  // The second "by hand" shows how large a difference chance alone makes.
  const variants = ['by hand', 'by hand', ...rivals].flatMap((name) =>
    OTHER && !WITHOUT_CONDI.test(name) ? [[name], [name, OTHER]] : [[name]],
  )
  const samples = variants.map(() => [])
  for (let start = 0; start < STARTS; start++) {
    const entrants = await Promise.all(
      variants.map((variant) => enter(file, framework, variant, path, status)),
    )
    for (const { body, client } of entrants) {
      assert.equal(body, entrants[0].body)
      await client.send(requests * 30)
    }
    const measured = await interleave(entrants, ROUNDS, (entrant) =>
      cpuPerRequest(entrant, requests),
    )
    for (const [index, { server, client }] of entrants.entries()) {
      samples[index].push(...measured[index])
      client.close()
      await server.stop()
    }
  }
  printTable(
    `${framework} ${path}: server CPU per request`,
    variants.map(([name, checkout], index) => [
      index === 1 ? 'by hand again (noise)' : checkout ? '  the other version' : name,
      `${median(samples[index]).toFixed(1)} µs`,
      times(ratioOf(samples[index], samples[0])),
      checkout
        ? `this version takes ${times(ratioOf(samples[index - 1], samples[index]))} that`
        : '',
    ]),
  )
}
