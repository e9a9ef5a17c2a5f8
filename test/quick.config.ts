import { SLOW } from './slow.config.js'
import all from './vitest.config.js'

export default { ...all, test: { ...all.test, exclude: [...all.test.exclude, ...SLOW] } }
