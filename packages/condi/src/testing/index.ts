export { accessTable } from './table.js'
export type {
  AccessCell,
  AccessRequest,
  AccessRow,
  AccessTable,
  AccessTableOptions,
  Visitor,
} from './types.js'
export { watchRoutes } from './watch.js'
