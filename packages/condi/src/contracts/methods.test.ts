import { describe, expect, it } from 'vitest'
import { coded, factsOf, later, thrownBy } from '../../test-support.js'
import { explain, PostconditionError, postconditionFor, preconditionFor, traced } from '../index.js'

const makeGreeter = () =>
  class Greeter {
    #log = []
    known = true
    old = true
    get log() {
      return this.#log.splice(0)
    }
    note(entry, answer) {
      this.#log.push(entry)
      return answer
    }
    sayHi(name) {
      return this.note('sayHi', `Hi ${name}`)
    }
    sayBye(name) {
      return this.note('sayBye', `Bye ${name}`)
    }
    async sayLater(name) {
      return this.note('sayLater', `Later ${name}`)
    }
    likes() {
      return this.note('likes', true)
    }
    firstTime(name) {
      return this.note('firstTime', `Welcome ${name}`)
    }
    isKnown(name) {
      return this.note(`isKnown ${name}`, this.known)
    }
    isOld() {
      return this.note('isOld', this.old)
    }
    record(result, name) {
      this.note(`record ${result}/${name}`)
    }
    static open = false
    static isOpen() {
      // biome-ignore lint/complexity/noThisInStatic: a subclass has its own
      return this.open
    }
    static create() {
      return 'created'
    }
  }

it('many methods take many conditions, in order until one fails', () => {
  const Greeter = makeGreeter()
  preconditionFor(Greeter, ['sayHi', 'sayBye'], ['isKnown', 'isOld'])
  const greeter = new Greeter()
  expect([greeter.sayHi('A'), greeter.log]).toEqual(['Hi A', ['isKnown A', 'isOld', 'sayHi']])
  greeter.known = false
  expect(thrownBy(() => greeter.sayBye('B'))).toMatchObject({
    method: 'sayBye',
    condition: 'isKnown',
  })
  expect(greeter.log).toEqual(['isKnown B'])
  expect([greeter.sayHi.name, greeter.sayHi.length, Object.keys(Greeter.prototype)]).toEqual([
    'sayHi',
    1,
    [],
  ])
})

it.each(['before', 'after'])(
  'each declaration has its own refusal, with postconditions declared %s',
  (when) => {
    const Greeter = makeGreeter()
    if (when === 'before') postconditionFor(Greeter, 'sayHi', 'record')
    preconditionFor(Greeter, 'sayHi', 'isKnown', { failsafe: 'firstTime' })
    preconditionFor(Greeter, 'sayHi', 'isOld', { mute: true })
    if (when === 'after') postconditionFor(Greeter, 'sayHi', 'record')
    const outcome = (state) => {
      const greeter = Object.assign(new Greeter(), state)
      return [greeter.sayHi('A'), ...greeter.log]
    }
    expect(outcome({})).toEqual(['Hi A', 'isKnown A', 'isOld', 'sayHi', 'record Hi A/A'])
    expect(outcome({ known: false, old: false })).toEqual(['Welcome A', 'isKnown A', 'firstTime'])
    expect(outcome({ old: false })).toEqual([undefined, 'isKnown A', 'isOld'])
  },
)

it('functions serve as conditions and failsafes, with `this`', () => {
  const Greeter = makeGreeter()
  const { isOld, firstTime } = Greeter.prototype
  preconditionFor(Greeter, 'sayHi', isOld, { failsafe: firstTime })
  postconditionFor(Greeter, ['sayHi', 'sayBye'], [(result) => result.startsWith('Hi'), 'record'])
  const greeter = Object.assign(new Greeter(), { old: false })
  expect(greeter.sayHi('A')).toBe('Welcome A')
  expect(() => greeter.sayBye('A')).toThrow(PostconditionError)
  expect(greeter.log).toEqual(['isOld', 'firstTime', 'sayBye', 'record Bye A/A'])
})

it('class methods take { static: true }, and a subclass is their `this`', () => {
  const Greeter = makeGreeter()
  preconditionFor(Greeter, 'create', 'isOpen', { static: true, mute: true })
  class Open extends Greeter {
    static open = true
  }
  expect([Greeter.create(), Open.create()]).toEqual([undefined, 'created'])
  postconditionFor(Open, 'create', (result) => result !== 'created', { static: true })
  expect(() => Open.create()).toThrow(PostconditionError)
})

describe('async', () => {
  it('an async method awaits its conditions, and rejects in place of throwing', async () => {
    const Greeter = makeGreeter()
    preconditionFor(Greeter, 'sayLater', ['isKnown', (name) => later(name !== 'B')])
    postconditionFor(Greeter, 'sayLater', async (result) => result !== 'Later C')
    const greeter = new Greeter()
    expect(await greeter.sayLater('A')).toBe('Later A')
    await expect(greeter.sayLater('B')).rejects.toEqual(coded('PRECONDITION_FAILED'))
    await expect(greeter.sayLater('C')).rejects.toEqual(coded('POSTCONDITION_FAILED'))
    greeter.known = false
    await expect(greeter.sayLater('A')).rejects.toEqual(coded('PRECONDITION_FAILED', '"isKnown"'))
  })

  it.each([preconditionFor, postconditionFor])('a sync method cannot wait', (declare) => {
    const Greeter = makeGreeter()
    declare(Greeter, 'sayHi', () => Promise.reject(new Error('down')))
    expect(() => new Greeter().sayHi()).toThrow(coded('INVALID_RESULT', '"sayHi" is not async'))
  })
})

describe('subclasses', () => {
  it('an override is the condition or failsafe that runs', () => {
    const Greeter = makeGreeter()
    preconditionFor(Greeter, 'sayHi', 'isKnown', { failsafe: 'firstTime' })
    class Shy extends Greeter {
      isKnown() {
        return false
      }
      firstTime() {
        return '…'
      }
    }
    expect([new Shy().sayHi('A'), new Greeter().sayHi('A')]).toEqual(['…', 'Hi A'])
  })

  it("an inherited method runs the parent's terms first, and the parent is not changed", () => {
    const Greeter = makeGreeter()
    const { sayHi } = Greeter.prototype
    class Strict extends Greeter {}
    preconditionFor(Strict, 'sayHi', 'isOld')
    postconditionFor(Strict, 'sayHi', 'record')
    expect(Greeter.prototype.sayHi).toBe(sayHi)
    preconditionFor(Greeter, 'sayHi', 'isKnown', { mute: true })
    traced(Greeter)
    const strict = new Strict()
    strict.sayHi('A')
    expect(strict.log).toEqual(['isKnown A', 'isOld', 'sayHi', 'record Hi A/A'])
    strict.known = false
    expect([strict.sayHi('A'), strict.log]).toEqual([undefined, ['isKnown A']])
  })
})

it.each([0, 1, 2])('a class may be traced at step %i of its contract', async (step) => {
  const Greeter = makeGreeter()
  const steps = [
    () => preconditionFor(Greeter, ['likes', 'sayLater'], 'isKnown', { failsafe: () => false }),
    () => postconditionFor(Greeter, 'likes', 'record'),
  ]
  steps.splice(step, 0, () => traced(Greeter, { isOld: { status: 402 } }))
  for (const run of steps) run()
  preconditionFor(Greeter, 'sayBye', 'isOld')
  const greeter = Object.assign(new Greeter(), { known: false, old: false })
  expect(factsOf(explain(() => greeter.likes()))).toEqual(['Greeter.likes false'])
  expect(greeter.log).toEqual(['isKnown undefined'])
  await expect(greeter.sayLater()).resolves.toBe(false)
  expect(thrownBy(() => greeter.sayBye())).toMatchObject({ condition: 'isOld', statusCode: 402 })
})

it.each([
  [
    (Greeter) => preconditionFor(Greeter, ['sayHi', 'sayHo'], 'isOld'),
    '"sayHo", which is no method of Greeter',
  ],
  [(Greeter) => preconditionFor(Greeter, 'sayHi', 'log'), '"log", which is no method'],
  [(Greeter) => preconditionFor(Greeter, 'sayHi', [undefined]), 'undefined, which is no method'],
  [
    (Greeter) => preconditionFor(Greeter, 'sayHi', 'isOld', { failsafe: 'x' }),
    '"x", which is no method',
  ],
  [(Greeter) => preconditionFor(Greeter, 'create', 'isOpen'), 'need { static: true }'],
  [(Greeter) => preconditionFor(Greeter, 'sayHi', []), 'at least one method and one condition'],
  [(Greeter) => preconditionFor(Greeter, 'sayHi', 'sayHi'), 'its own condition'],
  [(Greeter) => preconditionFor(new Greeter(), 'sayHi', 'isOld'), 'needs a class'],
  [(Greeter) => postconditionFor(Greeter, 'sayHi', 'record', { mute: true }), 'no option "mute"'],
])('%s is refused at once, and changes nothing', (misuse, message) => {
  const Greeter = makeGreeter()
  const { sayHi } = Greeter.prototype
  expect(() => misuse(Greeter)).toThrow(coded('INVALID_ARGUMENT', message))
  expect(Greeter.prototype.sayHi).toBe(sayHi)
})

it('a method that lost its object says so', () => {
  const Greeter = makeGreeter()
  preconditionFor(Greeter, 'sayHi', 'isKnown')
  expect(new Greeter().sayHi).toThrow(coded('INVALID_ARGUMENT', 'Call it on its object'))
})
