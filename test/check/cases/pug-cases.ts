import { testCases } from './marked-templates.js'

testCases(
  {
    extension: '.pug',
    packages: ['pug'],
    setup: `app.set('view engine', 'pug'); app.locals.basedir = 'views'`,
    others: {
      base: [
        'include mixins\nblock vars\neach row in orders\n  block row\nblock foot\n  p= ‸customer',
        'not-called',
      ],
      middle: ['extends base\nblock append foot\n  p= order.‸middle', 'unknown-property'],
      mixins: [
        'mixin order-card(one)\n  p(class=cssFor(one))&attributes(attributes)= one.‸totl\n  if block\n    block\nmixin idle\n  = neverCalled()\nmixin when(flag)\n  if ‸flag\n    p',
        'unknown-property',
        'not-called',
      ],
      'parts/cell': ['td= item.‸skew\n- var shared = () => 1', 'unknown-property'],
      tree: ['if order.note\n  include tree'],
    },
  },
  [
    ['if ‸isAdmin\n  p a\nelse if ‸canEdit\n  p b\nelse\n  p c', 'not-called', 'not-called'],
    ['unless ‸isAdmin\n  p', 'not-called'],
    [
      'p isAdmin #{‸isAdmin} and #[b= ‸cssFor] !{order.‸totl}',
      'not-called',
      'not-called',
      'unknown-property',
    ],
    ['a(isAdmin=‸isAdmin,\n  class={ on: ‸isAdmin }, checked)', 'not-called', 'not-called'],
    ['-\n  const a = 1\n  if (a) {\n    ‸nope()\n  }\np', 'unknown-name'],
    [
      '- if (isAdmin())\n  p= ‸cssFro(order)\n- else\n  p= ‸cssFor()',
      'unknown-name',
      'argument-count',
    ],
    ['each one, index in orders\n  p= cssFor(‸one.id) + index.any\nelse\n  p', 'argument-type'],
    ['each line of order.lines\n  p= line.‸skew', 'unknown-property'],
    ['each value, key in order\n  p= value.any + key.any'],
    [
      'case ‸isAdmin\n  when 1\n  when 2\n    p\n  default\n    p= ‸nope()',
      'not-called',
      'unknown-name',
    ],
    ['while ‸isAdmin\n  #{‸cssFor} a', 'not-called', 'not-called'],
    [
      'if isStaff && canEdit(order)\n  p= basket.size + locals.money(1) + parseInt(‸title)',
      'never-provided',
    ],
    [
      '//- if isAdmin\n// #{isAdmin}\n:custom\n  #{isAdmin}\nscript.\n  if (isAdmin) go(\\#{isAdmin})',
    ],
    [
      'extends middle\nblock row\n  +order-card(row)(id="a")\n    p= row.‸idd\n  +when(isAdmin)',
      'unknown-property',
    ],
    [
      '//- A note\nextends /base\nblock vars\n  - var own = () => 1\nblock prepend foot\n  p= own()',
    ],
    [
      'each item in order.lines\n  include parts/cell\np= shared()\ninclude tree\ninclude style.css',
    ],
    ['extends ‸gone\nblock a\n  p= ‸isAdmin', 'missing-template', 'not-called'],
    [
      'extends base\nblock row\n  p= ‸isAdmin\nblock append row\n  p= ‸isAdmin',
      'not-called',
      'not-called',
    ],
    ['p\n  - if (a ‸b) {}', 'syntax-error'],
    ['p\n‸else\n  p', 'syntax-error'],
  ],
)
