/**
 * Compares the results of a release's tests with the list of those that are outdated.
 *
 * @param isPartial whether only some files ran, so that an entry may rightly match nothing
 */
export function judge(tests, outdated, isPartial) {
  const matches = (entry, { file, name }) => file === entry.file && name.includes(entry.test)
  const failed = tests.filter(({ failure }) => failure)
  const broken = failed.filter((test) => !outdated.some((entry) => matches(entry, test)))
  const stale = outdated.filter(
    (entry) =>
      (!isPartial || tests.some(({ file }) => file === entry.file)) &&
      !failed.some((test) => matches(entry, test)),
  )
  const problems = [
    ...broken.map(({ file, name, failure }) => `BROKEN ${file}: ${name}\n${failure}`),
    ...stale.map(({ file, test }) => `NOT OUTDATED ${file}: ${test}\nTake it out of list.js.`),
  ]
  if (tests.length === 0 && !isPartial) problems.push('No test ran.')
  const summary =
    `${tests.length - failed.length} passed, ` +
    `${failed.length - broken.length} outdated, ${broken.length} broken.`
  return { summary, problems }
}
