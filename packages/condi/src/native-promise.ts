/** What `async` functions return. An app may have put Bluebird in the place of the global one. */
export const NativePromise = (async () => {})().constructor as PromiseConstructor
