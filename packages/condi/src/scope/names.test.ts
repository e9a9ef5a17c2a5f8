import { expect, it } from 'vitest'
import { coded } from '../../test-support.js'
import { createScope } from '../index.js'

const register = (name) => createScope().synonym(name, () => name)

it.each([
  ['admin?', 'Write "isAdmin"'],
  ['can_edit?', 'Write "canEdit"'],
  ['css-for', 'Write "cssFor"'],
  ['2fa', 'start with no digit'],
  ['', 'no JavaScript identifier'],
  ['a\n\u001b[2Jb', '"a\\u000a\\u001b[2Jb"'],
  [undefined, 'must be a string, but it is undefined'],
  [() => true, 'must be a string, but it is a function'],
  ['then', 'meaning in JavaScript'],
  ['class', 'meaning in JavaScript'],
  ['__proto__', 'meaning in JavaScript'],
  ['hasOwnProperty', 'meaning in JavaScript'],
  ['settings', 'meaning in Express'],
  ['body', 'meaning in layouts'],
  ['include', 'meaning in Eta'],
  ['client', 'meaning in EJS'],
  ['pretty', 'meaning in Pug'],
  ['helpers', 'meaning in express-handlebars'],
])('the name %j is refused: %s', (name, message) => {
  expect(() => register(name)).toThrow(coded('INVALID_NAME', message))
})

it.each(['größe', '価格', '$price', '_private', 'name', 'length', 'title', 'options', 'why'])(
  'the name %s is fine',
  (name) => {
    expect(register(name)()).toBe(name)
  },
)
