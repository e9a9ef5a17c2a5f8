import { setImmediate, setTimeout } from 'node:timers/promises'
import type { Check } from '../check.js'
import { groupBy } from '../collections.js'
import type { Note } from '../notes.js'
import type { Workspace } from './workspace.js'

/** A layout takes seconds to check, so its check waits for a pause in the typing. */
const PAUSE_PER_PAGE_MS = 1
const MAX_PAUSE_MS = 300
/** Replacing the compiler holds up the answers, so it waits for a rest in the typing if it can. */
const REST_MS = 1000
const MAX_OUTDATED_PAGES = { atRest: 50, whileTyping: 250 }

/** What a reporter needs of an editor. */
export interface Audience {
  /** The open documents, with the one that was last edited first. */
  openFiles(): string[]
  show(file: string, notes: Note[]): void
  /** Shows these notes, and none in any other file. */
  showOnly(notes: Map<string, Note[]>): void
  /** The workspace has read all the files that it needs, or has given up. */
  onRead(): void
}

/**
 * Decides what is checked when: the edited document, then the other open ones, and after a save the
 * whole app. It lets requests in after each page, and drops a round as soon as a new one begins.
 */
export class Reporter {
  #round = new AbortController()
  #wantsWholeApp = true

  constructor(
    private readonly workspace: Workspace,
    private readonly audience: Audience,
  ) {}

  afterEdit(file: string): void {
    const pages = this.workspace.pagesThatDrew(file).length
    void this.#start(Math.min(pages * PAUSE_PER_PAGE_MS, MAX_PAUSE_MS))
  }

  afterSave(): void {
    this.#wantsWholeApp = true
    void this.#start(0)
  }

  async #start(pause: number): Promise<void> {
    this.#round.abort()
    this.#round = new AbortController()
    const { signal } = this.#round
    try {
      await wait(signal, pause)
      const { check } = this.workspace
      if (check) await this.#run(check, signal)
    } catch (error) {
      if (signal.aborted) return
      this.workspace.fail(error)
    }
    if (!this.workspace.problem) return
    this.#wantsWholeApp = true
    this.audience.showOnly(new Map())
    this.audience.onRead()
  }

  async #run(check: Check, signal: AbortSignal): Promise<void> {
    const { workspace, audience } = this
    const notesOf = async (file?: string) => {
      const steps = workspace.notes(check, file)
      for (let step = steps.next(); ; step = steps.next()) {
        if (step.done) return step.value
        await wait(signal)
      }
    }
    workspace.tidy(MAX_OUTDATED_PAGES.whileTyping)
    for (const file of audience.openFiles()) audience.show(file, await notesOf(file))
    audience.onRead()
    if (this.#wantsWholeApp) {
      await wait(signal, MAX_PAUSE_MS)
      audience.showOnly(groupBy(await notesOf(), ({ place }) => place.file))
      this.#wantsWholeApp = false
    }
    await wait(signal, REST_MS)
    workspace.tidy(MAX_OUTDATED_PAGES.atRest, audience.openFiles()[0])
  }
}

/** Lets the editor's messages in, and throws if one of them has ended the round. */
async function wait(signal: AbortSignal, milliseconds = 0): Promise<void> {
  await (milliseconds > 0 ? setTimeout(milliseconds) : setImmediate())
  signal.throwIfAborted()
}
