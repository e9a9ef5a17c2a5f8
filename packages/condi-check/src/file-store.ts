import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import path from 'node:path'

/** What was on the disk at one path when somebody last asked. */
interface PathState {
  kind?: 'file' | 'folder'
  /** Differs after every write to a file. */
  stamp?: string
  names?: string[]
  readAs?: 'templates' | 'sources'
  /** A template's text. */
  text?: string
}

/** How the disk differs from what the store has told its readers. */
export interface Changes {
  /** The files that were read, and now have another content. */
  templates: string[]
  sources: string[]
  /** The files and folders that have come or gone. */
  moved: string[]
}

/**
 * The checker's only way to the disk. It remembers its answers, so that one check sees one state,
 * and so that it can say later which of them have changed. An editor's unsaved text lies on top.
 */
export class FileStore {
  readonly #entries = new Map<string, PathState>()
  readonly #unsaved = new Map<string, string>()

  isFile(file: string): boolean {
    return this.#entry(file).kind === 'file' || this.#unsaved.has(file)
  }

  isFolder(folder: string): boolean {
    return this.#entry(folder).kind === 'folder'
  }

  /** The first of these paths that is a file, or else the first. */
  firstFile(...candidates: string[]): string {
    return candidates.find((file) => this.isFile(file)) ?? candidates[0] ?? ''
  }

  /** The names in a folder, sorted. */
  namesIn(folder: string): string[] {
    const entry = this.#entry(folder)
    entry.names ??= list(folder)
    const unsaved = [...this.#unsaved.keys()].filter((file) => path.dirname(file) === folder)
    return [...new Set([...entry.names, ...unsaved.map((file) => path.basename(file))])].sort()
  }

  /** Every file under a folder, except in hidden folders and installed packages. */
  filesUnder(folder: string, seen = new Set<string>()): string[] {
    // A link may lead back to a folder above it.
    if (!this.isFolder(folder) || seen.has(this.realPath(folder))) return []
    seen.add(this.realPath(folder))
    return this.namesIn(folder)
      .filter((name) => name !== 'node_modules' && !name.startsWith('.'))
      .map((name) => path.join(folder, name))
      .flatMap((file) => (this.isFile(file) ? [file] : this.filesUnder(file, seen)))
  }

  realPath(file: string): string {
    try {
      return realpathSync(file)
    } catch {
      return file
    }
  }

  /** A template as an engine would read it, or its unsaved text. Throws if it cannot be read. */
  templateText(file: string): string {
    const entry = Object.assign(this.#entry(file), { readAs: 'templates' })
    // Editors do not count a byte-order mark as a column.
    entry.text ??= this.#unsaved.get(file) ?? readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
    return entry.text
  }

  /** A source or config file as the compiler would read it. Undefined if it cannot be read. */
  sourceText(file: string): string | undefined {
    this.#entry(file).readAs = 'sources'
    try {
      const bytes = readFileSync(file)
      const mark = bytes.toString('hex', 0, 2)
      const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8'
      return new TextDecoder(encoding).decode(bytes)
    } catch {
      return undefined
    }
  }

  /** Lays an editor's text over a template, or with undefined takes it away. */
  setUnsaved(file: string, text: string | undefined): Changes {
    const entry = this.#entry(file)
    const wasFile = this.isFile(file)
    if (text === undefined) this.#unsaved.delete(file)
    else this.#unsaved.set(file, text)
    const isEdited = entry.readAs === 'templates' && (text === undefined || text !== entry.text)
    entry.text = text
    const moved = wasFile === this.isFile(file) ? [] : [file]
    return { templates: isEdited ? [file] : [], sources: [], moved }
  }

  /** Whether a change at this path could alter one of the answers given so far. */
  dependsOn(file: string): boolean {
    return this.#entries.has(file) || this.#entries.get(path.dirname(file))?.names !== undefined
  }

  /** The folders that hold such paths. */
  foldersInUse(): Set<string> {
    const listed = [...this.#entries].flatMap(([folder, { names }]) => (names ? folder : []))
    return new Set([...listed, ...[...this.#entries.keys()].map((file) => path.dirname(file))])
  }

  /** Looks at the disk again. */
  refresh(): Changes {
    const changes: Changes = { templates: [], sources: [], moved: [] }
    for (const [file, before] of this.#entries) {
      const now: PathState = { ...look(file), readAs: before.readAs }
      if (now.kind !== before.kind) changes.moved.push(file)
      else if (now.stamp === before.stamp || this.#unsaved.has(file)) now.text = before.text
      else if (now.readAs) changes[now.readAs].push(file)
      if (before.names) {
        now.names = list(file)
        const [old, current] = [new Set(before.names), new Set(now.names)]
        for (const name of new Set([...old, ...current]))
          if (old.has(name) !== current.has(name)) changes.moved.push(path.join(file, name))
      }
      this.#entries.set(file, now)
    }
    return changes
  }

  #entry(given: string): PathState {
    // The compiler writes forward slashes on Windows too.
    const file = path.sep === '/' ? given : path.normalize(given)
    const entry = this.#entries.get(file) ?? look(file)
    this.#entries.set(file, entry)
    return entry
  }
}

function look(file: string): PathState {
  try {
    const stats = statSync(file, { throwIfNoEntry: false })
    if (stats?.isFile())
      return { kind: 'file', stamp: `${stats.ino} ${stats.size} ${stats.ctimeMs}` }
    return stats?.isDirectory() ? { kind: 'folder' } : {}
  } catch {
    return {}
  }
}

function list(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}
