// The manual's examples import this as the reader's own Express app.
import { filter } from 'condi'
import condi, { guard } from 'condi/express'
import express from 'express'
import { actorFor } from './actor.mjs'
import { rules } from './rules.mjs'

const MENU = [
  { url: '/profile', rule: 'signedIn' },
  { url: '/admin', rule: 'isAdmin' },
]
const shared = (scope, req) => scope.rules(rules, () => actorFor(req.get('user')))
const anybody = guard(() => true)

export const app = express().set('env', 'test')
app.use(condi({ passes: false, requireGuards: true, shared }))
app.get('/profile', guard('signedIn'), (_req, res) => res.send('Profile'))
app.get('/admin', guard('isAdmin'), (_req, res) => res.send('Admin'))
app.get('/', anybody, async (req, res) => {
  const links = await filter(MENU, (link) => req.condi.get(link.rule)())
  res.send(links.map(({ url }) => `<a href="${url}">${url}</a>`).join(''))
})
