import { n as closure, t as addTo } from "./collections-BbRFv10D.js";
// src/core/schedule/graph.ts
/** The tasks of a run, static and spawned, with their dependency and parent edges. */
var Graph = class {
	#tasks = /* @__PURE__ */ new Map();
	#children = /* @__PURE__ */ new Map();
	#dependents = /* @__PURE__ */ new Map();
	/** Whether any task declares a path deleted. */
	hasDeletions = false;
	constructor(tasks = []) {
		for (const task of tasks) this.add(task);
	}
	get byId() {
		return this.#tasks;
	}
	get tasks() {
		return [...this.#tasks.values()];
	}
	add(task) {
		this.#tasks.set(task.id, task);
		this.hasDeletions ||= task.outputs.some(({ deleted }) => deleted);
		if (task.parent !== void 0) addTo(this.#children, task.parent, task);
		for (const need of task.needs) addTo(this.#dependents, need.id, task);
	}
	has(id) {
		return this.#tasks.has(id);
	}
	get(id) {
		const task = this.#tasks.get(id);
		if (!task) throw new Error(`The graph has no task ${id}`);
		return task;
	}
	parentOf(task) {
		return task.parent === void 0 ? void 0 : this.get(task.parent);
	}
	childrenOf(task) {
		return this.#children.get(task.id) ?? [];
	}
	/** Leaves out a spawned task's edge to a task that an edit has since removed. */
	needsOf(task) {
		return task.needs.flatMap((need) => this.#tasks.get(need.id) ?? []);
	}
	dependentsOf(task) {
		return this.#dependents.get(task.id) ?? [];
	}
	/** The task, then its parent, and so on to the top. */
	lineageOf(task) {
		const parent = this.parentOf(task);
		return parent ? [task, ...this.lineageOf(parent)] : [task];
	}
	/** The task and all below it, each parent before its children. */
	familyOf(task) {
		return [task, ...this.childrenOf(task).flatMap((child) => this.familyOf(child))];
	}
	staticOrigin(task) {
		return this.lineageOf(task).find((member) => !isSpawned(member)) ?? task;
	}
	/** Every task that waits, directly or not, for one of `tasks`: dependents, their descendants, and parents. */
	downstreamOf(tasks) {
		const entered = /* @__PURE__ */ new Set();
		return reach(tasks, (task) => {
			const dependents = this.dependentsOf(task).filter((dependent) => !entered.has(dependent));
			for (const dependent of dependents) entered.add(dependent);
			const parent = this.parentOf(task);
			return [...dependents.flatMap((dependent) => this.familyOf(dependent)), ...parent ? [parent] : []];
		});
	}
	/**
	* Every task that one of `tasks` waits for, directly or not. The search leaves out `known` tasks, and stops at them.
	*/
	upstreamOf(tasks, known) {
		return reach(tasks, (task) => {
			return [...this.lineageOf(task).flatMap((member) => this.needsOf(member)), ...this.childrenOf(task)].filter((other) => !known?.has(other));
		});
	}
};
function isSpawned(task) {
	return task.template !== void 0;
}
function reach(from, next) {
	return closure(from.flatMap(next), next);
}
export { isSpawned as n, Graph as t };
