// Loaded into the app under test, so that a client which has lost its base URL fails instead of calling GitHub.
const { fetch } = globalThis;
globalThis.fetch = (target, options) => {
  const { hostname } = new URL(target.url ?? target);
  return hostname === '127.0.0.1'
    ? fetch(target, options)
    : Promise.reject(new Error(`A test may not call ${hostname}`));
};
