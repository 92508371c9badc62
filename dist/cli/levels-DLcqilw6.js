// src/core/schedule/levels.ts
/** The static tasks that must pass, or have run their body, before a task's own body may run. */
function predecessorsOf(graph, task) {
	const lineage = graph.lineageOf(task);
	const needs = lineage.flatMap((member) => graph.needsOf(member));
	const parentsFirst = lineage.slice(1).filter((ancestor) => ancestor.bodyFirst);
	const children = task.bodyFirst ? [] : graph.childrenOf(task);
	const awaited = [...needs, ...children].flatMap((other) => other.bodyFirst ? graph.familyOf(other) : [other]);
	return [.../* @__PURE__ */ new Set([...awaited, ...parentsFirst])];
}
/** Groups tasks into levels. Each task is on the first level after all its predecessors. */
function levelsOf(graph) {
	const waiting = /* @__PURE__ */ new Map();
	const followers = new Map(graph.tasks.map((task) => [task, []]));
	for (const task of graph.tasks) {
		const predecessors = predecessorsOf(graph, task);
		waiting.set(task, predecessors.length);
		for (const predecessor of predecessors) followers.get(predecessor)?.push(task);
	}
	const levels = [];
	let level = graph.tasks.filter((task) => waiting.get(task) === 0);
	while (level.length > 0) {
		levels.push(level);
		level = level.flatMap((task) => followers.get(task) ?? []).filter((follower) => {
			const left = (waiting.get(follower) ?? 0) - 1;
			waiting.set(follower, left);
			return left === 0;
		});
	}
	return levels;
}
export { predecessorsOf as n, levelsOf as t };
