import type { Check } from './checks.js'
import { isThenable } from './functions.js'
import { NativePromise } from './native-promise.js'

export const aConcurrency: Check = [
  (value) => value === Number.POSITIVE_INFINITY || (Number.isInteger(value) && Number(value) > 0),
  'a whole number from 1 up',
]

/** What a pool does with each of its tasks. */
export interface Job<Task> {
  /** Gives the answer, or a promise of it. */
  start(task: Task, index: number): unknown
  keep(task: Task, answer: unknown, index: number): void
  lose?(task: Task, failure: unknown): void
}

/**
 * Runs the tasks, at most `concurrency` at a time. After a failure it starts no more. It rejects
 * only once none is running, so that the caller can then give back the connection that they use.
 */
export function runPooled<Task>(
  tasks: readonly Task[],
  concurrency: number,
  job: Job<Task>,
): Promise<void> {
  return new NativePromise((resolve, reject) => {
    const failures: unknown[] = []
    let started = 0
    let running = 0

    function startMore(): void {
      while (started < tasks.length && running < concurrency && failures.length === 0) {
        start(started++)
      }
      if (running > 0) return
      if (failures.length > 0) reject(failures[0])
      else resolve()
    }

    function start(index: number): void {
      try {
        const given = job.start(tasks[index] as Task, index)
        if (!isThenable(given)) keep(index, given)
        else follow(index, NativePromise.resolve(given))
      } catch (failure) {
        lose(index, failure)
      }
    }

    function follow(index: number, promise: Promise<unknown>): void {
      running++
      promise.then(
        (answer) => end(keep, index, answer),
        (failure) => end(lose, index, failure),
      )
    }

    function end(take: typeof keep, index: number, outcome: unknown): void {
      take(index, outcome)
      running--
      startMore()
    }

    function keep(index: number, answer: unknown): void {
      try {
        job.keep(tasks[index] as Task, answer, index)
      } catch (failure) {
        lose(index, failure)
      }
    }

    function lose(index: number, failure: unknown): void {
      failures.push(failure)
      job.lose?.(tasks[index] as Task, failure)
    }

    startMore()
  })
}
