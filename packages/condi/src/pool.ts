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
  start(task: Task): unknown
  keep(task: Task, answer: unknown): void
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
        start(tasks[started++] as Task)
      }
      if (running > 0) return
      if (failures.length > 0) reject(failures[0])
      else resolve()
    }

    function start(task: Task): void {
      try {
        const given = job.start(task)
        if (!isThenable(given)) job.keep(task, given)
        else follow(task, NativePromise.resolve(given))
      } catch (failure) {
        lose(task, failure)
      }
    }

    function follow(task: Task, promise: Promise<unknown>): void {
      running++
      promise.then(
        (answer) => end(keep, task, answer),
        (failure) => end(lose, task, failure),
      )
    }

    function end(take: (task: Task, outcome: unknown) => void, task: Task, outcome: unknown): void {
      take(task, outcome)
      running--
      startMore()
    }

    function keep(task: Task, answer: unknown): void {
      try {
        job.keep(task, answer)
      } catch (failure) {
        lose(task, failure)
      }
    }

    function lose(task: Task, failure: unknown): void {
      failures.push(failure)
      job.lose?.(task, failure)
    }

    startMore()
  })
}
