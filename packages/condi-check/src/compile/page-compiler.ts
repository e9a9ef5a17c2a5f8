import path from 'node:path'
import type ts from 'typescript'
import type { App } from '../app/model.js'
import { looseFile, TypeMaker } from '../compiler-internals.js'
import type { Page } from '../pages/page.js'
import { Names } from './names.js'
import { Signatures } from './signatures.js'
import { Typing } from './typing.js'

/** Hands pages to a running compiler, one virtual file each, and gives them the app's types. */
export class PageCompiler {
  readonly signatures: Signatures
  readonly typing: Typing
  /** How many pages the checker has been given. It never lets go of one. */
  count = 0

  constructor(
    private readonly app: App,
    readonly checker: ts.TypeChecker,
  ) {
    this.signatures = new Signatures(app.values, checker)
    this.typing = new Typing(app, checker, new TypeMaker(checker), this.signatures)
  }

  compile(page: Page): Names {
    const { folder } = this.app.values.project
    const name = path.join(folder, `condi-check.${this.count++}.mjs`).replaceAll(path.sep, '/')
    const names = this.untyped(page, name)
    this.typing.apply(names)
    return names
  }

  /** A page's names without their types, which is several times quicker. */
  untyped(page: Page, fileName: string): Names {
    const options = this.app.values.project.program.getCompilerOptions()
    const file = looseFile(fileName, `${page.script.finish()}\nexport {}`, options)
    return new Names(this.app, page, file, this.checker)
  }
}
