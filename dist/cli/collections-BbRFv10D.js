// src/support/collections.ts
function addTo(lists, key, value) {
	const list = lists.get(key);
	if (list) list.push(value);
	else lists.set(key, [value]);
}
function groupBy(values, keyOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const value of values) addTo(groups, keyOf(value), value);
	return groups;
}
/** Every node that can be reached from `start`, including `start` itself. */
function closure(start, next) {
	const reached = new Set(start);
	for (const node of reached) for (const other of next(node)) reached.add(other);
	return reached;
}
export { closure as n, groupBy as r, addTo as t };
