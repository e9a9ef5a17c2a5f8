import path from 'node:path'
import ts from 'typescript'
import { matchFiles } from '../compiler-internals.js'
import type { FileStore } from '../file-store.js'

export type HostFactory = (options: ts.CompilerOptions, store: FileStore) => ts.CompilerHost

/** What the compiler needs to read a config file, and to list the files that it names. */
export function configHost(store: FileStore): ts.ParseConfigHost {
  const entriesOf = (folder: string) => {
    const names = store.namesIn(folder)
    return {
      files: names.filter((name) => store.isFile(path.join(folder, name))),
      directories: names.filter((name) => store.isFolder(path.join(folder, name))),
    }
  }
  return {
    useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
    fileExists: (file) => store.isFile(file),
    readFile: (file) => store.sourceText(file),
    realpath: (file) => store.realPath(file),
    readDirectory: (...filter) => matchFiles(filter, entriesOf, (file) => store.realPath(file)),
  }
}

/** A compiler host that reads through the store. */
export const compilerHost: HostFactory = (options, store) =>
  // The host's own `getSourceFile` looks up `readFile` on this very object.
  Object.assign(ts.createCompilerHost(options), {
    fileExists: (file: string) => store.isFile(file),
    directoryExists: (folder: string) => store.isFolder(folder),
    readFile: (file: string) => store.sourceText(file),
  })
