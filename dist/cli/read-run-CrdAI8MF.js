import path from "node:path";
import fs from "node:fs";
import { a as readJournal, d as fold, i as openJournal, n as withLock, s as Run, t as lockHolder } from "./run-lock-Cp2BQKd4.js";
import { n as JOURNAL_FILE } from "./format-C91HNFtI.js";
import { n as JOURNALS, s as nameSlug, u as runName } from "./run-names-D28K7COc.js";
import { n as isolatedRunsFolder, t as IsolatedRunStore, v as findCheckout } from "./isolated-run-B_lWBi3V.js";
import { l as readLocalPolicy, t as compile } from "./compile-D6x8Mw9t.js";
import { t as UserError } from "./errors-0LEbIyXW.js";
import { r as findProjectRoot } from "./locate-BSznPkjb.js";
import { t as locatePlaybook } from "./locate-playbook-CBg7gOZ1.js";
// src/features/history/local-runs.ts
/** The latest run of a playbook, or of any: in place or isolated, under any key. */
async function findStoredRun(root, playbook) {
	const checkout = await findCheckout(root);
	const places = [...foldersOf(path.join(root, JOURNALS), playbook && runName({ name: playbook })).map((folder) => ({
		root,
		folder,
		isolated: false
	})), ...(checkout ? foldersOf(await isolatedRunsFolder(checkout.git), playbook && nameSlug(playbook)) : []).map((folder) => ({
		root,
		folder,
		isolated: true
	}))];
	const changedAt = ({ folder }) => fs.statSync(path.join(folder, JOURNAL_FILE)).mtimeMs;
	const found = places.sort((a, b) => changedAt(b) - changedAt(a)).find((stored) => {
		const { request, source } = fold(eventsOf(stored));
		return request && request.playbook === (playbook ?? request.playbook) && (!stored.isolated || source?.project === checkout?.project);
	});
	if (found) return found;
	if (playbook === void 0) throw new UserError(`Nothing has been run in ${root} yet. Start with: baton run`);
	throw new UserError(`The playbook ${playbook} has not been run here yet. Start it with: baton run ${playbook}`);
}
/** The run as it stands. One that has no ending, and no process, was killed. */
function readStoredRun(stored) {
	const isLive = lockHolder(stored.folder) !== void 0;
	const events = eventsOf(stored);
	const run = runOf(stored, events);
	if (!run.state.ending && !isLive) run.record({
		type: "run-ended",
		status: "cancelled",
		reason: "It was killed. Run again to resume."
	});
	return {
		run,
		events
	};
}
/** Adds to the journal of a run that is not running. `change` records its events on the run. */
function amendStoredRun(stored, change) {
	return withLock(stored.folder, async () => {
		const run = runOf(stored, eventsOf(stored));
		const added = [];
		run.listen((event) => added.push(event));
		change(run);
		if (stored.isolated) await new IsolatedRunStore(stored.folder).append(added);
		else {
			const journal = openJournal(path.join(stored.folder, JOURNAL_FILE));
			for (const event of added) journal.append(event);
			journal.close();
		}
		return run;
	});
}
function runOf({ root }, events) {
	const request = events.findLast((event) => event.type === "run-started") ?? {
		playbook: "default",
		vars: {}
	};
	const { policy } = events.findLast((event) => event.type === "source-set") ?? readLocalPolicy(root);
	return new Run(compile(root, request, policy, "preview").playbook, events);
}
/** The journal that the last `--fresh` put aside. */
function previousJournal({ folder }) {
	const name = fs.readdirSync(folder).filter((each) => /^journal\.\d+\.jsonl$/.test(each)).sort().at(-1);
	if (name) return path.join(folder, name);
	throw new UserError("There is no earlier run to compare with. Name a journal, or start another run with --fresh.");
}
function eventsOf({ folder }) {
	return readJournal(path.join(folder, JOURNAL_FILE));
}
function foldersOf(parent, name) {
	return (fs.existsSync(parent) ? fs.readdirSync(parent) : []).filter((each) => name === void 0 || each === name || each.startsWith(`${name}--`)).map((each) => path.join(parent, each)).filter((folder) => fs.existsSync(path.join(folder, JOURNAL_FILE)));
}
// src/entry/cli/read-run.ts
/** The run that `--journal` names, or else the latest local run. */
async function readRun(options) {
	if (options.journal === void 0) return readStoredRun(await findLatestRun(options));
	const events = (await import("./downloaded-journal-CsxbBX8W.js")).readDownloaded(options.journal);
	return {
		run: runOf({ root: findProjectRoot(path.resolve(options.dir)) }, events),
		events
	};
}
function findLatestRun(options) {
	if (options.playbook === void 0 && options.spec === void 0) return findStoredRun(findProjectRoot(path.resolve(options.dir)));
	const { root, name } = locatePlaybook(options);
	return findStoredRun(root, name);
}
export { previousJournal as i, readRun as n, amendStoredRun as r, findLatestRun as t };
