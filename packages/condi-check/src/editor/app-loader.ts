import type ts from 'typescript'
import { compilerHost, type HostFactory } from '../app/compiler-host.js'
import { isSourceFile, loadProject } from '../app/project.js'
import { Check } from '../check.js'
import type { Changes } from '../file-store.js'
import type { Settings } from '../settings.js'

/** Reads an app again and again, and keeps the compiler's work on the files that are as they were. */
export class AppLoader {
  readonly #parsed = new Map<string, ts.SourceFile | undefined>()
  #program: ts.Program | undefined

  load(settings: Settings): Check {
    const project = loadProject(settings.location, keeping(this.#parsed), this.#program)
    this.#program = project.program
    return new Check(project, settings)
  }

  forget({ sources, moved }: Changes): void {
    // A tsconfig.json or package.json may change how every file is parsed.
    const isConfigured = !sources.every(isSourceFile) || moved.some((one) => one.endsWith('.json'))
    if (isConfigured) this.#parsed.clear()
    for (const file of [...sources, ...moved]) this.#parsed.delete(file.replaceAll('\\', '/'))
    // The old program knows where each import led, which may no longer hold.
    if (isConfigured || moved.length > 0) this.#program = undefined
  }
}

// This stands apart from `load`, since a closure over one program would keep all earlier ones alive.
function keeping(parsed: Map<string, ts.SourceFile | undefined>): HostFactory {
  return (options, store) => {
    const host = compilerHost(options, store)
    const getSourceFile: ts.CompilerHost['getSourceFile'] = (name, ...rest) => {
      if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, ...rest))
      return parsed.get(name)
    }
    return { ...host, getSourceFile }
  }
}
