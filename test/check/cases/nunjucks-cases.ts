import { describe } from 'vitest'
import { testCases } from './marked-templates.js'

const nunjucks = {
  extension: '.html',
  packages: ['nunjucks'],
  setup: `import nunjucks from 'nunjucks'
    const env = nunjucks.configure('views', { express: app })
    env.addGlobal('asset', (name: string) => name)
    app.set('view engine', 'html')`,
}

describe('Nunjucks', () => {
  testCases(
    {
      ...nunjucks,
      others: {
        base: [
          '{% for row in orders %}{% block row %}{{ ‸isAdmin }}{{ replaced() }}{% endblock %}{% endfor %}{% block foot %}{{ ‸customer }}{% endblock %}',
          'not-called',
          'not-called',
        ],
        cell: ['{{ line.‸skew }}{% set order = 1 %}', 'unknown-property'],
        forms: [
          '{% macro field(one, class="a") %}{{ one.‸totl }}{{ class }}{{ asset("a") }}{{ caller() }}{% endmacro %}{% macro idle() %}{{ isAdmin() }}{% endmacro %}',
          'unknown-property',
        ],
        cutoff: [
          '{% macro badge() %}{{ ‸isAdmin() }}{% if ‸isStaff %}{% endif %}{% endmacro %}',
          'unknown-name',
          'unknown-name',
        ],
        context: ['{% macro badge() %}{{ isAdmin() }}{{ money(1) }}{% endmacro %}'],
      },
    },
    [
      [
        '{% if ‸isAdmin %}a{% elif not ‸canEdit %}b{% else %}c{% endif %}',
        'not-called',
        'not-called',
      ],
      [
        'é\n  {{- ‸cssFor }}{{ ‸customer.name }}{{ ‸customer | upper }}',
        'not-called',
        'not-called',
        'not-called',
      ],
      [
        '{{ "a" if ‸isAdmin and order }}{{ 1 in ‸customer }}{{ "a" ~ ‸cssFor }}',
        'not-called',
        'not-called',
        'not-called',
      ],
      [
        '{{ ‸cssFro(order) }}{{ ‸nope() }}{{ ‸cssFor() }}',
        'unknown-name',
        'unknown-name',
        'argument-count',
      ],
      [
        '{% for one in orders %}{{ one.‸totl }}{{ cssFor(‸one["id"]) }}{{ loop.index }}{% endfor %}',
        'unknown-property',
        'argument-type',
      ],
      ['{% for key, value in order %}{{ value.any }}{% else %}{{ range(1) }}{% endfor %}'],
      [
        '{% set one = orders[0] %}{{ one.‸totl }}{% set text %}{{ ‸isAdmin }}{% endset %}',
        'unknown-property',
        'not-called',
      ],
      ['{% if loose %}{% set order = "none" %}{% endif %}{{ order.total }}'],
      [
        '{% if isStaff and canEdit(order) %}{{ basket.size // 2 ** -1 }}{{ canEdit.why(order) | join }}{% endif %}',
      ],
      [
        '{% if ‸banner is defined %}{{ banner() }}{% endif %}{% if isAdmin is callable %}{% endif %}{{ class.new }}',
        'never-provided',
      ],
      [
        '{# {{ isAdmin }} #}{% raw %}{{ isAdmin }}{% endraw %}{{ r/a/.test("a") }}{{ { a: [1, none] } | dump }}',
      ],
      [
        '{% switch ‸isAdmin %}{% case 1 %}a{% default %}{% filter upper %}{{ ‸nope() }}{% endfilter %}{% endswitch %}',
        'not-called',
        'unknown-name',
      ],
      [
        '{% extends "base.html" %}{% block row %}{{ row.‸idd }}{% endblock %}{% block foot %}{{ super() }}{% endblock %}',
        'unknown-property',
      ],
      ['{% for line in order.lines %}{% include "./cell.html" %}{% endfor %}{{ order.total }}'],
      [
        '{% import "forms.html" as forms %}{% call forms.field(order, class="b") %}{{ ‸isAdmin }}{% endcall %}',
        'not-called',
      ],
      ['{% from "cutoff.html" import badge as mark %}{{ mark() }}'],
      ['{% from "context.html" import badge with context %}{{ badge() }}'],
      ['{% macro own(one) %}{{ cssFor(‸one) }}{% endmacro %}{{ own(order.id) }}', 'argument-type'],
      [
        '{% include "gone.html" ignore missing %}{% include ‸"gone.html" %}{% include ‸loose %}',
        'missing-template',
        'computed-template',
      ],
      ['{% ‸markdown %}a{% endmarkdown %}', 'unknown-engine'],
      ['a\n{% ‸endif %}', 'syntax-error'],
    ],
  )
})

describe('Nunjucks after registerCondi', () => {
  testCases(
    {
      ...nunjucks,
      setup: `${nunjucks.setup}; import { registerCondi } from 'condi/nunjucks'; registerCondi(env)`,
      others: {
        macros: [
          '{% macro badge() %}{{ isAdmin() }}{{ isStaff }}{{ ‸isAdmin }}{{ ‸money(1) }}{% endmacro %}',
          'not-called',
          'unknown-name',
        ],
      },
    },
    [['{% import "macros.html" as macros %}{{ macros.badge() }}']],
  )
})
