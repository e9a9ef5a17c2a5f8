import express5 from 'express'
import express4 from 'express4'
import oldest4 from 'oldest-express4'
import oldest5 from 'oldest-express5'
import { expect, it } from 'vitest'
import {
  isExpressAppRender,
  isExpressResRender,
} from '../../packages/condi/dist/esm/adapters/express/untouched.js'

// If this fails, Express has changed its source. Read the change, and then update untouched.ts.
it.each(Object.entries({ oldest4, express4, oldest5, express5 }))(
  'the render methods of %s are known as its own',
  (_, { response, application }) => {
    expect(isExpressResRender(response.render)).toBe(true)
    expect(isExpressAppRender(application.render)).toBe(true)
  },
)
