// A module hook. GitHub's workflow parser imports JSON without the attribute that Node asks for.
export function load(url, context, next) {
  return next(url, url.endsWith('.json') ? { ...context, importAttributes: { type: 'json' } } : context);
}
