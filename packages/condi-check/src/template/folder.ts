import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Engine } from '../app/model.js'
import { isFile, isInside } from '../project/locate.js'
import { type FindingCode, type Note, placeIn } from '../report/note.js'
import { compile } from './compile.js'
import { Template } from './template.js'

/** The file that a render call's name stands for, as @fastify/view and Express work it out. */
export function pageFile(name: string, engine: Engine): string {
  const { framework, root, pages = root, extension, forcesExtension } = engine
  const own = path.extname(name)
  const stem = path.join(pages, name.slice(0, name.length - own.length))
  const ending = own && !forcesExtension ? own : extension
  const index = path.join(stem, `index${ending}`)
  return framework === 'express' && !isFile(stem + ending) && isFile(index) ? index : stem + ending
}

/** The file that `include` or `layout` names, as Eta works it out. */
export function includedFile(
  name: string,
  from: string | undefined,
  { root, eta }: Engine,
): string {
  const file = path.extname(name) ? name : name + (eta.defaultExtension ?? '.eta')
  const startsAtRoot = from === undefined || name.startsWith('/') || name.startsWith('\\')
  return path.join(startsAtRoot ? root : path.dirname(from), file)
}

/** Reads each template once. */
export class Folder {
  readonly faults: Note<FindingCode>[] = []
  readonly files = new Set<string>()
  readonly #templates = new Map<string, Template | 'missing' | 'faulty'>()

  load(file: string, engine: Engine): Template | 'missing' | 'faulty' {
    const key = JSON.stringify([file, engine.root, engine.eta])
    const template = this.#templates.get(key) ?? this.#read(file, engine)
    this.#templates.set(key, template)
    return template
  }

  #read(file: string, { root, eta }: Engine): Template | 'missing' | 'faulty' {
    // Eta refuses a path that leaves its folder.
    if (!isInside(root, file) || !isFile(file)) return 'missing'
    this.files.add(file)
    const fault = (code: FindingCode, message: string, text = '', offset = 0) => {
      this.faults.push({ code, message, ...placeIn(file, text, offset) })
      return 'faulty' as const
    }
    let text: string
    try {
      // Editors do not count a byte-order mark as a column.
      text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
    } catch (error) {
      return fault(
        'unreadable-template',
        `The file cannot be read (${(error as NodeJS.ErrnoException).code}).`,
      )
    }
    if (text.includes('<\0') || text.includes('\0<')) {
      return fault(
        'unreadable-template',
        'The file looks like UTF-16, but Eta reads UTF-8. Save it as UTF-8.',
      )
    }
    const compiled = compile(text, eta)
    if ('code' in compiled) return new Template(file, text, compiled, eta)
    return fault('syntax-error', `Syntax error: ${compiled.message}.`, text, compiled.offset)
  }
}
