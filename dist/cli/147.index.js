export const id = 147;
export const ids = [147];
export const modules = {

/***/ 8147:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runIsolated: () => (/* binding */ runIsolated)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(542);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./build/src/compile/compile.js + 2 modules
var compile = __webpack_require__(5077);
// EXTERNAL MODULE: ./build/src/errors.js
var errors = __webpack_require__(7406);
// EXTERNAL MODULE: ./build/src/execute/engine.js + 4 modules
var engine = __webpack_require__(1319);
// EXTERNAL MODULE: ./build/src/journal/lock.js
var lock = __webpack_require__(5090);
// EXTERNAL MODULE: ./build/src/rounds/checkpoint.js
var rounds_checkpoint = __webpack_require__(5469);
// EXTERNAL MODULE: ./build/src/files.js
var files = __webpack_require__(9198);
// EXTERNAL MODULE: ./build/src/journal/format.js
var format = __webpack_require__(2686);
// EXTERNAL MODULE: ./build/src/workspace/bundle.js
var workspace_bundle = __webpack_require__(5659);
// EXTERNAL MODULE: ./build/src/workspace/objects.js
var objects = __webpack_require__(1847);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(2857);
// EXTERNAL MODULE: ./build/src/journal/events.js
var journal_events = __webpack_require__(7000);
;// CONCATENATED MODULE: ./build/src/rounds/result.js



const RESULT_FILE = 'result.json';
/** One turn of one task with the tree that it left, or events that are no turn and leave none. */
const entry = schemas/* object */.Ikc({
    events: schemas/* array */.YOg(journal_events/* workEvent */.wl),
    turn: schemas/* object */.Ikc({ lane: schemas/* int */.Whr().nonnegative(), snapshot: journal_events/* snapshot */.P9, leftBehind: schemas/* array */.YOg(schemas/* string */.YjP()) }).optional(),
});
const jobEnd = schemas/* object */.Ikc({
    how: schemas/* enum */.k5n(['finished', 'interrupted', 'misconfigured']),
    message: schemas/* string */.YjP().optional(),
});
/** A job uploads its entries in parts, as it goes. Parts may overlap, so that trying an upload again is harmless. */
const resultPart = schemas/* object */.Ikc({
    format: schemas/* literal */.euz(format/* FORMAT */.uB),
    round: schemas/* int */.Whr(),
    nonce: schemas/* string */.YjP(),
    job: schemas/* string */.YjP(),
    /** How many of the job's entries come before these. */
    from: schemas/* int */.Whr().nonnegative(),
    entries: schemas/* array */.YOg(entry),
    /** On the last part. */
    end: jobEnd.optional(),
});
/** A part's name goes on with `<attempt>-<part>`. No job of an earlier round can know the nonce. */
function resultPrefix({ nonce }, job) {
    return `baton-result-${job}-${nonce}-`;
}
/** Whether a turn's work goes into the run's tree. Otherwise it stays in the journal, as a patch. */
function isKept({ events }) {
    const last = events.at(-1);
    return (last?.type === 'task-passed' || (last?.type === 'task-waiting' && last.for !== 'reset' && last.for !== 'budget'));
}

// EXTERNAL MODULE: ./build/src/rounds/site.js
var rounds_site = __webpack_require__(4820);
;// CONCATENATED MODULE: ./build/src/rounds/outbox.js










/** GitHub allows a job 500 artifacts. The rest are for the last part, and for the user's own steps. */
const MOST_EARLY_UPLOADS = 450;
/** A work job's results on their way out. They are on disk until sent, so the post step can send what is left. */
class Outbox {
    #site;
    #progress;
    #entries;
    #oneAtATime = (0,p_limit/* default */.A)(1);
    constructor(site, progress, entries) {
        this.#site = site;
        this.#progress = progress;
        this.#entries = entries;
    }
    static create(site, { round, nonce }, job, base) {
        const outbox = new Outbox(site, { round, nonce, job, base, entriesSent: 0, uploads: 0, ended: false }, []);
        external_node_fs_.writeFileSync(entriesFile(site), '');
        outbox.#save();
        return outbox;
    }
    /** The outbox that a killed process left unfinished in the site's scratch folder, if any. */
    static recover(site) {
        if (!external_node_fs_.existsSync(progressFile(site)))
            return undefined;
        const progress = JSON.parse(external_node_fs_.readFileSync(progressFile(site), 'utf8'));
        const lines = external_node_fs_.readFileSync(entriesFile(site), 'utf8').split('\n');
        const entries = lines.flatMap((line) => entry.safeParse((0,format/* parseJson */.qF)(line)).data ?? []);
        return progress.ended ? undefined : new Outbox(site, progress, entries);
    }
    get uploads() {
        return this.#progress.uploads;
    }
    add(added) {
        external_node_fs_.appendFileSync(entriesFile(this.#site), `${JSON.stringify(added)}\n`);
        this.#entries.push(added);
    }
    /** Sends what is waiting, if anything is. */
    flush() {
        return this.#oneAtATime(async () => {
            const { entriesSent, uploads, ended } = this.#progress;
            if (!ended && entriesSent < this.#entries.length && uploads < MOST_EARLY_UPLOADS)
                await this.#send();
        });
    }
    close(end) {
        return this.#oneAtATime(() => this.#send(end));
    }
    async #send(end) {
        const { git, store, scratch } = this.#site;
        const progress = this.#progress;
        const { round, nonce, job, base, lastTip, entriesSent: from } = progress;
        const known = lastTip ? [...base, lastTip] : base;
        const part = { format: format/* FORMAT */.uB, round, nonce, job, from, entries: this.#entries.slice(from), end };
        // Only trees are sent. Whatever commits a task made, and whatever they once held, stay behind.
        const trees = part.entries.flatMap(({ turn }) => (turn ? [turn.snapshot.files, turn.snapshot.carried] : []));
        const tip = await (0,objects/* commit */.cd)(git, { tree: await (0,objects/* treeOfTrees */.l4)(git, trees), parents: known });
        progress.uploads += 1;
        this.#save();
        await (0,rounds_site/* withFolder */.Z)(scratch, async (folder) => {
            external_node_fs_.writeFileSync(external_node_path_.join(folder, RESULT_FILE), JSON.stringify(part));
            await (0,workspace_bundle/* writeBundle */.Mf)(git, external_node_path_.join(folder, rounds_checkpoint/* BUNDLE_FILE */.Ij), { result: tip }, known);
            await store.upload(`${resultPrefix(progress, job)}${store.attempt}-${progress.uploads}`, folder, true);
        });
        progress.lastTip = tip;
        progress.entriesSent = from + part.entries.length;
        progress.ended = end !== undefined;
        this.#save();
    }
    #save() {
        (0,files/* replaceFile */.f)(progressFile(this.#site), JSON.stringify(this.#progress));
    }
}
function progressFile({ scratch }) {
    return external_node_path_.join(scratch, 'outbox.json');
}
function entriesFile({ scratch }) {
    return external_node_path_.join(scratch, 'outbox.jsonl');
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/src/journal/fold.js + 1 modules
var fold = __webpack_require__(146);
// EXTERNAL MODULE: ./build/src/schedule/agenda.js
var agenda = __webpack_require__(5015);
// EXTERNAL MODULE: ./build/src/text.js
var src_text = __webpack_require__(706);
// EXTERNAL MODULE: ./build/src/schedule/budget.js
var budget = __webpack_require__(9162);
// EXTERNAL MODULE: ./build/src/schedule/step.js
var schedule_step = __webpack_require__(7869);
;// CONCATENATED MODULE: ./build/src/schedule/estimate.js

const UNMEASURED_SCRIPT_MS = 1_500;
const BUILD_TOOL = /(?:^|[;&|(]) *(?:npm|pnpm|yarn|make|cargo|go (?:test|build)|mvn|(?:\.\/)?gradlew?|dotnet|docker|pytest|tox|bazel|ffmpeg) /m;
/** Guesses how long a task's turn takes: as long as it, or tasks from its template, took before. */
function estimator(run) {
    const kindOf = (task) => task.template ?? task.id;
    const measured = new Map();
    for (const task of run.graph.tasks) {
        const { ms, attempts, bodyAt } = run.stateOf(task.id);
        if (bodyAt === 0)
            continue;
        const total = measured.get(kindOf(task)) ?? { ms: 0, attempts: 0 };
        measured.set(kindOf(task), { ms: total.ms + ms, attempts: total.attempts + attempts.length });
    }
    // A job hands back the tasks that it was packed with when the first takes long. They are likely to be as long.
    const handedBack = new Map();
    for (const { lanes } of run.state.rounds.flatMap(({ jobs }) => jobs)) {
        const longest = lanes.flat().reduce((most, id) => Math.max(most, run.stateOf(id).ms), UNMEASURED_SCRIPT_MS);
        for (const id of lanes.slice(1).flat())
            handedBack.set(id, longest);
    }
    return (task) => {
        const total = measured.get(kindOf(task));
        if (total)
            return total.ms / total.attempts;
        return (0,schedule_step/* usesAgent */.wc)(task) || looksSlow(task)
            ? Number.POSITIVE_INFINITY
            : (handedBack.get(task.id) ?? UNMEASURED_SCRIPT_MS);
    };
}
function looksSlow({ body, checks }) {
    return [body.kind === 'shell' ? body.script : '', ...checks.map(({ cmd }) => cmd)].some((text) => BUILD_TOOL.test(text));
}

// EXTERNAL MODULE: ./build/src/schedule/ready.js
var ready = __webpack_require__(1396);
// EXTERNAL MODULE: ./build/src/schedule/score.js
var schedule_score = __webpack_require__(3333);
;// CONCATENATED MODULE: ./build/src/schedule/jobs.js






/** GitHub's limit on a matrix. Whether it also bounds a whole workflow run is not documented, so it is taken to. */
const MOST_JOBS = 256;
/** Left for the rounds after a wide one. */
const RESERVED_JOBS = 32;
/** A job is billed by the minute, and starting it takes part of the first. */
const QUICK_MS = 45_000;
/** Tasks that were packed as quick, and are not, go back to be shared out by what has been measured. */
const PACKED_JOB_MS = 3 * 60_000;
/** Shares out the agenda among the jobs of one round. `used` counts the jobs that the workflow run has had. */
function jobsFor(run, agenda, used) {
    const perJob = run.request.perJob ?? 'auto';
    if (agenda.do === 'gate')
        return nameJobs(run, [{ gate: true }]);
    if (agenda.do === 'repair') {
        // Scripts go first and by themselves, so that what they change is not mistaken for an agent's doing.
        const scripts = agenda.tasks.filter((task) => !(0,schedule_step/* usesAgent */.wc)(task));
        const tasks = (scripts.length > 0 ? scripts : agenda.tasks).slice(0, perJob === 'task' ? 1 : undefined);
        return nameJobs(run, [{ lanes: tasks.map((task) => [task]) }]);
    }
    const { join } = agenda;
    const room = Math.max(1, MOST_JOBS - RESERVED_JOBS - used);
    const contested = agenda.tasks.filter((task) => candidatesOf(run, task) > 1);
    if (contested.length > 0 && join.length > 0)
        return nameJobs(run, [{ join }]);
    // Each candidate costs a call, so the budget decides how many there are.
    const rivals = (0,budget/* affordable */.d3)(run, contested.flatMap((task) => Array.from({ length: candidatesOf(run, task) }, (_, index) => ({ ...task, candidate: index + 1 })))).slice(0, room);
    if (rivals.length > 0)
        return nameJobs(run, rivals.map((task) => ({ lanes: [[task]], candidate: task.candidate })));
    const tasks = perJob === 'wave' ? agenda.tasks : (0,budget/* affordable */.d3)(run, agenda.tasks);
    const lanes = tasks.map((task) => (perJob === 'auto' ? chainFrom(run, task) : [task]));
    const groups = squeeze(group(run, lanes, perJob), room);
    // A round of its own costs two jobs and their start-up, so a join that is quick is done by each job instead.
    const joinMs = join
        .flatMap(({ id }) => run.stateOf(id).evidence?.checks ?? [])
        .reduce((total, { ms }) => total + ms, 0);
    const isShared = join.length === 0 || (perJob === 'auto' && joinMs * groups.length <= 2 * QUICK_MS);
    if (groups.length > 1)
        return nameJobs(run, isShared ? groups.map((each) => ({ join, lanes: each })) : [{ join }]);
    // A lone job sees all there is, so it can do the join before its tasks and the gate after them.
    return nameJobs(run, [{ join, lanes, gate: lanes.length === 0 || !mayUseAgent(run) }]);
}
function takesAnotherLane({ request }, elapsedMs) {
    return request.perJob !== 'auto' || elapsedMs <= PACKED_JOB_MS;
}
/** Whether a job that takes turns might run an agent, in its tasks or in those that they spawn. */
function mayUseAgent(run) {
    const templates = run.request.stub ? [] : [...run.playbook.templates.values()];
    return run.graph.tasks.some(schedule_step/* usesAgent */.wc) || templates.some((template) => (0,schedule_step/* usesAgent */.wc)(template.task));
}
/** A name is never used twice in a run, so it also finds the job on GitHub. */
function nameJobs(run, drafts) {
    return drafts.map(({ hooks = [], join = [], lanes = [], gate = false, candidate }, index) => {
        const [first, ...rest] = lanes.flat();
        const errand = hooks[0] ?? (join.length > 0 ? 'join' : 'last-gate');
        const label = (0,src_text/* slug */.yR)(first?.id ?? errand, 40) + (rest.length > 0 ? `+${rest.length}` : '');
        const ids = (tasks) => tasks.map((task) => task.id);
        return {
            name: `${run.state.lastRound + 1}.${index + 1}-${label}`,
            hooks,
            join: ids(join),
            lanes: lanes.map(ids),
            gate,
            candidate,
        };
    });
}
/** A turn that only concludes needs one job. */
function candidatesOf(run, { id, score }) {
    return score && !(0,schedule_score/* whyStop */.h_)(score, run.stateOf(id)) ? score.candidates : 1;
}
/** The task, and what follows it for as long as each step makes just one other task ready. */
function chainFrom(run, first) {
    const { graph } = run;
    const chain = new Set([first]);
    const follows = (task) => !chain.has(task) &&
        candidatesOf(run, task) === 1 &&
        (0,ready/* wantsTurn */.LQ)(run, task) &&
        (0,ready/* prerequisitesOf */.Fw)(run, task).every((other) => chain.has(other) || run.isDone(other));
    for (const last of chain) {
        const dependents = graph.dependentsOf(last).flatMap((dependent) => graph.familyOf(dependent));
        const [next, ...rivals] = new Set([...dependents, ...graph.lineageOf(last).slice(1, 2)].filter(follows));
        if (next && rivals.length === 0)
            chain.add(next);
    }
    return [...chain];
}
function group(run, lanes, perJob) {
    if (perJob === 'task')
        return lanes.map((lane) => [lane]);
    if (perJob === 'wave')
        return [lanes];
    const estimate = estimator(run);
    const groups = [];
    let open;
    for (const lane of lanes) {
        const ms = lane.reduce((total, task) => total + estimate(task), 0);
        if (ms > QUICK_MS) {
            groups.push([lane]);
            continue;
        }
        if (!open || open.ms + ms > QUICK_MS) {
            open = { lanes: [], ms: 0 };
            groups.push(open.lanes);
        }
        open.lanes.push(lane);
        open.ms += ms;
    }
    return groups;
}
/** Deals groups out evenly, when there are more of them than there may be jobs. */
function squeeze(groups, most) {
    const jobs = groups.slice(0, most).map(() => []);
    for (const [index, lanes] of groups.entries())
        jobs[index % most]?.push(...lanes);
    return jobs;
}

// EXTERNAL MODULE: ./build/src/schedule/repair.js
var repair = __webpack_require__(5350);
// EXTERNAL MODULE: ./build/src/schedule/run.js + 1 modules
var schedule_run = __webpack_require__(8439);
// EXTERNAL MODULE: ./build/src/schedule/start.js
var start = __webpack_require__(7315);
// EXTERNAL MODULE: ./build/src/playbook/paths.js
var playbook_paths = __webpack_require__(7881);
// EXTERNAL MODULE: ./build/src/schedule/joins.js
var joins = __webpack_require__(7938);
// EXTERNAL MODULE: ./build/src/schedule/reads.js
var reads = __webpack_require__(294);
// EXTERNAL MODULE: ./build/src/schedule/reopen.js
var reopen = __webpack_require__(2014);
// EXTERNAL MODULE: ./build/src/schedule/review.js
var schedule_review = __webpack_require__(1235);
// EXTERNAL MODULE: ./build/src/schedule/select.js
var schedule_select = __webpack_require__(3055);
// EXTERNAL MODULE: ./build/src/report/commit.js
var commit = __webpack_require__(2835);
// EXTERNAL MODULE: ./build/src/workspace/branch.js
var workspace_branch = __webpack_require__(355);
// EXTERNAL MODULE: ./build/src/workspace/git.js
var workspace_git = __webpack_require__(8611);
;// CONCATENATED MODULE: ./build/src/workspace/merge.js


/**
 * Lays the change from `base` to `theirs` over `ours`. It uses no working tree, and no history but these three.
 * Where both sides changed a carried file, the later one stands, unless the file `matters`.
 */
async function mergeSnapshots(git, { base, ours, theirs }, matters) {
    const files = await mergeTrees(git, { base: base.files, ours: ours.files, theirs: theirs.files });
    const carried = await overlayTrees(git, { base: base.carried, ours: ours.carried, theirs: theirs.carried });
    const conflicts = [...('conflicts' in files ? files.conflicts : []), ...carried.overwritten.filter(matters)];
    if ('conflicts' in files || conflicts.length > 0)
        return { conflicts };
    return { merged: { files: files.merged, carried: carried.merged }, overwritten: carried.overwritten };
}
/** Merges commits, or trees, by the three of them alone. */
async function mergeRevisions(git, sides) {
    const [base = '', ours = '', theirs = ''] = (await git.run(['rev-parse', ...[sides.base, sides.ours, sides.theirs].map((side) => `${side}^{tree}`)])).split('\n');
    return mergeTrees(git, { base, ours, theirs });
}
/** Makes the commits from `from` to `tip` again on top of `onto`. */
async function rebase(git, from, tip, onto) {
    const rebased = { tip: onto, dropped: [] };
    const log = [
        'log',
        '--no-show-signature',
        '--reverse',
        '--first-parent',
        '-z',
        '--format=%H %ct %B',
        `${from}..${tip}`,
    ];
    for (const entry of await git.list(log)) {
        const [, original = '', seconds, message = ''] = /^(\w+) (\d+) (.*)$/s.exec(entry) ?? [];
        const result = await mergeRevisions(git, { base: `${original}^`, ours: rebased.tip, theirs: original });
        if ('conflicts' in result)
            rebased.dropped.push({ message, conflicts: result.conflicts });
        else if (result.merged !== (await (0,objects/* treeOf */.g7)(git, rebased.tip))) {
            rebased.tip = await (0,objects/* commit */.cd)(git, {
                tree: result.merged,
                parents: [rebased.tip],
                message: message.trim(),
                at: Number(seconds) * 1000,
            });
        }
    }
    return rebased;
}
function trivially({ base, ours, theirs }) {
    if (base === theirs || ours === theirs)
        return ours;
    return base === ours ? theirs : undefined;
}
async function mergeTrees(git, sides) {
    const trivial = trivially(sides);
    if (trivial)
        return { merged: trivial };
    const base = await (0,objects/* commit */.cd)(git, { tree: sides.base, parents: [] });
    const tips = await Promise.all([sides.ours, sides.theirs].map((tree) => (0,objects/* commit */.cd)(git, { tree, parents: [base] })));
    const args = [
        '-c',
        'merge.directoryRenames=false',
        'merge-tree',
        '--write-tree',
        '--name-only',
        '--no-messages',
        '-z',
    ];
    const { code, stdout, stderr } = await git.result([...args, ...tips]);
    const [tree, ...conflicts] = stdout.split('\0').filter(Boolean);
    if (tree === undefined)
        throw new workspace_git.GitError(`git merge-tree failed: ${stderr}`);
    // A file that is in a folder's way is reported under a name that git made up for it.
    return code === 0 ? { merged: tree } : { conflicts: conflicts.map((path) => path.replace(/~[0-9a-f]{40,}$/, '')) };
}
async function overlayTrees(git, sides) {
    const trivial = trivially(sides);
    if (trivial)
        return { merged: trivial, overwritten: [] };
    const ours = await (0,objects/* changesBetween */.iv)(git, sides.base, sides.ours);
    const theirs = [...(await (0,objects/* changesBetween */.iv)(git, sides.base, sides.theirs))];
    const overwritten = theirs.filter(([path, entry]) => (ours.get(path) ?? entry) !== entry).map(([path]) => path);
    return {
        merged: await (0,objects/* withEntries */.bA)(git, sides.ours, theirs.map(([path, entry]) => `${entry}\t${path}`)),
        overwritten,
    };
}

// EXTERNAL MODULE: ./build/src/rounds/source.js
var rounds_source = __webpack_require__(2394);
;// CONCATENATED MODULE: ./build/src/rounds/history.js








/**
 * Brings a run's work up to date with commits that people have put on its branch, and with a new source commit.
 * With `adopts`, what Baton itself put on the branch counts too: that is how work outlives a lost journal.
 */
async function catchUp(git, run, source, branch, adopts = false) {
    const old = run.state.source?.commit ?? source.commit;
    const before = run.state.head?.commit ?? source.commit;
    const history = new History(git, before, [old, ...run.state.anchors]);
    const { tip, merged } = branch;
    if (tip && tip !== merged && !run.state.heads.has(tip))
        await history.takeIn(tip, (0,rounds_source/* runBranch */.KZ)(run.playbook, source), adopts);
    if (source.commit !== old) {
        const own = merged && history.head === before ? await git.run(['rev-list', before, '--not', old]) : '';
        await history.moveOnto(source.commit, old, merged && own.includes(merged) ? merged : undefined);
    }
    const snapshot = await (0,objects/* snapshotOf */.eY)(git, history.head);
    snapshot.carried = run.state.head?.snapshot.carried ?? snapshot.carried;
    const { commit: sourceCommit, project, base, isDefault, policy } = source;
    run.record({
        type: 'source-set',
        commit: sourceCommit,
        project,
        branch: (0,rounds_source/* runBranch */.KZ)(run.playbook, source),
        base,
        isDefault,
        policy,
    });
    if (history.head !== before)
        run.record({ type: 'history-merged', anchors: history.anchors.filter((anchor) => anchor !== sourceCommit) });
    if (history.head !== run.state.head?.commit)
        run.record({ type: 'head-moved', commit: history.head, snapshot });
    return { snapshot, changed: [...history.changed], conflicts: history.conflicts };
}
const MOST_SEARCHED = 20;
class History {
    head;
    /** The commits of the repository that `head` stands on. */
    anchors;
    changed = new Set();
    conflicts = new Map();
    #git;
    constructor(git, head, anchors) {
        this.#git = git;
        this.head = head;
        this.anchors = anchors;
    }
    /** A branch that holds only an earlier run's commits is left to be replaced. */
    async takeIn(tip, branch, adopts) {
        const git = this.#git;
        await (0,workspace_branch/* fetchCommit */.iH)(git, tip);
        const base = await (0,workspace_branch/* mergeBase */.wu)(git, this.head, tip, [tip, ...this.anchors]);
        if (!base)
            throw new errors/* UserError */.yo(`${branch} shares no history with the run's source, and Baton will not overwrite it. Rename or delete that branch.`);
        // An amended commit keeps its author, and a rebased one its message, but neither keeps its committer.
        const committers = await git.list([
            'log',
            '-z',
            '--no-show-signature',
            '--format=%ce',
            tip,
            '--not',
            base,
            ...this.anchors,
        ]);
        if (committers.length === 0 || (!adopts && committers.every((email) => email === workspace_git.COMMITTER.email)))
            return;
        const wayOut = `Revert the change on ${branch}, or delete that branch after saving it elsewhere, and run again.`;
        await this.#merge(base, tip, `Merge the commits on ${branch}`, (files) => `Commits on ${branch} conflict with work that is not there yet, in ${files}. ${wayOut}`);
    }
    /** `absorbed` is a commit of the run's whose work the new source already has, however it was merged. */
    async moveOnto(source, old, absorbed) {
        const git = this.#git;
        const whole = await mergeRevisions(git, { base: absorbed ?? old, ours: this.head, theirs: source });
        const isAllThere = 'merged' in whole
            ? whole.merged === (await (0,objects/* treeOf */.g7)(git, source))
            : await this.#wasMergedBefore(source, old, whole.conflicts);
        if (!isAllThere && !absorbed && this.anchors.length > 1) {
            const base = (await (0,workspace_branch/* mergeBase */.wu)(git, this.head, source, [source, ...this.anchors])) ?? old;
            const describe = (files) => `The source branch conflicts with the run's branch, in ${files}. Merge it into the run's branch, and run again.`;
            return base === source ? undefined : this.#merge(base, source, 'Merge the source branch', describe);
        }
        const { tip, dropped } = isAllThere
            ? { tip: source, dropped: [] }
            : await rebase(git, absorbed ?? old, this.head, source);
        for (const { message, conflicts } of dropped) {
            const task = (0,commit/* taskOfCommit */.Sy)(message);
            if (task === undefined)
                throw new errors/* UserError */.yo(`The run's work conflicts with the commits made since it started, in ${(0,src_text/* listSome */.XT)(conflicts)}. Start over with "fresh".`);
            this.conflicts.set(task, [...(this.conflicts.get(task) ?? []), ...conflicts]);
        }
        await this.#moveTo(tip, [source]);
    }
    /** The work may have been merged or squashed into the source, and then edited there. */
    async #wasMergedBefore(source, old, files) {
        const git = this.#git;
        await (0,workspace_branch/* mergeBase */.wu)(git, source, old);
        const commits = await git.run([
            '--literal-pathspecs',
            'rev-list',
            '--first-parent',
            '--reverse',
            source,
            '--not',
            old,
            '--',
            ...files.slice(0, 100),
        ]);
        for (const theirs of commits.split('\n').filter(Boolean).slice(0, MOST_SEARCHED)) {
            const result = await mergeRevisions(git, { base: old, ours: this.head, theirs });
            if ('merged' in result && result.merged === (await (0,objects/* treeOf */.g7)(git, theirs)))
                return true;
        }
        return false;
    }
    async #merge(base, other, message, describe) {
        const result = await mergeRevisions(this.#git, { base, ours: this.head, theirs: other });
        if ('conflicts' in result)
            throw new errors/* UserError */.yo(describe((0,src_text/* listSome */.XT)(result.conflicts)));
        const tip = base === this.head
            ? other
            : await (0,objects/* commit */.cd)(this.#git, { tree: result.merged, parents: [this.head, other], message, at: Date.now() });
        await this.#moveTo(tip, [...this.anchors, other]);
    }
    async #moveTo(head, anchors) {
        for (const file of (await (0,objects/* changesBetween */.iv)(this.#git, this.head, head)).keys())
            this.changed.add(file);
        this.head = head;
        this.anchors = anchors;
    }
}

;// CONCATENATED MODULE: ./build/src/rounds/begin.js













const RECOVERED = 'The journal of the earlier run has expired or is missing. Work on the branch was kept, and is passed where its checks hold; a task with nothing to check runs again.';
async function begin(git, run, { source, request, retry, review, lost }, branch) {
    const drift = await catchUp(git, run, source, branch, lost !== undefined);
    const paths = new Set(await (0,objects/* pathsIn */.Mr)(git, drift.snapshot));
    const exists = (output) => {
        const inRepository = external_node_path_.posix.join(source.project, output);
        // What lies outside the repository does not travel, so no job can be expected to have it.
        if (external_node_path_.isAbsolute(output) || inRepository.startsWith('../') || output.includes('{{'))
            return true;
        return (0,playbook_paths/* isGlob */.fg)(output) ? [...paths].some((each) => (0,playbook_paths/* covers */.hU)(inRepository, each)) : paths.has(inRepository);
    };
    const notes = [];
    const only = review ? [] : retry === undefined ? undefined : orNote(notes, () => (0,schedule_select/* findTasks */.Uz)(run.graph, retry));
    (0,start/* start */.ni)(run, request, { exists, hasNewInputs: (task) => (0,reads/* readsAny */.m)(task, source.project, drift.changed) }, only);
    absorb(run, drift);
    if (lost) {
        run.record({ type: 'recovered', spent: lost, agents: mayUseAgent(run) });
        notes.push(RECOVERED);
    }
    if (review)
        orNote(notes, () => (0,schedule_review/* recordLateReview */._)(run, review));
    for (const note of notes)
        run.record({ type: 'noted', note });
}
/** Has work that other people's commits displaced done again, and the rest checked again. */
function absorb(run, { changed, conflicts }) {
    const displaced = [...conflicts].flatMap(([id, files]) => {
        const task = run.graph.byId.get(id);
        const detail = `Merge conflict between ${id} and new commits on the source branch, in ${(0,src_text/* listSome */.XT)(files, 20)}. Do the work again, on the files as they are now.`;
        return task ? [{ task, cause: 'conflict', detail, force: true, spent: 0 }] : [];
    });
    for (const event of (0,reopen/* reopen */.Ck)(run, displaced))
        run.record(event);
    const unchecked = changed.length > 0 ? (0,joins/* looseEnds */.L8)(run).filter((task) => task.final) : [];
    for (const event of (0,joins/* join */.fj)(run, new Map(unchecked.map((task) => [task, []]))))
        run.record(event);
}
/** A slip in a comment must not fail the workflow unseen. It goes in the report. */
function orNote(notes, action) {
    try {
        return action();
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
        notes.push(error.message);
        return [];
    }
}

// EXTERNAL MODULE: ./build/src/collections.js
var collections = __webpack_require__(4992);
;// CONCATENATED MODULE: ./build/src/rounds/candidates.js


/**
 * Of the jobs that each tried the same wave, keeps the one with the best score. Of the others, only what they spent and
 * what they tried goes into the journal.
 */
function chooseCandidates(run, results) {
    const rivals = results.filter(({ job }) => job.candidate !== undefined);
    const losers = [...(0,collections/* groupBy */.$z)(rivals, ({ job }) => job.lanes[0]?.[0] ?? '')].flatMap(([id, group]) => {
        const { score } = run.graph.get(id);
        const best = group.reduce((leader, result) => {
            const value = gainOf(result);
            const isBetter = score && value !== undefined ? (0,schedule_score/* improves */.Kw)(score, value, gainOf(leader)) : leader.entries.length === 0;
            return isBetter ? result : leader;
        });
        return group.filter((result) => result !== best);
    });
    const passedOver = losers.flatMap(eventsOf).flatMap((event) => {
        if (event.type === 'agent-called')
            return [{ ...event, role: 'candidate' }];
        return event.type === 'scored' && event.wave !== undefined ? [{ ...event, type: 'outscored', kept: false }] : [];
    });
    return { chosen: results.filter((result) => !losers.includes(result)), passedOver };
}
function eventsOf({ entries }) {
    return entries.flatMap(({ events }) => events);
}
function gainOf(result) {
    return eventsOf(result).flatMap((event) => event.type === 'scored' && event.wave !== undefined && event.kept ? (event.value ?? []) : [])[0];
}

// EXTERNAL MODULE: ./build/src/rounds/store.js
var rounds_store = __webpack_require__(2670);
;// CONCATENATED MODULE: ./build/src/rounds/collect.js









async function collect(site, round, job, listing, mostMib) {
    const entries = [];
    for (const artifact of partsOf(round, job, listing)) {
        try {
            const part = await readPart(site, artifact, mostMib);
            if (part.round !== round.round || part.nonce !== round.nonce)
                throw new rounds_store/* BadArtifact */.E('it is from another round');
            if (part.job !== job.name)
                throw new rounds_store/* BadArtifact */.E('it is from another job');
            if (part.from > entries.length)
                throw new rounds_store/* BadArtifact */.E('the part before it is missing');
            entries.push(...part.entries.slice(entries.length - part.from));
            if (part.end)
                return { job, entries, end: part.end };
        }
        catch (error) {
            if (!(error instanceof rounds_store/* BadArtifact */.E))
                throw error;
            return { job, entries, refusal: error.message };
        }
    }
    return { job, entries };
}
/** A job that was run again starts from the checkpoint, so only its latest attempt counts. */
function partsOf(round, job, listing) {
    const prefix = resultPrefix(round, job.name);
    const parts = listing.flatMap((artifact) => {
        const numbers = artifact.name.startsWith(prefix)
            ? /^(\d+)-(\d+)(?:\.\d+)?$/.exec(artifact.name.slice(prefix.length))
            : null;
        return numbers ? { artifact, attempt: Number(numbers[1]), part: Number(numbers[2]) } : [];
    });
    const latest = Math.max(...parts.map(({ attempt }) => attempt));
    return parts
        .filter(({ attempt }) => attempt === latest)
        .sort((a, b) => a.part - b.part)
        .map(({ artifact }) => artifact);
}
async function readPart({ git, store, scratch }, artifact, mostMib) {
    if (artifact.bytes > mostMib * rounds_store/* MIB */.D6) {
        throw new rounds_store/* BadArtifact */.E(`it is larger than ${mostMib} MiB (limits.result-mib in .github/baton.yml)`);
    }
    return (0,rounds_site/* withFolder */.Z)(scratch, async (folder) => {
        await store.download(artifact, folder, mostMib * rounds_store/* MIB */.D6);
        const [result, bundle] = [external_node_path_.join(folder, RESULT_FILE), external_node_path_.join(folder, rounds_checkpoint/* BUNDLE_FILE */.Ij)];
        if (!external_node_fs_.existsSync(result) || !external_node_fs_.existsSync(bundle))
            throw new rounds_store/* BadArtifact */.E('a file of it is missing');
        const { data: part } = resultPart.safeParse((0,format/* parseJson */.qF)(external_node_fs_.readFileSync(result, 'utf8')));
        if (!part)
            throw new rounds_store/* BadArtifact */.E(`its ${RESULT_FILE} is corrupt, or holds what no job may report`);
        try {
            await (0,workspace_bundle/* readBundle */.Bo)(git, bundle);
        }
        catch (error) {
            throw error instanceof workspace_git.GitError ? new rounds_store/* BadArtifact */.E(`its bundle is corrupt (${error.message})`) : error;
        }
        const trees = part.entries.flatMap(({ turn }) => (turn ? [turn.snapshot.files, turn.snapshot.carried] : []));
        if (!(await (0,workspace_bundle/* hasTrees */.S4)(git, trees)))
            throw new rounds_store/* BadArtifact */.E('it names work that its bundle does not hold');
        return part;
    });
}

// EXTERNAL MODULE: ./build/src/guard/rules.js
var rules = __webpack_require__(4896);
// EXTERNAL MODULE: ./build/src/guard/baseline.js
var baseline = __webpack_require__(4176);
;// CONCATENATED MODULE: ./build/src/rounds/trespass.js






/** The plan's own test of protected paths. A job where an agent ran cannot be trusted to have made it. */
class Trespass {
    #git;
    #run;
    /** Patterns with the places that links in the source commit lead to, which takes a walk of its checkout. */
    #followed = new Map();
    constructor(git, run) {
        this.#git = git;
        this.#run = run;
    }
    /** What is wrong with a turn's change, if anything. A script may change these paths, but only in a job with no agent. */
    async of(task, { before, after }, isAgentsJob) {
        const run = this.#run;
        if (!isAgentsJob && !(0,rules/* isGuarded */.JN)(run, task))
            return undefined;
        const { project, policy } = (0,rounds_checkpoint/* positionOf */.df)(run.state).source;
        const patterns = [...(0,rules/* protectedPatterns */.Qm)(run, project, policy.protect), ...(0,rules/* ownPatterns */.YF)(run, task, project)];
        const followed = this.#followed.get(patterns.join()) ?? (0,baseline/* takeBaseline */.F_)(this.#git.top, patterns).patterns;
        this.#followed.set(patterns.join(), followed);
        const protection = new rules/* Protection */.Wv(followed, (0,rules/* exemptions */.xm)(run, task, project));
        const changed = [...(await (0,objects/* pathsChanged */.NG)(this.#git, before, after))];
        const files = changed.filter((file) => external_node_path_.posix.basename(file) !== objects/* EMPTY_FOLDER */.ZZ && protection.forbids(file));
        return files.length > 0
            ? `Its result changes protected files in a job where an agent ran: ${(0,src_text/* listSome */.XT)(files)}.`
            : undefined;
    }
}

;// CONCATENATED MODULE: ./build/src/rounds/land.js











const MERGED_PATCH_LIMIT = 32_000;
/** Work that is not merged lives on only as its patch. */
const UNMERGED_PATCH_LIMIT = 4_000_000;
const FEEDBACK_PATCH_LIMIT = 20_000;
const MOST_CONFLICTS = 3;
/** Records the jobs' entries and merges their work, in the matrix's order, whatever order they finished in. */
class Landing {
    landed = [];
    #git;
    #run;
    #start;
    #trespass;
    #changed = new Map();
    constructor(git, run) {
        this.#git = git;
        this.#run = run;
        this.#trespass = new Trespass(git, run);
        this.#start = (0,rounds_checkpoint/* positionOf */.df)(run.state).head.snapshot;
    }
    async land({ job, entries }) {
        const run = this.#run;
        /** By lane, the task whose work could not land. What the lane did after it was built on that work. */
        const spoiledBy = new Map();
        const abandoned = new Set();
        const redo = new Map();
        const refused = [];
        const isGuardedId = (id) => run.graph.has(id) && (0,rules/* isGuarded */.JN)(run, run.graph.get(id));
        const isAgentsJob = job.lanes.flat().some(isGuardedId) ||
            entries.some(({ events }) => events.some((event) => event.type === 'agent-called'));
        let before = this.#start;
        for (const entry of entries) {
            const { turn, events } = entry;
            const [first] = events;
            if (!turn || first?.type !== 'turn-started') {
                for (const event of events)
                    if (event.type !== 'rechecked' || run.graph.has(event.task))
                        run.replay(event);
                continue;
            }
            const landing = { task: first.task, job: job.name, lane: turn.lane, before, after: turn.snapshot };
            if (isKept(entry))
                before = turn.snapshot;
            if (this.#spawnsTakenId(entry))
                abandoned.add(turn.lane);
            if (abandoned.has(turn.lane)) {
                if (run.graph.has(first.task))
                    await this.#receive(landing, false, turn.leftBehind);
                continue;
            }
            const { spent, wave } = run.stateOf(first.task);
            for (const event of events)
                run.replay(event);
            const culprit = spoiledBy.get(turn.lane);
            const task = run.graph.get(first.task);
            const trespass = isKept(entry) && !culprit && (await this.#trespass.of(task, landing, isAgentsJob));
            const clash = culprit
                ? `It built on the work of ${culprit}, which could not be merged.`
                : trespass || (isKept(entry) && (await this.#merge(landing, first.at)));
            const patch = await this.#receive(landing, isKept(entry) && !clash, turn.leftBehind);
            if (!clash)
                continue;
            spoiledBy.set(turn.lane, culprit ?? first.task);
            const detail = `${clash} Do the work again, on the files as they are now. What you had changed:\n\n${(0,src_text/* clip */.$Q)(patch, FEEDBACK_PATCH_LIMIT)}`;
            // An honest job undoes an agent's trespass itself, so this one has been tampered with.
            if (trespass && (0,rules/* isGuarded */.JN)(run, task))
                refused.push({ type: 'task-failed', task: task.id, reason: 'protected', message: trespass });
            // Otherwise the task did nothing wrong, so the attempt is given back.
            if (!redo.has(task.id))
                redo.set(task.id, { task, cause: 'conflict', detail, force: true, spent, wave, clash });
        }
        for (const event of [...this.#redo([...redo.values()]), ...refused])
            run.record(event);
    }
    /** Two jobs can each spawn the same id. The later turn is taken again, and then its spawn is refused as usual. */
    #spawnsTakenId({ events }) {
        const { graph, state } = this.#run;
        return events.some((event) => event.type === 'child-spawned' &&
            graph.has(event.child.id) &&
            state.spawned.get(event.child.id)?.parent !== event.task);
    }
    /** Returns a description of the conflict, if there is one. */
    async #merge(landing, at) {
        const run = this.#run;
        const { source, head } = (0,rounds_checkpoint/* positionOf */.df)(run.state);
        const task = run.graph.get(landing.task);
        const wanted = (0,rounds_source/* wantedPaths */.wG)(run, [task], source);
        const sides = { base: landing.before, ours: head.snapshot, theirs: landing.after };
        const matters = (path) => wanted.some((pattern) => (0,playbook_paths/* covers */.hU)(pattern, path));
        const result = await mergeSnapshots(this.#git, sides, matters);
        if ('conflicts' in result) {
            const rivals = (0,src_text/* listSome */.XT)(await this.#whoChanged(result.conflicts)) || 'another task';
            return `Merge conflict between ${task.id} and ${rivals}, in ${(0,src_text/* listSome */.XT)(result.conflicts, 20)}.`;
        }
        if (result.overwritten.length > 0) {
            const note = `${task.id} and a task beside it both wrote the ignored ${(0,src_text/* listSome */.XT)(result.overwritten)}, and only its version was kept. If that matters, list the path under outputs.`;
            run.record({ type: 'noted', note });
        }
        this.landed.push(landing);
        const snapshot = result.merged;
        if ((0,objects/* isSame */.Ft)(snapshot, head.snapshot))
            return undefined;
        const made = { tree: snapshot.files, parents: [head.commit], message: (0,commit/* commitMessage */.df)(run.playbook, task, at), at };
        const tip = snapshot.files === head.snapshot.files ? head.commit : await (0,objects/* commit */.cd)(this.#git, made);
        run.record({ type: 'head-moved', commit: tip, snapshot });
        return undefined;
    }
    async #whoChanged(paths) {
        const rivals = new Set();
        for (const other of this.landed) {
            const changed = this.#changed.get(other) ?? (await (0,objects/* pathsChanged */.NG)(this.#git, other.before, other.after));
            this.#changed.set(other, changed);
            if (paths.some((path) => changed.has(path)))
                rivals.add(other.task);
        }
        return [...rivals];
    }
    async #receive({ task, before, after }, merged, leftBehind) {
        const limit = merged ? MERGED_PATCH_LIMIT : UNMERGED_PATCH_LIMIT;
        const tracked = await (0,objects/* patchBetween */.NV)(this.#git, before.files, after.files, limit);
        const patch = tracked + (merged ? '' : await (0,objects/* patchBetween */.NV)(this.#git, before.carried, after.carried, limit));
        if (patch || leftBehind.length > 0)
            this.#run.record({ type: 'work-received', task, merged, patch, leftBehind });
        return patch;
    }
    #redo(clashes) {
        const failures = clashes
            .filter(({ task }) => this.#run.stateOf(task.id).conflicts >= MOST_CONFLICTS)
            .map(({ task, clash }) => ({ type: 'task-failed', task: task.id, reason: 'conflict', message: clash }));
        return [
            ...(0,reopen/* reopen */.Ck)(this.#run, clashes.map(({ clash: _, ...reopening }) => reopening)),
            ...failures,
        ];
    }
}

;// CONCATENATED MODULE: ./build/src/rounds/unseen.js




/** For each task whose checks last ran on another tree than the merged one, the tasks whose work it has not seen. */
function unseenWork(run, landed) {
    const { snapshot } = (0,rounds_checkpoint/* positionOf */.df)(run.state).head;
    const changes = landed.filter(({ before, after }) => !(0,objects/* isSame */.Ft)(before, after));
    const tasksOf = (turns) => [...new Set(turns.map((turn) => turn.task))];
    const unseen = new Map();
    if (changes.length === 0)
        return unseen;
    const everyone = tasksOf(changes);
    const inRound = new Set(tasksOf(landed));
    for (const task of (0,joins/* looseEnds */.L8)(run)) {
        if (task.final && !inRound.has(task.id))
            unseen.set(task, everyone);
    }
    for (const turns of (0,collections/* groupBy */.$z)(landed, ({ job, lane }) => `${job}/${lane}`).values()) {
        const last = turns.at(-1);
        if (!last || (0,objects/* isSame */.Ft)(last.after, snapshot))
            continue;
        const others = tasksOf(changes.filter(({ job, lane }) => job !== last.job || lane > last.lane));
        for (const id of tasksOf(turns).filter((each) => run.graph.has(each)))
            unseen.set(run.graph.get(id), others);
    }
    return unseen;
}

// EXTERNAL MODULE: ./build/src/schedule/gate.js
var gate = __webpack_require__(4084);
;// CONCATENATED MODULE: ./build/src/rounds/vet.js





/**
 * Plays a job's entries against the checkpoint that the job started from, and cuts them off at the first that an
 * honest job could not have reported. Check results cannot be proved this way; the last gate is there for those.
 */
function vet(playbook, checkpoint, collected) {
    const { job, entries } = collected;
    const run = new schedule_run/* Run */.K(playbook, checkpoint);
    const lanes = job.lanes.map((lane) => new Set(lane));
    let lastLane = 0;
    const objectionToTurn = (event, task, lane) => {
        if (!('task' in event) || event.task !== task || event.type === 'rechecked')
            return `it mixes up the turn of ${task} with other events`;
        const definition = run.graph.get(task);
        if (event.type === 'turn-started') {
            if (!(0,ready/* isReady */.i_)(run, definition))
                return `${task} was not ready to run`;
            return event.fingerprint === run.fingerprint(definition) ? undefined : `it ran another definition of ${task}`;
        }
        if (event.type === 'task-failed')
            return undefined;
        if (run.stateOf(task).status !== 'running')
            return `it goes on with ${task} after its turn`;
        if (event.type === 'child-spawned') {
            const { id } = event.child;
            const owner = run.graph.has(id) ? run.state.spawned.get(id)?.parent : task;
            lane.add(id);
            return owner === task ? undefined : `it is about ${id}, a task outside its round`;
        }
        if (event.type === 'children-linked') {
            const children = [...event.linked.map((child) => child.id), ...event.dropped];
            const stranger = children.find((id) => run.state.spawned.get(id)?.parent !== task);
            for (const id of children)
                lane.add(id);
            return stranger && `it is about ${stranger}, a task outside its round`;
        }
        if (event.type !== 'task-passed' && event.type !== 'task-waiting')
            return undefined;
        const step = (0,schedule_step/* nextStep */.sk)(run, definition);
        if (event.type === 'task-waiting' && event.for === 'budget' && (step.do === 'body' || step.do === 'verify'))
            return undefined;
        const follows = event.type === 'task-passed' ? step.do === 'pass' : step.do === 'wait' && step.for === event.for;
        return follows ? undefined : `what it says of ${task} does not follow from its checks and reviews`;
    };
    const objectionToOther = (event) => {
        if (event.type === 'hook-ran' && event.task === undefined)
            return undefined;
        const atGate = () => job.gate && (0,agenda/* agenda */.l)(run).do === 'gate';
        if (event.type === 'gate-ran') {
            const { fingerprint, checks } = (0,gate/* gateOf */.R)(run);
            const isWhole = event.fingerprint === fingerprint && event.checks.length === checks.length;
            return isWhole && atGate() ? undefined : 'it reports a last gate that was not its to run';
        }
        if (event.type !== 'rechecked')
            return `it holds a ${event.type} event outside any turn`;
        const allowed = { join: job.join.includes(event.task), lane: lanes[lastLane]?.has(event.task), gate: job.gate };
        return allowed[event.occasion] && run.hasPassed(event.task)
            ? undefined
            : `it is about ${event.task}, a task outside its round`;
    };
    const objectionTo = ({ events, turn }) => {
        const [first] = events;
        const task = first?.type === 'turn-started' ? first.task : undefined;
        const lane = turn && turn.lane >= lastLane ? lanes[turn.lane] : undefined;
        if (turn && (task === undefined || !lane?.has(task) || !run.graph.has(task))) {
            return `it is about ${task ?? 'no task'}, a task outside its round`;
        }
        lastLane = turn?.lane ?? lastLane;
        for (const event of events) {
            const objection = task && lane ? objectionToTurn(event, task, lane) : objectionToOther(event);
            if (objection)
                return objection;
            run.replay(event);
        }
        return task && run.stateOf(task).status === 'running' ? `the turn of ${task} has no end` : undefined;
    };
    for (const [index, entry] of entries.entries()) {
        const refusal = objectionTo(entry);
        if (refusal)
            return { job, entries: entries.slice(0, index), refusal };
    }
    return collected;
}

;// CONCATENATED MODULE: ./build/src/rounds/close.js










const PARALLEL_DOWNLOADS = 4;
/** Takes in the results of the open round. Returns an ending if a job found that the run cannot go on. */
async function closeRound(site, run, checkpoint, round) {
    const { limits } = (0,rounds_checkpoint/* positionOf */.df)(run.state).source.policy;
    const listing = await site.store.list(round.origin);
    const inTurn = (0,p_limit/* default */.A)(PARALLEL_DOWNLOADS);
    const collected = await Promise.all(round.jobs.map((job) => inTurn(() => collect(site, round, job, listing, limits.resultMib))));
    const { chosen: results, passedOver } = chooseCandidates(run, collected.map((result) => vet(run.playbook, checkpoint, result)));
    for (const event of passedOver)
        run.replay(event);
    const landing = new Landing(site.git, run);
    for (const result of results)
        await landing.land(result);
    run.record({ type: 'round-closed', round: round.round });
    for (const event of (0,joins/* join */.fj)(run, unseenWork(run, landing.landed)))
        run.record(event);
    for (const result of results)
        recordLoss(run, result, limits.lostJobs);
    const fault = results.find(({ end }) => end?.how === 'misconfigured')?.end?.message;
    if (fault !== undefined)
        return { status: 'failed', reason: fault, misconfigured: true };
    const errands = run.state.losses.filter((loss) => loss.task === undefined);
    if (errands.length < limits.lostJobs)
        return undefined;
    return {
        status: 'failed',
        reason: `${(0,src_text/* plural */.LS)(errands.length, 'job')} for checks were lost; the last because ${errands.at(-1)?.reason}.`,
    };
}
/** A job that left no last word costs the task that it had in hand one of its retries, and none of its attempts. */
function recordLoss(run, { job, end, refusal }, mostLost) {
    if (end && end.how !== 'interrupted')
        return;
    const reason = refusal
        ? `its result was refused: ${refusal}`
        : end
            ? 'it was cancelled'
            : 'it ended without a result';
    const task = job.lanes
        .flat()
        .flatMap((id) => (run.graph.has(id) ? run.graph.familyOf(run.graph.get(id)) : []))
        .find((each) => (0,ready/* isReady */.i_)(run, each));
    run.record({ type: 'job-lost', job: job.name, task: task?.id, reason });
    if (task && run.stateOf(task.id).lostJobs >= mostLost) {
        const message = `its job was lost ${(0,src_text/* plural */.LS)(mostLost, 'time')}; the last time, ${reason}`;
        run.record({ type: 'task-failed', task: task.id, reason: 'lost', message });
    }
}

// EXTERNAL MODULE: ./build/src/specs/complete.js
var complete = __webpack_require__(1363);
;// CONCATENATED MODULE: ./build/src/rounds/complete.js





/** Sets the status of the specs that were built, in a commit on top of the work. A run that starts again leaves it behind. */
async function completeSpecs(git, run) {
    const { source, head, request } = (0,rounds_checkpoint/* positionOf */.df)(run.state);
    const files = (0,complete/* builtSpecs */.P)(run).map((file) => external_node_path_.posix.join(source.project, file));
    const marked = (await (0,objects/* filesIn */.nG)(git, head.snapshot.files, files)).map((spec) => ({
        ...spec,
        bytes: (0,complete/* markComplete */.T)(spec.bytes),
    }));
    const tree = await (0,objects/* withFiles */.oT)(git, head.snapshot.files, marked);
    if (tree === head.snapshot.files)
        return;
    const message = `Mark ${(0,src_text/* plural */.LS)(files.length, 'spec')} complete`;
    run.record({
        type: 'result-made',
        commit: await (0,objects/* commit */.cd)(git, { tree, parents: [head.commit], message, at: request.at }),
    });
}

// EXTERNAL MODULE: ./build/src/knowledge/curate.js
var curate = __webpack_require__(7798);
// EXTERNAL MODULE: ./build/src/knowledge/lesson.js
var lesson = __webpack_require__(5092);
// EXTERNAL MODULE: ./build/src/playbook/text.js
var playbook_text = __webpack_require__(5858);
// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
;// CONCATENATED MODULE: ./build/src/rounds/curate.js








/** Commits what a run has learnt on top of its work. Lessons alone are not worth a pull request. */
async function curateLessons(git, run) {
    const { source, head } = (0,rounds_checkpoint/* positionOf */.df)(run.state);
    const { knowledge } = source.policy;
    const experience = (0,curate/* experienceOf */.i)(run.state);
    if (!knowledge || head.commit === source.commit || experience.lessons.length + experience.uses.length === 0)
        return;
    const folder = external_node_path_.posix.join(source.project, lesson/* KNOWLEDGE */.V7);
    const pages = (await (0,objects/* filesIn */.nG)(git, head.snapshot.files, [folder]))
        .filter(({ file }) => file.endsWith('.md') && external_node_path_.posix.dirname(file) === folder)
        .map(({ file, bytes }) => (0,lesson/* parsePage */.NL)(external_node_path_.posix.basename(file), (0,walk/* unlessGone */.Wi)(() => (0,playbook_text/* decodeText */.g7)(bytes)) ?? ''));
    const changes = [...(0,curate/* curate */.B)(pages, experience, knowledge.mostBytes)].map(([name, text]) => ({
        file: `${folder}/${name}`,
        bytes: text === undefined ? undefined : Buffer.from(text),
    }));
    run.record({ type: 'curated' });
    if (changes.length === 0)
        return;
    const files = await (0,objects/* withFiles */.oT)(git, head.snapshot.files, changes);
    // With a trailer, this commit gives way if it conflicts with a person's edit on a new base.
    const message = `Update the lessons\n\n${(0,commit/* trailerFor */.zU)(lesson/* KNOWLEDGE */.V7)}`;
    const made = await (0,objects/* commit */.cd)(git, { tree: files, parents: [head.commit], message, at: run.state.ending?.at });
    run.record({ type: 'head-moved', commit: made, snapshot: { ...head.snapshot, files } });
}

;// CONCATENATED MODULE: ./build/src/rounds/plan.js















/** A plan: folds the round's results into the last checkpoint and decides the next round. Returns the whole journal. */
async function plan(site, order) {
    const { git } = site;
    const { checkpoint, wish, branch } = order;
    const events = [...(checkpoint?.events ?? [])];
    const open = (playbook) => {
        const opened = new schedule_run/* Run */.K(playbook, events);
        opened.listen((event, origin) => {
            events.push(event);
            if (origin === 'here')
                order.onEvent(opened, event);
        });
        return opened;
    };
    let run;
    let ending;
    if (checkpoint) {
        const { source, request } = (0,rounds_checkpoint/* positionOf */.df)((0,fold/* fold */.A)(checkpoint.events));
        run = open((await (0,rounds_source/* loadAt */.sp)(git, source, request)).playbook);
        const round = run.state.openRound;
        if (round && order.locate)
            run.record({ type: 'jobs-located', urls: await order.locate(round) });
        if (round)
            ending = await closeRound(site, run, checkpoint.events, round);
    }
    if (wish) {
        const request = { ...(0,start/* withRememberedVars */.nR)(wish.request, run?.state), budget: wish.source.policy.budget };
        if (run && run.playbook.name !== request.playbook) {
            throw new errors/* UserError */.yo(`The journal is of the playbook ${run.playbook.name}, not ${request.playbook}. Pass that playbook's own journal, or none.`);
        }
        const { playbook, warnings } = await (0,rounds_source/* loadAt */.sp)(git, wish.source, request);
        order.onWarnings(warnings);
        run = open(playbook);
        await begin(git, run, { ...wish, request }, branch);
        ending = undefined;
    }
    else if (run && !run.state.ending && branch.tip && !run.state.heads.has(branch.tip)) {
        absorb(run, await catchUp(git, run, (0,rounds_checkpoint/* positionOf */.df)(run.state).source, branch));
    }
    if (!run)
        throw new Error('A plan needs a checkpoint or a wish');
    if (!run.state.ending)
        decide(run, site.store.run, order, order.stop === 'cancelled' ? start/* CANCELLED */.gD : ending);
    if (run.state.ending && !run.state.result) {
        await curateLessons(git, run);
        await completeSpecs(git, run);
    }
    return { run, events };
}
/** The next matrix. Empty when the run has ended, or is handed over. */
function jobsOf({ state }) {
    return (!state.ending && state.openRound?.jobs) || [];
}
function decide(run, origin, { stop, tracked = false }, ending) {
    for (const event of (0,repair/* repairs */.X)(run))
        run.record(event);
    const next = ending ?? nextRound(run, origin);
    if (!Array.isArray(next)) {
        run.record({ type: 'run-ended', ...next });
    }
    else if (stop !== 'handover') {
        const agents = next.some((job) => job.lanes.length > 0) && mayUseAgent(run);
        const nonce = (0,external_node_crypto_.randomBytes)(12).toString('hex');
        run.record({ type: 'round-opened', round: run.state.lastRound + 1, nonce, origin, agents, tracked, jobs: next });
    }
}
function nextRound(run, origin) {
    const { rounds } = run.state;
    const { hooks } = run.playbook.project;
    const next = (0,agenda/* agenda */.l)(run);
    if (next.do === 'end') {
        // Hooks are the repository's own programs, so even the last one needs a work job.
        const event = next.ending.status === 'passed' ? 'project:complete' : 'project:fail';
        const isDue = next.ending.status !== 'paused' && hooks[event] && !rounds.at(-1)?.jobs[0]?.hooks.includes(event);
        return isDue ? nameJobs(run, [{ hooks: [event] }]) : next.ending;
    }
    const most = (0,rounds_checkpoint/* positionOf */.df)(run.state).source.policy.limits.rounds;
    if (rounds.length >= most) {
        return {
            status: 'failed',
            reason: `A run may take at most ${most} rounds. Run again to go on, or raise limits.rounds in .github/baton.yml.`,
        };
    }
    const used = rounds.flatMap((round) => (round.origin === origin ? round.jobs : [])).length;
    const jobs = jobsFor(run, next, used);
    if (rounds.length === 0 && hooks['project:start'])
        jobs[0]?.hooks.push('project:start');
    return jobs;
}

// EXTERNAL MODULE: ./build/src/execute/hooks.js
var hooks = __webpack_require__(85);
// EXTERNAL MODULE: ./build/src/schedule/folders.js
var folders = __webpack_require__(2702);
// EXTERNAL MODULE: ./build/src/workspace/watch.js
var watch = __webpack_require__(6119);
// EXTERNAL MODULE: ./build/src/workspace/worktree.js + 1 modules
var workspace_worktree = __webpack_require__(6971);
// EXTERNAL MODULE: ./build/src/execute/guarding.js
var guarding = __webpack_require__(9078);
// EXTERNAL MODULE: ./build/src/execute/recheck.js
var recheck = __webpack_require__(4722);
// EXTERNAL MODULE: ./build/src/execute/turn.js + 17 modules
var turn = __webpack_require__(8032);
// EXTERNAL MODULE: ./build/src/workspace/leaks.js
var leaks = __webpack_require__(2679);
;// CONCATENATED MODULE: ./build/src/rounds/shift.js
















/** An upload takes a moment, so after this many, the results of scripts wait for the timer. */
const EAGER_UPLOADS = 10;
/** No task starts in the last tenth of the job's time. */
const USABLE_SHARE = 0.9;
const MOST_NAMED = 20;
/** What one work job does, in one working tree, one task at a time. */
class Shift {
    #tools;
    #startedAt = performance.now();
    #named = new Set();
    #tip;
    #turns = 0;
    #isUploadDue = false;
    constructor(tools) {
        this.#tools = tools;
        this.#tip = (0,rounds_checkpoint/* positionOf */.df)(tools.engine.run.state).head;
    }
    async work() {
        const { engine, job } = this.#tools;
        const { run } = engine;
        for (const event of job.hooks)
            await this.#observe(() => (0,hooks/* runProjectHook */.aA)(engine, event));
        const cache = new Map();
        const due = job.join.map((id) => run.graph.get(id));
        if (due.length > 0 && !(await this.#observe(() => (0,recheck/* recheck */.g)(engine, due, 'join', cache))))
            return;
        for (const [index, lane] of job.lanes.entries()) {
            if (index > 0 && !takesAnotherLane(run, this.#elapsed))
                break;
            await this.#followLane(index, lane);
        }
        if (job.gate && (0,agenda/* agenda */.l)(run).do === 'gate')
            await this.#observe(() => (0,recheck/* runGate */.R)(engine, this.#turns > 0 ? new Map() : cache));
    }
    get #elapsed() {
        return performance.now() - this.#startedAt;
    }
    async #followLane(index, lane) {
        const { engine, job } = this.#tools;
        const { run } = engine;
        const scope = new Set(lane);
        const seenBy = new Map();
        for (let task = this.#nextIn(scope); task; task = this.#nextIn(scope)) {
            await this.#turn(index, task);
            if (job.candidate !== undefined)
                return;
            if (run.hasPassed(task.id)) {
                seenBy.set(task, this.#tip.snapshot);
                scope.delete(task.id);
            }
            if (run.request.perJob !== 'auto')
                continue;
            for (const id of run.stateOf(task.id).children) {
                if (run.graph.has(id) && run.stateOf(id).fingerprint === undefined)
                    scope.add(id);
            }
        }
        // A join is coming. Checks that the lane's own later tasks undid are told apart now, while that is still possible.
        const isAlone = job.lanes.length === 1 && run.state.openRound?.jobs.length === 1;
        const builtOn = [...seenBy].filter(([task, seen]) => (0,schedule_step/* hasContract */.t_)(task) && !(0,objects/* isSame */.Ft)(seen, this.#tip.snapshot));
        if (!isAlone && builtOn.length > 0)
            await this.#observe(() => (0,recheck/* recheck */.g)(engine, builtOn.map(([task]) => task), 'lane'));
    }
    /** The one task in the lane that is ready. Where several are, they are the next round's matrix. */
    #nextIn(scope) {
        const { engine, agentsAllowed } = this.#tools;
        const { run } = engine;
        const { limits } = engine.policy;
        const isLate = this.#elapsed > limits.jobMinutes * 60_000 * USABLE_SHARE || (0,agenda/* isOutOfTime */.b)(run);
        if (isLate && this.#turns > 0)
            return undefined;
        const [task, ...others] = [...scope]
            .flatMap((id) => run.graph.byId.get(id) ?? [])
            .filter((each) => (0,ready/* isReady */.i_)(run, each));
        // Candidates need jobs of their own.
        if (this.#turns > 0 && (task?.score?.candidates ?? 1) > 1)
            return undefined;
        return task && others.length === 0 && (agentsAllowed || !(0,schedule_step/* usesAgent */.wc)(task)) ? task : undefined;
    }
    async #turn(lane, task) {
        const { engine, git, worktree, outbox } = this.#tools;
        this.#turns += 1;
        const { events, result } = await this.#recording(async () => {
            await (0,turn/* takeTurn */.V)(engine, task, await this.#readsAreUntouched(task));
            return this.#takeWork(task);
        });
        const { snapshot, leftBehind } = result;
        const unnamed = leftBehind.filter((file) => !this.#named.has(file));
        for (const file of unnamed)
            this.#named.add(file);
        const more = unnamed.length > MOST_NAMED ? [`(${unnamed.length - MOST_NAMED} more)`] : [];
        outbox.add({ events, turn: { lane, snapshot, leftBehind: [...unnamed.slice(0, MOST_NAMED), ...more] } });
        this.#isUploadDue = (0,schedule_step/* usesAgent */.wc)(task) || outbox.uploads < EAGER_UPLOADS;
        if (isKept({ events })) {
            const made = await (0,objects/* commit */.cd)(git, {
                tree: snapshot.files,
                parents: [this.#tip.commit],
                message: task.id,
                at: Date.now(),
            });
            this.#tip = { commit: made, snapshot };
        }
        else {
            await worktree.restore(this.#tip.snapshot);
        }
        await worktree.moveHead(this.#tip.commit);
    }
    /** Later tasks may have changed a task's inputs long ago. Only what was done since it was reopened makes it run again. */
    async #readsAreUntouched(task) {
        const { git, engine } = this.#tools;
        const { reopening, reopenedOn } = engine.run.stateOf(task.id);
        if (reopening?.cause !== 'upstream' || !reopenedOn || (0,reads/* readsOf */.J)(task).length === 0)
            return false;
        // A checkpoint holds only the latest tree of carried files. Without the old one, the digests decide.
        const changed = await (0,objects/* pathsChanged */.NG)(git, reopenedOn, this.#tip.snapshot).catch(() => undefined);
        return changed !== undefined && !(0,reads/* readsAny */.m)(task, (0,rounds_checkpoint/* positionOf */.df)(engine.run.state).source.project, [...changed]);
    }
    /** Nothing that holds a secret leaves the job, not even as a failed task's patch. */
    async #takeWork(task) {
        const { git, worktree, engine } = this.#tools;
        const { run, redactor } = engine;
        const taken = await worktree.take((0,rounds_source/* wantedPaths */.wG)(run, [task], (0,rounds_checkpoint/* positionOf */.df)(run.state).source), redactor);
        const message = (0,guarding/* describeLeak */.hj)(engine, await (0,leaks/* leaksIn */.W)(git, this.#tip.snapshot, taken.snapshot, redactor));
        if (message && !run.stateOf(task.id).failure)
            run.record({ type: 'task-failed', task: task.id, reason: 'secret', message });
        const { project } = (0,rounds_checkpoint/* positionOf */.df)(run.state).source;
        const stranded = taken.repositories.find((folder) => task.outputs.some((output) => `${external_node_path_.posix.join(project, output.path)}/`.startsWith(folder)));
        if (stranded && run.hasPassed(task.id)) {
            const why = `its output is in ${stranded}, a git repository of its own, which cannot leave the job. Remove ${stranded}.git in the body`;
            run.record({ type: 'task-failed', task: task.id, reason: 'checks', message: why });
        }
        return {
            snapshot: message ? this.#tip.snapshot : taken.snapshot,
            leftBehind: taken.leftBehind.map((file) => redactor.redact(file)),
        };
    }
    /** Runs something that is no task's turn, reports it, and undoes whatever it wrote. */
    async #observe(action) {
        const { worktree, outbox } = this.#tools;
        const { events, result } = await this.#recording(action);
        outbox.add({ events });
        if (!(0,objects/* isSame */.Ft)((await worktree.take([], this.#tools.engine.redactor)).snapshot, this.#tip.snapshot))
            await worktree.restore(this.#tip.snapshot);
        return result;
    }
    async #recording(action) {
        // Uploading before the next piece of work, not after the last, lets a job's final turn go with its last word.
        if (this.#isUploadDue)
            await this.#tools.flush();
        this.#isUploadDue = false;
        const events = [];
        const stop = this.#tools.engine.run.listen((event) => events.push(journal_events/* workEvent */.wl.parse(event)));
        try {
            return { events, result: await action() };
        }
        finally {
            stop();
        }
    }
}

;// CONCATENATED MODULE: ./build/src/rounds/work.js















const UPLOAD_INTERVAL_MS = 60_000;
/** A work job: restores the checkpoint in its checkout, does its share of the round, and uploads results as it goes. */
async function work(site, { checkpoint, job: name, host, onEvent, onWarning }) {
    const { git, scratch } = site;
    const { events } = checkpoint;
    const state = (0,fold/* fold */.A)(events);
    const { request, source, head } = (0,rounds_checkpoint/* positionOf */.df)(state);
    const round = state.openRound;
    const job = round?.jobs.find((each) => each.name === name);
    if (!round || !job) {
        const known = (0,src_text/* listSome */.XT)(round?.jobs.map((each) => each.name) ?? ['none']);
        throw new errors/* UserError */.yo(`This journal's round has no job "${name}" (it has: ${known}). Take "job" and "journal" from the same plan.`);
    }
    const run = new schedule_run/* Run */.K((await (0,rounds_source/* loadAt */.sp)(git, source, request)).playbook, events);
    run.ceiling = (0,budget/* ceilingFor */.nW)(run, round.jobs.length);
    run.listen((event) => onEvent(run, event));
    const outbox = Outbox.create(site, round, name, [head.commit, await (0,rounds_checkpoint/* carriedCommit */.AL)(git, head)]);
    // What cannot be sent now goes with the next part, so only the last upload has to succeed.
    const flush = () => outbox.flush().catch((error) => onWarning(`An upload failed, and will be tried again: ${(0,errors/* messageOf */.bD)(error)}`));
    const timer = setInterval(flush, UPLOAD_INTERVAL_MS);
    let end = { how: 'interrupted' };
    try {
        const worktree = await workspace_worktree/* Worktree */.uU.open(git, external_node_path_.join(scratch, 'worktree'), external_node_path_.posix.join(source.project, folders/* JOURNALS */.p2));
        await worktree.restore(head.snapshot);
        await worktree.moveHead(head.commit);
        await (0,engine/* withEngine */.f)({
            ...host,
            run,
            policy: source.policy,
            worker: name,
            candidate: job.candidate,
            watchChanges: (folder) => (0,watch.watchChanges)(run.playbook.project.root, folder),
        }, async (engine) => {
            await (0,hooks/* runSetup */.xn)(engine, source.policy.setup);
            if (source.policy.setup.length > 0)
                await worktree.restore(head.snapshot);
            await worktree.markBaseline();
            await new Shift({ engine, git, worktree, outbox, flush, job, agentsAllowed: round.agents }).work();
        });
        end = { how: 'finished' };
    }
    catch (error) {
        if (!host.signal.aborted) {
            if (!(error instanceof errors/* UserError */.yo))
                throw error;
            end = { how: 'misconfigured', message: (0,engine/* redactorFor */.s)(host, run.playbook.project).redact(error.message) };
        }
    }
    finally {
        clearInterval(timer);
        await outbox.close(end);
    }
    return { run, end };
}

// EXTERNAL MODULE: ./build/src/secrets/events.js
var events = __webpack_require__(1262);
// EXTERNAL MODULE: ./build/src/local/checkout.js
var local_checkout = __webpack_require__(8009);
// EXTERNAL MODULE: ./build/src/local/vault.js + 1 modules
var local_vault = __webpack_require__(4915);
;// CONCATENATED MODULE: ./build/src/local/isolated.js




















const DEFAULT_WORKERS = 4;
/** Runs or resumes a playbook in plan and work rounds, as in Actions, with a clone for each job. */
async function runIsolated(order) {
    const { root, request } = order;
    (0,events/* refuseSecretVars */.r)(request.vars, (0,engine/* redactorFor */.s)(order.host));
    const checkout = await (0,local_checkout/* requireCheckout */.E)(root);
    await checkout.git.requireVersion();
    await requireCommitted(checkout, order);
    const name = (0,rounds_source/* runBranch */.KZ)((0,compile/* identifyRun */.yn)(root, request), checkout).replace('baton/', '');
    const vault = new local_vault/* Vault */.n(external_node_path_.join(await (0,local_vault/* vaultsOf */.P)(checkout.git), name));
    return (0,lock/* withLock */.k)(vault.folder, async () => {
        await salvage(vault, order);
        if (order.fresh)
            vault.startOver();
        return (0,rounds_site/* withFolder */.Z)(external_node_fs_.realpathSync(external_node_os_.tmpdir()), (jobs) => {
            vault.jobsFolder = jobs;
            return runRounds(order, checkout, vault, jobs);
        });
    });
}
async function runRounds(order, checkout, vault, jobs) {
    const { request, policy, host, observer } = order;
    const store = vault.store();
    const site = await cloneInto(external_node_fs_.mkdtempSync(external_node_path_.join(jobs, 'plan-')), checkout, store);
    const branch = (0,rounds_source/* runBranch */.KZ)((0,compile/* identifyRun */.yn)(order.root, request), checkout);
    let tip;
    const planNext = async (checkpoint, wish) => {
        tip = await checkout.git.commitOf(`refs/heads/${branch}`);
        const { run, events } = await plan(site, {
            checkpoint,
            wish,
            branch: { tip },
            stop: host.signal.aborted ? 'cancelled' : undefined,
            onWarnings: (warnings) => observer.diagnostics(warnings),
            onEvent: (planned, event) => observer.event(planned, event),
        });
        const saved = await (0,rounds_checkpoint/* saveCheckpoint */.s4)(site, events, run.state);
        vault.advance(saved.handle, events);
        return { run, saved };
    };
    const runJob = (handle, { name }) => (0,rounds_site/* withFolder */.Z)(jobs, async (folder) => {
        if (host.signal.aborted)
            return;
        const jobSite = await cloneInto(folder, checkout, store);
        await work(jobSite, {
            checkpoint: await (0,rounds_checkpoint/* openCheckpoint */.DI)(jobSite, handle),
            job: name,
            host,
            onEvent: (run, event) => observer.event(run, event),
            onWarning: (message) => observer.warn(message),
        });
        // A job that breaks down is a lost job, which the next plan deals with.
    }).catch((error) => observer.warn(`Job ${name} broke down: ${(0,errors/* messageOf */.bD)(error)}`));
    const earlier = vault.handle && (await (0,rounds_checkpoint/* openCheckpoint */.DI)(site, vault.handle));
    let { run, saved } = await planNext(earlier, { source: { ...checkout, policy }, request });
    const inTurn = (0,p_limit/* default */.A)(order.workers ?? run.playbook.run.workers ?? DEFAULT_WORKERS);
    while (!run.state.ending) {
        await Promise.all(jobsOf(run).map((job) => inTurn(runJob, saved.handle, job)));
        ({ run, saved } = await planNext(saved));
    }
    const commit = (0,rounds_checkpoint/* resultOf */.Bg)(run.state);
    await checkout.git.run([
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-write-fetch-head',
        '--no-recurse-submodules',
        site.git.top,
        commit,
    ]);
    await (0,workspace_branch/* moveBranch */.ob)(checkout.git, { branch, from: tip, to: commit });
    return run;
}
async function cloneInto(scratch, { git }, store) {
    const top = external_node_path_.join(scratch, 'checkout');
    await git.run(['clone', '--quiet', '--shared', '--template=', '--origin=origin', '.', top]);
    return { git: new workspace_git.Git(top), store, scratch };
}
/** Does for the jobs of a killed start what the post step does in Actions: sends what they had finished. */
async function salvage(vault, { observer }) {
    const { jobsFolder, handle } = vault;
    if (!jobsFolder || !external_node_fs_.existsSync(jobsFolder))
        return;
    const store = vault.store(handle?.run);
    for (const scratch of external_node_fs_.readdirSync(jobsFolder).map((name) => external_node_path_.join(jobsFolder, name))) {
        const outbox = Outbox.recover({ git: new workspace_git.Git(external_node_path_.join(scratch, 'checkout')), store, scratch });
        await outbox
            ?.close({ how: 'interrupted' })
            .catch((error) => observer.warn(`A killed job's work cannot be saved: ${(0,errors/* messageOf */.bD)(error)}`));
    }
    external_node_fs_.rmSync(jobsFolder, { recursive: true, force: true });
}
async function requireCommitted({ git, project }, { root, request, observer }) {
    const file = (0,compile/* sourceOf */.vz)(root, request.playbook);
    const inRepository = external_node_path_.relative(git.top, external_node_fs_.realpathSync(external_node_path_.join(root, file)));
    if ((await git.maybe(['cat-file', '-e', `HEAD:${inRepository}`])) === undefined) {
        throw new errors/* UserError */.yo(`${file} is not committed, and --isolated runs the last commit. Commit it, or leave out --isolated.`);
    }
    const changes = await git.list(['--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--', project]);
    if (changes.length === 0)
        return;
    observer.warn(`--isolated runs the last commit, without your changes to ${(0,src_text/* listSome */.XT)(changes.map((change) => change.slice(3)))}.`);
}


/***/ }),

/***/ 2835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fq: () => (/* binding */ inertLine),
/* harmony export */   Sy: () => (/* binding */ taskOfCommit),
/* harmony export */   df: () => (/* binding */ commitMessage),
/* harmony export */   ou: () => (/* binding */ fillTemplate),
/* harmony export */   zU: () => (/* binding */ trailerFor)
/* harmony export */ });
const LONGEST_SUBJECT = 100;
const TRAILER = /^Baton-Task: "(.*)"$/m;
/** The trailer says whose commit it is, should it have to be made again on another base. */
function commitMessage({ publishing }, { id, title }, at) {
    const values = { taskId: id, taskTitle: title, hookId: 'git-commit', timestamp: new Date(at).toISOString() };
    const subject = publishing.commit ? fillTemplate(publishing.commit, values) : title === id ? id : `${id}: ${title}`;
    return `${inertLine(subject)}\n\n${trailerFor(id)}`;
}
function trailerFor(id) {
    const escaped = id.replace(/[^\p{L}\p{N} _.-]|(?<=GH)-/giu, (character) => `%${character.codePointAt(0)};`);
    return `Baton-Task: "${escaped}"`;
}
function taskOfCommit(message) {
    return TRAILER.exec(message)?.[1]?.replace(/%(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));
}
function fillTemplate(template, values) {
    return template.replace(/\{(\w+)\}/g, (written, name) => Object.hasOwn(values, name) ? (values[name] ?? '') : written);
}
/** For a subject or a title. An agent may have written it, so nothing in it may skip CI, close an issue or mention a person. */
function inertLine(text) {
    const inert = text
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .replace(/\[\s*((?:skip|no|ci|actions)[ _-](?:ci|skip|actions))\s*\]/gi, '($1)')
        .replace(/\*{3}(?=NO_CI)|(?<=skip-checks):/gi, '')
        .replace(/(#|GH-|\/(?:issues|pull)\/)(?=\d)|(@)(?=\w)/gi, '$1$2 ');
    return [...inert].slice(0, LONGEST_SUBJECT).join('').trim();
}


/***/ }),

/***/ 2679:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ leaksIn),
/* harmony export */   isNewSecret: () => (/* binding */ isNewSecret)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8611);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1847);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9294);





const DELETED = /^0+ /;
const SUBMODULE = /^160000 /;
/** Longer than any form of a secret, so that none is missed where two slices meet. */
const OVERLAP = 4096;
const SLICE = 16 * 1024 * 1024;
/** The paths that bring a secret into a tree, in their content or their name. One that a file held before is no news. */
async function leaksBetween(git, from, to, redactor) {
    if (redactor.isIdle)
        return [];
    const changes = [...(await (0,_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .changesBetween */ .iv)(git, from, to))].filter(([, entry]) => !DELETED.test(entry) && !SUBMODULE.test(entry));
    const blobs = await git.readBlobs(changes.map(([, entry]) => entry.slice(entry.indexOf(' ') + 1)));
    const leaks = [];
    for (const [index, [file]] of changes.entries()) {
        const blob = blobs[index] ?? Buffer.alloc(0);
        if (!holdsSecret(redactor, file, blob))
            continue;
        const before = await git.readFile(from, file);
        if (holdsSecret(redactor, file, blob, before && `${file}\0${before}`))
            leaks.push(file);
    }
    return leaks;
}
/** The same for one file of a working tree, against a commit if there is one. */
async function isNewSecret(root, file, commit, redactor) {
    const before = commit && (await new _git_js__WEBPACK_IMPORTED_MODULE_2__.Git(root).readFile(commit, `./${file}`));
    if (!before)
        return true;
    return holdsSecret(redactor, file, (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessGone */ .Wi)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, file))) ?? before, `${file}\0${before}`);
}
function holdsSecret(redactor, file, bytes, before) {
    for (let start = 0; start < bytes.length; start += SLICE) {
        if (redactor.finds(bytes.toString('utf8', start, start + SLICE + OVERLAP), before))
            return true;
    }
    return redactor.finds(file, before);
}
async function leaksIn(git, from, to, redactor) {
    return [
        ...(await leaksBetween(git, from.files, to.files, redactor)),
        ...(await leaksBetween(git, from.carried, to.carried, redactor)),
    ];
}


/***/ }),

/***/ 6119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   watchChanges: () => (/* binding */ watchChanges)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8611);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1847);
/* harmony import */ var _worktree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6971);





const PATCH_LIMIT = 100_000;
/**
 * Returns a way to get, as a patch, what has changed in a working tree since this call, or a commit. It writes to `scratch` and
 * not to the repository. The patch is for people to read, so with no repository, or on any trouble, there is none.
 */
async function watchChanges(root, scratch, since) {
    const repository = await _git_js__WEBPACK_IMPORTED_MODULE_2__.Git.find(root);
    if (!repository)
        return async () => undefined;
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(scratch, 'watch-'));
    const index = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'index');
    (0,_worktree_js__WEBPACK_IMPORTED_MODULE_4__/* .copyIndex */ .UZ)(await repository.pathOf('index'), index);
    const git = repository.with({
        GIT_INDEX_FILE: index,
        GIT_OBJECT_DIRECTORY: folder,
        GIT_ALTERNATE_OBJECT_DIRECTORIES: await repository.pathOf('objects'),
    });
    // What is ignored now, such as a .env file, stays out of the patch whatever becomes of .gitignore.
    const excludes = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'excludes');
    node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(excludes, (0,_worktree_js__WEBPACK_IMPORTED_MODULE_4__/* .excludeLines */ .BC)((await git.maybe(['ls-files', '-z', ..._worktree_js__WEBPACK_IMPORTED_MODULE_4__/* .IGNORED */ .$h]))?.split('\0').filter(Boolean) ?? []));
    const take = async () => (await git.maybe(['-c', `core.excludesFile=${excludes}`, 'add', '--all', '--', root])) === undefined
        ? undefined
        : git.maybe(['write-tree']);
    const before = since ?? (await take());
    return async () => {
        const after = await take();
        const patch = before && after && (await (0,_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .patchBetween */ .NV)(git, before, after, PATCH_LIMIT));
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(folder, { recursive: true, force: true });
        return patch;
    };
}


/***/ }),

/***/ 6971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $h: () => (/* binding */ IGNORED),
  uU: () => (/* binding */ Worktree),
  UZ: () => (/* binding */ copyIndex),
  BC: () => (/* binding */ excludeLines)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/playbook/paths.js
var paths = __webpack_require__(7881);
// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
;// CONCATENATED MODULE: ./build/src/workspace/ignored.js




const SMALL_FILE_BYTES = 64 * 1024;
const MOST_SMALL_FILES = 200;
const STAYS_BEHIND = /^(?:\.env(?:\..+|rc)?|vendor)$/;
/** Decides which of the files that git does not track go along to the next job. */
function sortIgnored(top, untracked, rules) {
    const sorted = { files: [], emptyFolders: [], leftBehind: [] };
    const small = [];
    const pending = untracked.map((entry) => entry.replace(/\/$/, ''));
    for (const entry of pending) {
        const stats = external_node_fs_.lstatSync(external_node_path_.join(top, entry), { throwIfNoEntry: false });
        const name = external_node_path_.posix.basename(entry);
        if (!stats || name === '.git')
            continue;
        const isNew = stats.ctimeMs >= rules.since;
        const isBookkeeping = (0,paths/* covers */.hU)(rules.journals, entry);
        if (!isBookkeeping && (walk/* DEPENDENCY_FOLDER */.jF.test(name) || STAYS_BEHIND.test(name)) && !isNamed(entry, name, rules)) {
            if (isNew)
                sorted.leftBehind.push(entry);
        }
        else if (stats.isDirectory()) {
            const names = external_node_fs_.readdirSync(external_node_path_.join(top, entry));
            for (const child of names)
                pending.push(`${entry}/${child}`);
            if (names.length === 0 && !isBookkeeping && (isNew || rules.carried.has(entry)))
                sorted.emptyFolders.push(entry);
        }
        else if (isBookkeeping) {
            if (/^\/[^/]+\/tasks\/.+\/exec\//.test(entry.slice(rules.journals.length)) && isStorable(stats))
                sorted.files.push(entry);
        }
        else if (isStorable(stats) &&
            (rules.carried.has(entry) || rules.wanted.some((pattern) => (0,paths/* covers */.hU)(pattern, entry)))) {
            sorted.files.push(entry);
        }
        else if (isNew) {
            (isStorable(stats) && stats.size <= SMALL_FILE_BYTES && !rules.isSensitive(entry)
                ? small
                : sorted.leftBehind).push(entry);
        }
    }
    // The walk is breadth first, so a marker near the top goes before a build folder's many files.
    return {
        files: [...sorted.files, ...small.slice(0, MOST_SMALL_FILES)],
        emptyFolders: sorted.emptyFolders,
        leftBehind: [...sorted.leftBehind, ...small.slice(MOST_SMALL_FILES)],
    };
}
/** A dependency folder or `.env` file travels only if a pattern spells out its name, not for lying in a wanted folder. */
function isNamed(entry, name, { wanted, carried }) {
    return carried.has(entry) || wanted.some((pattern) => pattern.split('/').includes(name));
}
function isStorable(stats) {
    return stats.isFile() || stats.isSymbolicLink();
}

// EXTERNAL MODULE: ./build/src/workspace/objects.js
var objects = __webpack_require__(1847);
;// CONCATENATED MODULE: ./build/src/workspace/worktree.js





/** Carried files keep their exact bytes, whatever the repository's attributes say. */
const NO_CONVERSION = '* -text -filter -ident -working-tree-encoding\n';
const IGNORED = ['--others', '--ignored', '--exclude-standard', '--directory'];
const MOST_STRAYS_BY_NAME = 1_000;
/**
 * Turns a working tree into snapshots and back. It has an index of its own for each half of a snapshot, so nothing
 * that a task does to the repository's index or branches matters. All its state is in `folder`, for a later process.
 */
class Worktree {
    #git;
    #tracked;
    #carried;
    #folder;
    #journals;
    constructor(git, folder, journals, objects) {
        this.#git = git;
        this.#folder = folder;
        this.#journals = journals;
        this.#tracked = git.with({ GIT_INDEX_FILE: this.#file('index') });
        this.#carried = git.with({
            GIT_DIR: this.#file('carried.git'),
            GIT_WORK_TREE: git.top,
            GIT_OBJECT_DIRECTORY: objects,
        });
    }
    /** `journals` is Baton's own folder, from the top of the repository. */
    static async open(git, folder, journals) {
        const worktree = new Worktree(git, folder, journals, await git.pathOf('objects'));
        if (!external_node_fs_.existsSync(folder))
            await worktree.#create();
        return worktree;
    }
    /** Says that whatever is in the tree now is no task's work: checkouts, credentials and the like of earlier steps. */
    async markBaseline() {
        const byName = await this.#untracked();
        const strays = byName.length > MOST_STRAYS_BY_NAME ? await this.#untracked('--directory') : byName;
        const carried = new Set(await this.#carried.list(['ls-files', '-z']));
        const ignored = (await this.#tracked.list(['ls-files', '-z', ...IGNORED])).filter((entry) => !entry.endsWith('/') && !carried.has(entry));
        this.#exclude([...strays, ...ignored, this.#journals]);
        external_node_fs_.writeFileSync(this.#file('baseline'), '');
    }
    /** `wanted` names the ignored paths that travel whatever their size. */
    async take(wanted, redactor) {
        // Git would record a repository inside this one as a link to a commit that nobody else has.
        const repositories = (await this.#untracked()).filter((entry) => entry.endsWith('/'));
        this.#exclude(repositories);
        await this.#tracked.run([...this.#excludes, 'add', '--all']);
        const files = await this.#tracked.run(['write-tree']);
        const before = await this.#carried.list(['ls-files', '-z']);
        const sorted = sortIgnored(this.#git.top, await this.#tracked.list(['ls-files', '-z', '--others', '--directory']), {
            wanted,
            carried: withFolders(before),
            since: external_node_fs_.statSync(this.#file('baseline')).ctimeMs,
            journals: this.#journals,
            isSensitive: (file) => redactor?.finds(`${file}\0${(0,walk/* unlessGone */.Wi)(() => external_node_fs_.readFileSync(external_node_path_.join(this.#git.top, file)))}`) ?? false,
        });
        const carried = await this.#store(before, sorted.files, sorted.emptyFolders);
        return { snapshot: { files, carried }, repositories, leftBehind: [...repositories, ...sorted.leftBehind] };
    }
    /** Makes the tree match a snapshot. It removes only files that the last snapshot, taken or restored, held. */
    async restore({ files, carried }) {
        await this.#carried.run(['read-tree', '--reset', '-u', carried]);
        for (const entry of await this.#carried.list(['ls-files', '-z'])) {
            if (external_node_path_.posix.basename(entry) === objects/* EMPTY_FOLDER */.ZZ)
                external_node_fs_.rmSync(external_node_path_.join(this.#git.top, entry), { force: true });
        }
        // Tracked files go last, so that a carried file cannot stand in for what will be published.
        await this.#tracked.run(['read-tree', '--reset', '-u', files]);
    }
    /** Points HEAD at a commit of the tree as it is, so that `git status` and `git diff` show a task its own changes. */
    async moveHead(commit) {
        await this.#git.run(['update-ref', '--no-deref', 'HEAD', commit]);
        copyIndex(this.#file('index'), await this.#git.pathOf('index'));
    }
    async #create() {
        const format = await this.#git.run(['rev-parse', '--show-object-format']);
        await this.#git.run([
            'init',
            '--quiet',
            '--bare',
            '--template=',
            `--object-format=${format}`,
            this.#file('carried.git'),
        ]);
        external_node_fs_.mkdirSync(this.#file('carried.git/info'));
        external_node_fs_.writeFileSync(this.#file('carried.git/info/attributes'), NO_CONVERSION);
        external_node_fs_.writeFileSync(this.#file('excludes'), '');
        copyIndex(await this.#git.pathOf('index'), this.#file('index'));
    }
    async #store(before, files, emptyFolders) {
        const git = this.#carried;
        const kept = new Set(files);
        const gone = before.filter((entry) => !kept.has(entry));
        const input = (lines) => ({ input: lines.map((line) => `${line}\0`).join('') });
        if (gone.length > 0)
            await git.run(['update-index', '--force-remove', '-z', '--stdin'], input(gone));
        if (files.length > 0)
            await git.run(['update-index', '--add', '--replace', '-z', '--stdin'], input(files));
        if (emptyFolders.length > 0) {
            const blob = await git.run(['hash-object', '-w', '--stdin'], { input: '' });
            const markers = emptyFolders.map((folder) => `100644 ${blob}\t${folder}/${objects/* EMPTY_FOLDER */.ZZ}`);
            await git.run(['update-index', '-z', '--index-info'], input(markers));
        }
        return git.run(['write-tree']);
    }
    #untracked(...flags) {
        return this.#tracked.list([
            ...this.#excludes,
            'ls-files',
            '-z',
            '--others',
            '--exclude-standard',
            '--no-empty-directory',
            ...flags,
        ]);
    }
    get #excludes() {
        return ['-c', `core.excludesFile=${this.#file('excludes')}`];
    }
    #exclude(paths) {
        external_node_fs_.appendFileSync(this.#file('excludes'), excludeLines(paths));
    }
    #file(name) {
        return external_node_path_.join(this.#folder, name);
    }
}
/** Git compares an index's own time with its entries' to notice quick edits, so a copy must keep it. */
function copyIndex(from, to) {
    if (external_node_fs_.existsSync(from))
        external_node_fs_.cpSync(from, to, { preserveTimestamps: true });
}
function withFolders(files) {
    const paths = new Set(files);
    for (const entry of paths) {
        if (entry.includes('/'))
            paths.add(external_node_path_.posix.dirname(entry));
    }
    return paths;
}
/** Lines for an ignore file that match just these paths. */
function excludeLines(paths) {
    return paths.map((entry) => `/${entry.replace(/[\\*?[ ]/g, '\\$&').replace(/[\r\n]/g, '?')}\n`).join('');
}


/***/ })

};
