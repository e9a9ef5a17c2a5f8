import { type FSWatcher, watch } from 'node:fs'
import path from 'node:path'
import type { FileStore } from '../file-store.js'

/** A save or a checkout is many events, which are best taken together. */
const SETTLE_MS = 30
const IN_PACKAGE = /[/\\]node_modules[/\\]/

/** Says when the disk may differ from the store. Some editors, such as Neovim, do not watch files. */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher | undefined>()
  #timer: NodeJS.Timeout | undefined
  #hasRenamed = false

  constructor(
    private readonly store: FileStore,
    private readonly onChange: () => void,
    private readonly onError: (error: Error) => void,
  ) {}

  /** Watches the folders that the store has looked into since the last call. */
  update(): void {
    for (const folder of this.store.foldersInUse()) {
      if (this.#watchers.has(folder) || IN_PACKAGE.test(folder)) continue
      this.#watchers.set(folder, this.#open(folder))
      // The folder may have changed between the look and now.
      this.#soon()
    }
  }

  #open(folder: string): FSWatcher | undefined {
    const onEvent = (event: string, name: string | null) => {
      const isItself = !name || name === path.basename(folder)
      if (!isItself && !this.store.dependsOn(path.join(folder, name))) return
      this.#hasRenamed ||= event === 'rename'
      this.#soon()
    }
    try {
      return watch(folder, { persistent: false }, onEvent).on('error', () =>
        onEvent('rename', null),
      )
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException
      if (!['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'].includes(code)) this.onError(error as Error)
      return undefined
    }
  }

  #soon(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined
      // A watcher stays with its folder, although another may now have that path.
      for (const [folder, watcher] of this.#hasRenamed ? this.#watchers : []) {
        watcher?.close()
        this.#watchers.set(folder, this.#open(folder))
      }
      this.#hasRenamed = false
      this.onChange()
    }, SETTLE_MS)
  }
}
