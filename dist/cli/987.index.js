export const id = 987;
export const ids = [987];
export const modules = {

/***/ 3657:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ recordReview),
/* harmony export */   _: () => (/* binding */ recordLateReview)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1622);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1666);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2618);
/* harmony import */ var _schedule_decide_run_action_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3586);
/* harmony import */ var _schedule_reopen_dependents_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5467);
/* harmony import */ var _schedule_select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3835);
/* harmony import */ var _schedule_task_traits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4034);







/** Records a person's review of a task. If the run has ended, also records the ending that now applies. */
function recordReview(run, task, verdict) {
    for (const event of review(run, task, verdict))
        run.record(event);
    if (!run.state.ending)
        return;
    const next = (0,_schedule_decide_run_action_js__WEBPACK_IMPORTED_MODULE_1__/* .nextAction */ .Gj)(run);
    const paused = { status: 'paused', reason: `${task.id} has been reviewed. Run again to go on.` };
    run.record({ type: 'run-ended', ...(next.do === 'end' ? next.ending : paused) });
}
/**
 * Records the review, and returns the task that it was applied to. An approval is refused if the work changed after the
 * comment was written.
 */
function recordLateReview(run, { on, decision, feedback }) {
    const waiting = run.graph.tasks.filter((each) => run.stateOf(each.id).waitingFor === 'review');
    const [, word = '', rest = ''] = /^`?([^\s`]*?)`?:?(?:\s+(.*))?$/s.exec(feedback) ?? [];
    // Feedback can begin with any word, so its first word names a task only if that task is up for review.
    const found = decision === 'approve' && word && !rest ? [(0,_schedule_select_js__WEBPACK_IMPORTED_MODULE_2__/* .findTask */ .VX)(run.graph, word)] : (0,_schedule_select_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC)(run.graph, word);
    const named = found.find((each) => decision === 'approve' || isReviewable(run, each));
    const task = named ?? waiting[0];
    if (!task)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo('No task awaits review.');
    if (!named && waiting.length > 1)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Name the task to review: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(waiting.map(({ id }) => id))}.`);
    const verdict = { decision, feedback: named ? rest : feedback };
    // GitHub gives a comment's time in whole seconds.
    if (verdict.decision === 'approve' &&
        isReviewable(run, task) &&
        (run.stateOf(task.id).shownOn ?? Number.POSITIVE_INFINITY) >= on + 1_000) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The approval of ${task.id} was not applied, because the work changed after it was given. Look again, and approve again.`);
    }
    for (const event of review(run, task, verdict))
        run.record(event);
    return [task];
}
function review(run, task, { decision, feedback }) {
    if (!isReviewable(run, task)) {
        const waiting = run.graph.tasks.filter((other) => isReviewable(run, other)).map((other) => other.id);
        const hint = waiting.length > 0 ? `These are: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(waiting)}.` : 'No task is; run the playbook first.';
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Task ${task.id} is not awaiting review. ${hint}`);
    }
    const reviewed = { type: 'reviewed', task: task.id, decision, feedback };
    if (decision === 'approve')
        return [reviewed];
    if (decision === 'reject') {
        return [reviewed, { type: 'task-failed', task: task.id, reason: 'rejected', message: `rejected: ${feedback}` }];
    }
    const detail = `A reviewer asks for changes:\n\n${feedback}`;
    return [reviewed, ...(0,_schedule_reopen_dependents_js__WEBPACK_IMPORTED_MODULE_5__/* .reopen */ .Ck)(run, [{ task: authorOf(run, task), cause: 'revise', detail, force: true, spent: 0 }])];
}
/** A person may change a rejection, or an approval that the task has not acted on yet. */
function isReviewable(run, task) {
    const { status, waitingFor, failure, approved } = run.stateOf(task.id);
    return waitingFor === 'review' || failure?.reason === 'rejected' || (status === 'pending' && approved);
}
/**
 * The task that gets a request for changes. A gateway has no body, so the request goes to the task that last output the
 * gateway's artifact.
 */
function authorOf(run, task) {
    if ((0,_schedule_task_traits_js__WEBPACK_IMPORTED_MODULE_6__/* .hasBody */ .d9)(task))
        return task;
    const artifact = task.handoff?.artifact ?? '';
    const upstream = [...run.graph.upstreamOf([task])].filter(_schedule_task_traits_js__WEBPACK_IMPORTED_MODULE_6__/* .hasBody */ .d9);
    const [author] = upstream
        .filter(({ outputs }) => outputs.some((output) => !output.deleted && (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(output.path, artifact)))
        .sort((a, b) => run.stateOf(b.id).passedAt - run.stateOf(a.id).passedAt);
    if (author)
        return author;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`No task before ${task.id} lists ${artifact} under outputs, so none can revise it. Add it to one, or edit the file and approve.`);
}


/***/ }),

/***/ 3987:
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
// EXTERNAL MODULE: ./build/src/core/journal/position.js
var position = __webpack_require__(8382);
// EXTERNAL MODULE: ./build/src/core/journal/redact.js
var redact = __webpack_require__(1148);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(1622);
// EXTERNAL MODULE: ./build/src/support/files.js
var files = __webpack_require__(710);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(2618);
// EXTERNAL MODULE: ./build/src/workspace/git/checkout.js
var git_checkout = __webpack_require__(5854);
// EXTERNAL MODULE: ./build/src/workspace/git/git.js
var git_git = __webpack_require__(700);
// EXTERNAL MODULE: ./build/src/workspace/git/refs.js
var refs = __webpack_require__(8260);
// EXTERNAL MODULE: ./build/src/engine/open-engine.js + 4 modules
var open_engine = __webpack_require__(580);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/src/core/journal/fold.js + 1 modules
var fold = __webpack_require__(7074);
// EXTERNAL MODULE: ./build/src/core/run.js + 1 modules
var core_run = __webpack_require__(7911);
// EXTERNAL MODULE: ./build/src/core/schedule/decide-run-action.js
var decide_run_action = __webpack_require__(3586);
// EXTERNAL MODULE: ./build/src/core/schedule/budget.js
var budget = __webpack_require__(2814);
// EXTERNAL MODULE: ./build/src/core/schedule/task-traits.js
var task_traits = __webpack_require__(4034);
;// CONCATENATED MODULE: ./build/src/core/schedule/estimate.js

const UNMEASURED_SCRIPT_MS = 1_500;
const BUILD_TOOL = /(?:^|[;&|(]) *(?:npm|pnpm|yarn|make|cargo|go (?:test|build)|mvn|(?:\.\/)?gradlew?|dotnet|docker|pytest|tox|bazel|ffmpeg) /m;
/**
 * Estimates the length of a task's turn from the earlier attempts of the task, or of tasks from the same template. An
 * unmeasured agent or build tool is taken to be infinitely slow, so that it gets its own job.
 */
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
    // A job that runs long skips its later lanes. The skipped tasks are assumed to be as slow as that job's slowest task.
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
        return (0,task_traits/* usesAgent */.wc)(task) || looksSlow(task)
            ? Number.POSITIVE_INFINITY
            : (handedBack.get(task.id) ?? UNMEASURED_SCRIPT_MS);
    };
}
function looksSlow({ body, checks }) {
    return [body.kind === 'shell' ? body.script : '', ...checks.map(({ cmd }) => cmd)].some((text) => BUILD_TOOL.test(text));
}

// EXTERNAL MODULE: ./build/src/core/schedule/ready.js
var ready = __webpack_require__(9752);
// EXTERNAL MODULE: ./build/src/core/schedule/score.js
var schedule_score = __webpack_require__(4121);
;// CONCATENATED MODULE: ./build/src/core/schedule/matrix.js






/**
 * GitHub's limit on the jobs of a matrix. The limit may also apply to a whole workflow run, so Baton assumes that it
 * does.
 */
const MOST_JOBS = 256;
/** Jobs that a wide round leaves unused, for the rounds after it. */
const RESERVED_JOBS = 32;
/**
 * The most estimated work that is packed into one job. Jobs are billed by the minute, and start-up takes part of the
 * first.
 */
const QUICK_MS = 45_000;
/** After this long, a packed job starts no more lanes. The next round shares them out again, with better estimates. */
const PACKED_JOB_MS = 3 * 60_000;
/**
 * Builds the matrix of one round: shares out the next action among jobs. `used` counts the workflow run's earlier jobs.
 */
function jobsFor(run, nextAction, used) {
    const perJob = run.request.perJob ?? 'auto';
    if (nextAction.do === 'gate')
        return nameJobs(run, [{ gate: true }]);
    if (nextAction.do === 'repair') {
        // Scripts go first and by themselves, so that what they change is not mistaken for an agent's doing.
        const scripts = nextAction.tasks.filter((task) => !(0,task_traits/* usesAgent */.wc)(task));
        const tasks = (scripts.length > 0 ? scripts : nextAction.tasks).slice(0, perJob === 'task' ? 1 : undefined);
        return nameJobs(run, [{ lanes: tasks.map((task) => [task]) }]);
    }
    const { join } = nextAction;
    const jobsLeft = Math.max(1, MOST_JOBS - RESERVED_JOBS - used);
    const withCandidates = nextAction.tasks.filter((task) => candidatesOf(run, task) > 1);
    if (withCandidates.length > 0 && join.length > 0)
        return nameJobs(run, [{ join }]);
    // Each candidate costs a call, so the budget decides how many there are.
    const candidates = (0,budget/* affordable */.d3)(run, withCandidates.flatMap((task) => Array.from({ length: candidatesOf(run, task) }, (_, index) => ({ ...task, candidate: index + 1 })))).slice(0, jobsLeft);
    if (candidates.length > 0)
        return nameJobs(run, candidates.map((task) => ({ lanes: [[task]], candidate: task.candidate })));
    const tasks = perJob === 'wave' ? nextAction.tasks : (0,budget/* affordable */.d3)(run, nextAction.tasks);
    const lanes = tasks.map((task) => (perJob === 'auto' ? chainFrom(run, task) : [task]));
    const groups = limitGroups(packLanes(run, lanes, perJob), jobsLeft);
    // A round just for the join costs a plan job and a work job, so a quick join is repeated in each job instead.
    const joinMs = join
        .flatMap(({ id }) => run.stateOf(id).evidence?.checks ?? [])
        .reduce((total, { ms }) => total + ms, 0);
    const isShared = join.length === 0 || (perJob === 'auto' && joinMs * groups.length <= 2 * QUICK_MS);
    if (groups.length > 1)
        return nameJobs(run, isShared ? groups.map((each) => ({ join, lanes: each })) : [{ join }]);
    // A round's only job has all the work, so it can run the join first, and the gate last unless an agent may run in it.
    return nameJobs(run, [{ join, lanes, gate: lanes.length === 0 || !mayUseAgent(run) }]);
}
function takesAnotherLane({ request }, elapsedMs) {
    return request.perJob !== 'auto' || elapsedMs <= PACKED_JOB_MS;
}
/** Whether any task of the run, or any task that could be spawned, uses an agent. */
function mayUseAgent(run) {
    const templates = run.request.stub ? [] : [...run.playbook.templates.values()];
    return run.graph.tasks.some(task_traits/* usesAgent */.wc) || templates.some((template) => (0,task_traits/* usesAgent */.wc)(template.task));
}
/** Names the jobs of the next round. A name is unique in the run, so it also identifies the job on GitHub. */
function nameJobs(run, jobs) {
    return jobs.map(({ hooks = [], join = [], lanes = [], gate = false, candidate }, index) => {
        const [first, ...rest] = lanes.flat();
        const purpose = hooks[0] ?? (join.length > 0 ? 'join' : 'last-gate');
        const label = (0,support_text/* slug */.yR)(first?.id ?? purpose, 40) + (rest.length > 0 ? `+${rest.length}` : '');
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
/** How many jobs try the task's next turn. A score that has stopped needs only one, to pass or fail the task. */
function candidatesOf(run, { id, score }) {
    return score && !(0,schedule_score/* whyStop */.h_)(score, run.stateOf(id)) ? score.candidates : 1;
}
/** A lane that begins with `first`, and grows for as long as its last task makes exactly one other task ready. */
function chainFrom(run, first) {
    const { graph } = run;
    const chain = new Set([first]);
    const follows = (task) => !chain.has(task) &&
        candidatesOf(run, task) === 1 &&
        (0,ready/* wantsTurn */.LQ)(run, task) &&
        (0,ready/* prerequisitesOf */.Fw)(run, task).every((other) => chain.has(other) || run.isDone(other));
    for (const last of chain) {
        const dependents = graph.dependentsOf(last).flatMap((dependent) => graph.familyOf(dependent));
        const [next, ...others] = new Set([...dependents, ...graph.lineageOf(last).slice(1, 2)].filter(follows));
        if (next && others.length === 0)
            chain.add(next);
    }
    return [...chain];
}
function packLanes(run, lanes, perJob) {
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
/** Merges groups of lanes, in rotation, until there are at most `most`. */
function limitGroups(groups, most) {
    const jobs = groups.slice(0, most).map(() => []);
    for (const [index, lanes] of groups.entries())
        jobs[index % most]?.push(...lanes);
    return jobs;
}

// EXTERNAL MODULE: ./build/src/core/schedule/queue.js
var queue = __webpack_require__(5472);
// EXTERNAL MODULE: ./build/src/core/schedule/repair.js
var repair = __webpack_require__(1162);
// EXTERNAL MODULE: ./build/src/core/start-and-resume.js
var start_and_resume = __webpack_require__(5309);
// EXTERNAL MODULE: ./build/src/engine/features.js
var engine_features = __webpack_require__(1333);
// EXTERNAL MODULE: ./build/src/engine/source-commit.js
var source_commit = __webpack_require__(7577);
// EXTERNAL MODULE: ./build/src/workspace/git/objects.js
var objects = __webpack_require__(9948);
;// CONCATENATED MODULE: ./build/src/engine/stores/commit-result.js



/** The result of a run in rounds: its head commit, which is read and edited with no checkout. */
function commitResult(git, run) {
    const { source, request } = (0,position/* positionOf */.df)(run.state);
    const inRepository = (file) => external_node_path_.posix.join(source.project, file);
    const read = (paths) => (0,objects/* filesIn */.nG)(git, (0,position/* positionOf */.df)(run.state).head.snapshot.files, paths.map(inRepository));
    return {
        hasWork: (0,position/* positionOf */.df)(run.state).head.commit !== source.commit,
        read: async (paths) => (await read(paths)).map(({ file, bytes }) => ({ file: external_node_path_.posix.relative(source.project, file), bytes })),
        async write(edits, { message, isProvisional }) {
            const { head } = (0,position/* positionOf */.df)(run.state);
            const modes = new Map((await read(edits.map(({ file }) => file))).map(({ file, mode }) => [file, mode]));
            const written = edits.map(({ file, bytes }) => ({
                file: inRepository(file),
                bytes,
                mode: modes.get(inRepository(file)),
            }));
            const tree = await (0,objects/* withFiles */.oT)(git, head.snapshot.files, written);
            if (tree === head.snapshot.files)
                return;
            const at = isProvisional ? request.at : run.state.ending?.at;
            const made = await (0,objects/* commit */.cd)(git, { tree, parents: [head.commit], message, at });
            run.record(isProvisional
                ? { type: 'result-made', commit: made }
                : { type: 'head-moved', commit: made, snapshot: { ...head.snapshot, files: tree } });
        },
    };
}

// EXTERNAL MODULE: ./build/src/support/collections.js
var collections = __webpack_require__(4664);
;// CONCATENATED MODULE: ./build/src/core/schedule/candidates.js


/**
 * Of the jobs that tried the same wave, chooses the job with the best score. `passedOver` holds all that the journal
 * keeps of the other jobs: their agent calls and their scores.
 */
function chooseCandidates(run, results) {
    const candidates = results.filter(({ job }) => job.candidate !== undefined);
    const losers = [...(0,collections/* groupBy */.$z)(candidates, ({ job }) => job.lanes[0]?.[0] ?? '')].flatMap(([id, group]) => {
        const { score } = run.graph.get(id);
        const best = group.reduce((leader, result) => {
            const value = keptScoreOf(result);
            const isBetter = score && value !== undefined
                ? (0,schedule_score/* improves */.Kw)(score, value, keptScoreOf(leader))
                : leader.entries.every(({ unfinished }) => unfinished);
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
function keptScoreOf(result) {
    return eventsOf(result).flatMap((event) => event.type === 'scored' && event.wave !== undefined && event.kept ? (event.value ?? []) : [])[0];
}

// EXTERNAL MODULE: ./build/src/core/schedule/joins.js
var joins = __webpack_require__(3046);
;// CONCATENATED MODULE: ./build/src/core/schedule/joins-after-round.js



/** For each task whose checks last ran on another tree than the merged one, the tasks whose work it has not seen. */
function unseenWork(run, mergedTurns) {
    const { snapshot } = (0,position/* positionOf */.df)(run.state).head;
    const changes = mergedTurns.filter(({ before, after }) => !(0,position/* isSameTrees */.KW)(before, after));
    const tasksOf = (turns) => [...new Set(turns.map((turn) => turn.task))];
    const unseen = new Map();
    if (changes.length === 0)
        return unseen;
    const everyone = tasksOf(changes);
    const inRound = new Set(tasksOf(mergedTurns));
    for (const task of (0,joins/* unconsumedTasks */.eJ)(run)) {
        if (task.final && !inRound.has(task.id))
            unseen.set(task, everyone);
    }
    for (const turns of (0,collections/* groupBy */.$z)(mergedTurns, ({ job, lane }) => `${job}/${lane}`).values()) {
        const last = turns.at(-1);
        if (!last || (!last.isInSlot && (0,position/* isSameTrees */.KW)(last.after, snapshot)))
            continue;
        const others = tasksOf(changes.filter(({ job, lane }) => job !== last.job || (last.isInSlot ? lane !== last.lane : lane > last.lane)));
        for (const id of tasksOf(turns).filter((each) => run.graph.has(each)))
            unseen.set(run.graph.get(id), others);
    }
    return unseen;
}

;// CONCATENATED MODULE: ./build/src/core/schedule/lost-jobs.js


/** A job that did not finish counts as a lost job of its current task (`limits.lost-jobs`), not as a failed attempt. */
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
        const message = `its job was lost ${(0,support_text/* plural */.LS)(mostLost, 'time')}; the last time, ${reason}`;
        run.record({ type: 'task-failed', task: task.id, reason: 'lost', message });
    }
}

// EXTERNAL MODULE: ./build/src/core/schedule/decide-task-step.js + 2 modules
var decide_task_step = __webpack_require__(8541);
// EXTERNAL MODULE: ./build/src/core/schedule/gate.js
var gate = __webpack_require__(4312);
;// CONCATENATED MODULE: ./build/src/core/validate-result.js





/**
 * Plays a job's entries against the checkpoint that the job started from, and cuts them off at the first that an
 * honest job could not have reported. Check results cannot be proved this way; the last gate is there for those.
 */
function validateResult(playbook, checkpoint, collected) {
    const { job, entries } = collected;
    const run = new core_run/* Run */.K(playbook, checkpoint);
    const lanes = job.lanes.map((lane) => new Set(lane));
    let lastLane = 0;
    const problemInTurn = (event, task, lane) => {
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
        const step = (0,decide_task_step/* nextStep */.s)(run, definition);
        if (event.type === 'task-waiting' && event.for === 'budget' && (step.do === 'body' || step.do === 'verify'))
            return undefined;
        const follows = event.type === 'task-passed' ? step.do === 'pass' : step.do === 'wait' && step.for === event.for;
        return follows ? undefined : `what it says of ${task} does not follow from its checks and reviews`;
    };
    const problemOutsideTurn = (event) => {
        if (event.type === 'noted' || (event.type === 'hook-ran' && event.task === undefined))
            return undefined;
        const atGate = () => job.gate && (0,decide_run_action/* nextAction */.Gj)(run).do === 'gate';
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
    const problemWith = ({ events, unfinished, turn: finished }) => {
        const turn = finished ?? unfinished;
        const [first] = events;
        const task = first?.type === 'turn-started' ? first.task : undefined;
        // Lanes in slots end in any order.
        const isInSlot = first?.type === 'turn-started' && first.slot;
        const lane = turn && (isInSlot || turn.lane >= lastLane) ? lanes[turn.lane] : undefined;
        if (turn && (task === undefined || !lane?.has(task) || !run.graph.has(task))) {
            return `it is about ${task ?? 'no task'}, a task outside its round`;
        }
        lastLane = turn?.lane ?? lastLane;
        for (const event of events) {
            const problem = task && lane ? problemInTurn(event, task, lane) : problemOutsideTurn(event);
            if (problem)
                return problem;
            run.replay(event);
        }
        return task && finished && run.stateOf(task).status === 'running' ? `the turn of ${task} has no end` : undefined;
    };
    for (const [index, entry] of entries.entries()) {
        const refusal = problemWith(entry);
        if (refusal)
            return { job, entries: entries.slice(0, index), refusal };
    }
    return collected;
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 8 modules
var schemas = __webpack_require__(2716);
// EXTERNAL MODULE: ./build/src/core/journal/events.js
var events = __webpack_require__(7468);
// EXTERNAL MODULE: ./build/src/core/journal/format.js
var format = __webpack_require__(6714);
;// CONCATENATED MODULE: ./build/src/core/job-result.js



const RESULT_FILE = 'result.json';
/** One turn of one task with the tree that it left, or events that are no turn and leave none. */
const entry = schemas/* object */.Ikc({
    events: schemas/* array */.YOg(events/* workEvent */.wl),
    turn: schemas/* object */.Ikc({ lane: schemas/* int */.Whr().nonnegative(), snapshot: events/* snapshot */.P9, leftBehind: schemas/* array */.YOg(schemas/* string */.YjP()) }).optional(),
    /** In place of `turn`, for a turn that has not ended: all its events so far. A later entry of the task replaces it. */
    unfinished: schemas/* object */.Ikc({ lane: schemas/* int */.Whr().nonnegative() }).optional(),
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
/** What an unfinished turn may report: what it spent and found. All else would speak of files that never arrive. */
const UNFINISHED_EVENTS = new Set([
    'turn-started',
    'checked',
    'planned',
    'attempt-started',
    'agent-called',
    'attempt-ended',
    'noted',
]);
/** Drops each unfinished turn that a later entry replaces, and trims the others to what they may report. */
function latestEntries(entries) {
    const taskOf = ({ events: [first] }) => first?.type === 'turn-started' ? first.task : undefined;
    const latest = new Map(entries.map((each) => [taskOf(each), each]));
    return entries.flatMap((each) => {
        if (!each.unfinished)
            return each;
        if (latest.get(taskOf(each)) !== each)
            return [];
        return { events: each.events.filter(({ type }) => UNFINISHED_EVENTS.has(type)), unfinished: each.unfinished };
    });
}

// EXTERNAL MODULE: ./build/src/workspace/git/bundle.js
var git_bundle = __webpack_require__(7506);
// EXTERNAL MODULE: ./build/src/engine/stores/artifacts.js
var artifacts = __webpack_require__(584);
// EXTERNAL MODULE: ./build/src/engine/stores/checkpoint.js
var stores_checkpoint = __webpack_require__(9449);
;// CONCATENATED MODULE: ./build/src/engine/plan/collect-results.js









async function collect(checkout, round, job, listing, mostMib) {
    const entries = [];
    for (const artifact of partsOf(round, job, listing)) {
        try {
            const part = await readPart(checkout, artifact, mostMib);
            if (part.round !== round.round || part.nonce !== round.nonce)
                throw new artifacts/* BadArtifact */.E('it is from another round');
            if (part.job !== job.name)
                throw new artifacts/* BadArtifact */.E('it is from another job');
            if (part.from > entries.length)
                throw new artifacts/* BadArtifact */.E('the part before it is missing');
            entries.push(...part.entries.slice(entries.length - part.from));
            if (part.end)
                return { job, entries: latestEntries(entries), end: part.end };
        }
        catch (error) {
            if (!(error instanceof artifacts/* BadArtifact */.E))
                throw error;
            return { job, entries: latestEntries(entries), refusal: error.message };
        }
    }
    return { job, entries: latestEntries(entries) };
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
    if (artifact.bytes > mostMib * artifacts/* MIB */.D6) {
        throw new artifacts/* BadArtifact */.E(`it is larger than ${mostMib} MiB (limits.result-mib in .github/baton.yml)`);
    }
    return (0,files/* withFolder */.Z8)(scratch, async (folder) => {
        await store.download(artifact, folder, mostMib * artifacts/* MIB */.D6);
        const [result, bundle] = [external_node_path_.join(folder, RESULT_FILE), external_node_path_.join(folder, stores_checkpoint/* BUNDLE_FILE */.Ij)];
        if (!external_node_fs_.existsSync(result) || !external_node_fs_.existsSync(bundle))
            throw new artifacts/* BadArtifact */.E('a file of it is missing');
        const { data: part } = resultPart.safeParse((0,format/* parseJson */.qF)(external_node_fs_.readFileSync(result, 'utf8')));
        if (!part)
            throw new artifacts/* BadArtifact */.E(`its ${RESULT_FILE} is corrupt, or holds what no job may report`);
        try {
            await (0,git_bundle/* readBundle */.Bo)(git, bundle);
        }
        catch (error) {
            throw error instanceof git_git.GitError ? new artifacts/* BadArtifact */.E(`its bundle is corrupt (${error.message})`) : error;
        }
        const trees = part.entries.flatMap(({ turn }) => (turn ? [turn.snapshot.files, turn.snapshot.carried] : []));
        if (!(await (0,git_bundle/* hasTrees */.S4)(git, trees)))
            throw new artifacts/* BadArtifact */.E('it names work that its bundle does not hold');
        return part;
    });
}

// EXTERNAL MODULE: ./build/src/core/schedule/agent-involvement.js
var agent_involvement = __webpack_require__(5222);
// EXTERNAL MODULE: ./build/src/core/schedule/conflicts.js
var schedule_conflicts = __webpack_require__(7292);
// EXTERNAL MODULE: ./build/src/report/commit-message.js
var commit_message = __webpack_require__(7653);
// EXTERNAL MODULE: ./build/src/support/globs.js
var globs = __webpack_require__(1666);
// EXTERNAL MODULE: ./build/src/workspace/judge-changes.js
var judge_changes = __webpack_require__(6180);
;// CONCATENATED MODULE: ./build/src/workspace/git/diff-trees.js



/** The change set between two pairs of git trees. It needs no checkout, so a plan can judge what a job sent. */
async function diffTrees(git, from, to) {
    const changes = [];
    const blobs = { before: new Map(), after: new Map() };
    for (const half of ['carried', 'files']) {
        if (from[half] === to[half])
            continue;
        const fields = await git.list(['diff-tree', '-r', '-z', '--no-renames', from[half], to[half]]);
        for (let index = 0; index < fields.length; index += 2) {
            const [oldMode = '', newMode = '', oldId = '', newId = '', status] = fields[index]?.slice(1).split(' ') ?? [];
            const file = fields[index + 1] ?? '';
            if (half === 'carried' && external_node_path_.posix.basename(file) === objects/* EMPTY_FOLDER */.ZZ)
                continue;
            changes.push({
                file,
                how: status === 'A' ? 'added' : status === 'D' ? 'deleted' : 'changed',
                isIgnored: half === 'carried',
            });
            if (isBlob(oldMode))
                blobs.before.set(file, oldId);
            if (isBlob(newMode))
                blobs.after.set(file, newId);
        }
    }
    return {
        changes,
        async read(side, files) {
            const present = files.filter((file) => blobs[side].has(file));
            const contents = await git.readBlobs(present.map((file) => blobs[side].get(file) ?? ''));
            const byFile = new Map(present.map((file, index) => [file, contents[index]]));
            return files.map((file) => byFile.get(file));
        },
    };
}
async function pathsChanged(git, from, to) {
    return new Set((await diffTrees(git, from, to)).changes.map(({ file }) => file));
}
/** The secrets that would leave the job if `to` took the place of `from`. Carried files leave it too. */
async function secretsBetween(git, from, to, redactor) {
    if (redactor.isIdle)
        return [];
    return (await (0,judge_changes/* judgeChanges */.v)(await diffTrees(git, from, to), { redactor, declared: ['.'] })).secrets;
}
/** A regular file or a link, as opposed to a submodule or nothing. */
function isBlob(mode) {
    return /^1[02]0/.test(mode);
}

;// CONCATENATED MODULE: ./build/src/workspace/git/merge-trees.js


/**
 * Lays the change from `base` to `theirs` over `ours`. It uses no working tree, and no history but these three.
 * Where both sides changed a carried file, the later one stands, unless the file `matters`.
 */
async function mergeWork(git, { base, ours, theirs }, matters) {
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
    // Git merges commits, so each tree gets one, with the base as the only ancestor.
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
        throw new git_git.GitError(`git merge-tree failed: ${stderr}`);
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

// EXTERNAL MODULE: ./build/src/workspace/protected-patterns.js
var protected_patterns = __webpack_require__(7897);
// EXTERNAL MODULE: ./build/src/workspace/protection.js
var workspace_protection = __webpack_require__(4516);
;// CONCATENATED MODULE: ./build/src/engine/plan/check-protected-paths.js






/** The plan's own test of protected paths. A job in which an agent ran cannot be trusted to have made that test. */
class ProtectedPathCheck {
    #git;
    #run;
    #links;
    constructor(git, run) {
        this.#git = git;
        this.#run = run;
    }
    /** What is wrong with a turn's changes, if anything. */
    async problemWith(task, before, after) {
        const git = this.#git;
        const { project, policy } = (0,position/* positionOf */.df)(this.#run.state).source;
        const changeSet = await diffTrees(git, before, after);
        if (changeSet.changes.length === 0)
            return undefined;
        // The plan has the source commit checked out, so these are the links that no agent made.
        this.#links ??= git
            .list(['ls-files', '--stage', '-z'])
            .then((lines) => lines.flatMap((line) => /^120000 .*?\t(.*)$/s.exec(line)?.[1] ?? []));
        const protection = new workspace_protection/* Protection */.W(git.top, (0,protected_patterns/* protectionRules */.v)(this.#run, task, project, policy.protect)).following(await this.#links);
        const { forbidden } = await (0,judge_changes/* judgeChanges */.v)(changeSet, { protection });
        if (forbidden.length === 0)
            return undefined;
        return `Its result changes protected files in a job where an agent ran: ${(0,support_text/* listSome */.XT)(forbidden.map(({ file }) => file))}.`;
    }
}

;// CONCATENATED MODULE: ./build/src/engine/plan/merge-results.js












const MERGED_PATCH_LIMIT = 32_000;
/** Work that is not merged lives on only as its patch. */
const UNMERGED_PATCH_LIMIT = 4_000_000;
/** Records the jobs' entries and merges their work, in the matrix's order, whatever order they finished in. */
class ResultMerger {
    mergedTurns = [];
    #git;
    #run;
    #start;
    #protectedPaths;
    #changed = new Map();
    constructor(git, run) {
        this.#git = git;
        this.#run = run;
        this.#protectedPaths = new ProtectedPathCheck(git, run);
        this.#start = (0,position/* positionOf */.df)(run.state).head.snapshot;
    }
    async mergeResult({ job, entries }) {
        const run = this.#run;
        /** By lane, the task whose work could not be merged. What the lane did afterwards was built on that work. */
        const unmergedIn = new Map();
        const abandoned = new Set();
        const conflicts = new Map();
        const failures = [];
        // A script may change protected paths, but only in a job with no agent.
        const isAgentsJob = job.lanes.flat().some((id) => run.graph.has(id) && (0,agent_involvement/* involvesAgent */.Y)(run, run.graph.get(id))) ||
            entries.some(({ events }) => events.some((event) => event.type === 'agent-called'));
        let before = this.#start;
        for (const entry of entries) {
            const { turn, events } = entry;
            const [first] = events;
            if (!turn || first?.type !== 'turn-started') {
                const isKnown = (event) => !('task' in event) || event.task === undefined || run.graph.has(event.task);
                for (const event of events.filter(isKnown))
                    run.replay(event);
                continue;
            }
            const incoming = {
                task: first.task,
                job: job.name,
                lane: turn.lane,
                isInSlot: first.slot,
                before,
                after: turn.snapshot,
            };
            if (isKept(entry))
                before = turn.snapshot;
            if (this.#spawnsTakenId(entry))
                abandoned.add(turn.lane);
            if (abandoned.has(turn.lane)) {
                for (const event of events)
                    if (event.type === 'agent-called')
                        run.replay(event);
                if (run.graph.has(first.task))
                    await this.#receive(incoming, false, turn.leftBehind);
                continue;
            }
            const { attemptsUsed, wave } = run.stateOf(first.task);
            for (const event of events)
                run.replay(event);
            const task = run.graph.get(first.task);
            const unmerged = unmergedIn.get(turn.lane);
            const isChecked = isKept(entry) && !unmerged && (isAgentsJob || (0,agent_involvement/* involvesAgent */.Y)(run, task));
            const violation = isChecked
                ? await this.#protectedPaths.problemWith(task, incoming.before, incoming.after)
                : undefined;
            const problem = unmerged
                ? `It built on the work of ${unmerged}, which could not be merged.`
                : (violation ?? (isKept(entry) ? await this.#merge(incoming, first.at) : undefined));
            const patch = await this.#receive(incoming, isKept(entry) && !problem, turn.leftBehind);
            if (!problem)
                continue;
            unmergedIn.set(turn.lane, unmerged ?? task.id);
            if (!conflicts.has(task.id))
                conflicts.set(task.id, { task, problem, patch, attemptsUsed, wave });
            // An honest job undoes an agent's violations itself, so this job has been tampered with.
            if (violation && (0,agent_involvement/* involvesAgent */.Y)(run, task))
                failures.push({ type: 'task-failed', task: task.id, reason: 'protected', message: violation });
        }
        for (const event of [...(0,schedule_conflicts/* redoAfterConflicts */.M)(run, [...conflicts.values()]), ...failures])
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
    async #merge(incoming, at) {
        const run = this.#run;
        const { source, head } = (0,position/* positionOf */.df)(run.state);
        const task = run.graph.get(incoming.task);
        const wanted = (0,source_commit/* declaredPaths */.$N)(run, [task], source);
        const sides = { base: incoming.before, ours: head.snapshot, theirs: incoming.after };
        const matters = (path) => wanted.some((pattern) => (0,globs/* covers */.hU)(pattern, path));
        const result = await mergeWork(this.#git, sides, matters);
        if ('conflicts' in result) {
            return (0,schedule_conflicts/* describeConflict */.w)(task, await this.#whoChanged(result.conflicts), result.conflicts);
        }
        if (result.overwritten.length > 0) {
            const note = `${task.id} and a task beside it both wrote the ignored ${(0,support_text/* listSome */.XT)(result.overwritten)}, and only its version was kept. If that matters, list the path under outputs.`;
            run.record({ type: 'noted', note });
        }
        this.mergedTurns.push(incoming);
        const snapshot = result.merged;
        if ((0,position/* isSameTrees */.KW)(snapshot, head.snapshot))
            return undefined;
        const made = { tree: snapshot.files, parents: [head.commit], message: (0,commit_message/* commitMessage */.df)(run.playbook, task, at), at };
        const tip = snapshot.files === head.snapshot.files ? head.commit : await (0,objects/* commit */.cd)(this.#git, made);
        run.record({ type: 'head-moved', commit: tip, snapshot });
        return undefined;
    }
    async #whoChanged(paths) {
        const tasks = new Set();
        for (const other of this.mergedTurns) {
            const changed = this.#changed.get(other) ?? (await pathsChanged(this.#git, other.before, other.after));
            this.#changed.set(other, changed);
            if (paths.some((path) => changed.has(path)))
                tasks.add(other.task);
        }
        return [...tasks];
    }
    async #receive({ task, before, after }, merged, leftBehind) {
        const limit = merged ? MERGED_PATCH_LIMIT : UNMERGED_PATCH_LIMIT;
        const tracked = await (0,objects/* patchBetween */.NV)(this.#git, before.files, after.files, limit);
        const patch = tracked + (merged ? '' : await (0,objects/* patchBetween */.NV)(this.#git, before.carried, after.carried, limit));
        if (patch || leftBehind.length > 0)
            this.#run.record({ type: 'work-received', task, merged, patch, leftBehind });
        return patch;
    }
}

;// CONCATENATED MODULE: ./build/src/engine/plan/close-round.js










const PARALLEL_DOWNLOADS = 4;
/** Takes in the results of the open round. Returns an ending if a job found that the run cannot go on. */
async function closeRound(checkout, run, checkpoint, round) {
    const { limits } = (0,position/* positionOf */.df)(run.state).source.policy;
    const listing = await checkout.store.list(round.origin);
    const limited = (0,p_limit/* default */.A)(PARALLEL_DOWNLOADS);
    const collected = await Promise.all(round.jobs.map((job) => limited(() => collect(checkout, round, job, listing, limits.resultMib))));
    const { chosen: results, passedOver } = chooseCandidates(run, collected.map((result) => validateResult(run.playbook, checkpoint, result)));
    for (const event of passedOver)
        run.replay(event);
    const merger = new ResultMerger(checkout.git, run);
    for (const result of results)
        await merger.mergeResult(result);
    run.record({ type: 'round-closed', round: round.round });
    for (const event of (0,joins/* join */.fj)(run, unseenWork(run, merger.mergedTurns)))
        run.record(event);
    for (const result of results)
        recordLoss(run, result, limits.lostJobs);
    const problem = results.find(({ end }) => end?.how === 'misconfigured')?.end?.message;
    if (problem !== undefined)
        return { status: 'failed', reason: problem, misconfigured: true };
    const lostWithoutTask = run.state.losses.filter((loss) => loss.task === undefined);
    if (lostWithoutTask.length < limits.lostJobs)
        return undefined;
    return {
        status: 'failed',
        reason: `${(0,support_text/* plural */.LS)(lostWithoutTask.length, 'job')} for checks were lost; the last because ${lostWithoutTask.at(-1)?.reason}.`,
    };
}

;// CONCATENATED MODULE: ./build/src/engine/plan/rebase-on-new-commits.js








/**
 * Brings a run's work up to date with commits that people have put on its branch, and with a new source commit.
 * With `adoptsOwnCommits`, Baton's own commits on the branch are kept too, which is how work outlives a lost journal.
 */
async function mergeNewCommits(git, run, source, branch, adoptsOwnCommits = false) {
    const old = run.state.source?.commit ?? source.commit;
    const before = run.state.head?.commit ?? source.commit;
    const history = new History(git, before, [old, ...run.state.anchors]);
    const { tip, merged } = branch;
    if (tip && tip !== merged && !run.state.heads.has(tip))
        await history.takeIn(tip, (0,source_commit/* runBranch */.KZ)(run.playbook, source), adoptsOwnCommits);
    if (source.commit !== old) {
        const own = merged && history.head === before ? await git.run(['rev-list', before, '--not', old]) : '';
        await history.moveOnto(source.commit, old, merged && own.includes(merged) ? merged : undefined);
    }
    const snapshot = await (0,objects/* treesOf */.zG)(git, history.head);
    snapshot.carried = run.state.head?.snapshot.carried ?? snapshot.carried;
    const { commit: sourceCommit, project, base, isDefault, policy } = source;
    run.record({
        type: 'source-set',
        commit: sourceCommit,
        project,
        branch: (0,source_commit/* runBranch */.KZ)(run.playbook, source),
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
    async takeIn(tip, branch, adoptsOwnCommits) {
        const git = this.#git;
        await (0,refs/* fetchCommit */.iH)(git, tip);
        const base = await (0,refs/* mergeBase */.wu)(git, this.head, tip, [tip, ...this.anchors]);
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
        if (committers.length === 0 || (!adoptsOwnCommits && committers.every((email) => email === git_git.COMMITTER.email)))
            return;
        const wayOut = `Revert the change on ${branch}, or delete that branch after saving it elsewhere, and run again.`;
        await this.#merge(base, tip, `Merge the commits on ${branch}`, (files) => `Commits on ${branch} conflict with work that is not there yet, in ${files}. ${wayOut}`);
    }
    /** `mergedCommit` is a commit of the run whose work the new source already has, however it was merged. */
    async moveOnto(source, old, mergedCommit) {
        const git = this.#git;
        const whole = await mergeRevisions(git, { base: mergedCommit ?? old, ours: this.head, theirs: source });
        const isAlreadyMerged = 'merged' in whole
            ? whole.merged === (await (0,objects/* treeOf */.g7)(git, source))
            : await this.#wasMergedBefore(source, old, whole.conflicts);
        if (!isAlreadyMerged && !mergedCommit && this.anchors.length > 1) {
            const base = (await (0,refs/* mergeBase */.wu)(git, this.head, source, [source, ...this.anchors])) ?? old;
            const describe = (files) => `The source branch conflicts with the run's branch, in ${files}. Merge it into the run's branch, and run again.`;
            return base === source ? undefined : this.#merge(base, source, 'Merge the source branch', describe);
        }
        const { tip, dropped } = isAlreadyMerged
            ? { tip: source, dropped: [] }
            : await rebase(git, mergedCommit ?? old, this.head, source);
        for (const { message, conflicts } of dropped) {
            const task = (0,commit_message/* taskOfCommit */.Sy)(message);
            if (task === undefined)
                throw new errors/* UserError */.yo(`The run's work conflicts with the commits made since it started, in ${(0,support_text/* listSome */.XT)(conflicts)}. Start over with "fresh".`);
            this.conflicts.set(task, [...(this.conflicts.get(task) ?? []), ...conflicts]);
        }
        await this.#moveTo(tip, [source]);
    }
    /** The work may have been merged or squashed into the source, and then edited there. */
    async #wasMergedBefore(source, old, files) {
        const git = this.#git;
        await (0,refs/* mergeBase */.wu)(git, source, old);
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
            throw new errors/* UserError */.yo(describe((0,support_text/* listSome */.XT)(result.conflicts)));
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

// EXTERNAL MODULE: ./build/src/core/review.js
var core_review = __webpack_require__(3657);
// EXTERNAL MODULE: ./build/src/core/schedule/reopen-dependents.js
var reopen_dependents = __webpack_require__(5467);
// EXTERNAL MODULE: ./build/src/core/schedule/select.js
var schedule_select = __webpack_require__(3835);
// EXTERNAL MODULE: ./build/src/core/schedule/task-inputs.js
var task_inputs = __webpack_require__(8578);
;// CONCATENATED MODULE: ./build/src/engine/plan/start-run.js













const RECOVERED = 'The journal of the earlier run has expired or is missing. Work on the branch was kept, and is passed where its checks hold; a task with nothing to check runs again.';
async function startRun(git, run, { source, request, retry, review, lost }, branch) {
    const newCommits = await mergeNewCommits(git, run, source, branch, lost !== undefined);
    const paths = new Set(await (0,objects/* pathsIn */.Mr)(git, newCommits.snapshot));
    const exists = (output) => {
        const inRepository = external_node_path_.posix.join(source.project, output);
        // What lies outside the repository does not travel, so no job can be expected to have it.
        if (external_node_path_.isAbsolute(output) || inRepository.startsWith('../') || output.includes('{{'))
            return true;
        return (0,globs/* isGlob */.fg)(output) ? [...paths].some((each) => (0,globs/* covers */.hU)(inRepository, each)) : paths.has(inRepository);
    };
    const notes = [];
    const only = review ? [] : retry === undefined ? undefined : orNote(notes, () => (0,schedule_select/* findTasks */.Uz)(run.graph, retry));
    (0,start_and_resume/* start */.ni)(run, request, { exists, hasNewInputs: (task) => (0,task_inputs/* readsAny */.m)(task, source.project, newCommits.changed) }, only);
    reopenForNewCommits(run, newCommits);
    if (lost) {
        run.record({ type: 'recovered', spent: lost, agents: mayUseAgent(run) });
        notes.push(RECOVERED);
    }
    if (review)
        orNote(notes, () => (0,core_review/* recordLateReview */._)(run, review));
    for (const note of notes)
        run.record({ type: 'noted', note });
}
/** Reopens the tasks whose work conflicts with new commits, and makes the other tasks' checks due. */
function reopenForNewCommits(run, { changed, conflicts }) {
    const displaced = [...conflicts].flatMap(([id, files]) => {
        const task = run.graph.byId.get(id);
        const detail = `Merge conflict between ${id} and new commits on the source branch, in ${(0,support_text/* listSome */.XT)(files, 20)}. Do the work again, on the files as they are now.`;
        return task ? [{ task, cause: 'conflict', detail, force: true, spent: 0 }] : [];
    });
    for (const event of (0,reopen_dependents/* reopen */.Ck)(run, displaced))
        run.record(event);
    const unchecked = changed.length > 0 ? (0,joins/* unconsumedTasks */.eJ)(run).filter((task) => task.final) : [];
    for (const event of (0,joins/* join */.fj)(run, new Map(unchecked.map((task) => [task, []]))))
        run.record(event);
}
/** A typo in a comment's command would fail a workflow run that nobody looks at, so it becomes a note in the report. */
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

;// CONCATENATED MODULE: ./build/src/engine/plan/plan-job.js
















/** A plan: folds the round's results into the last checkpoint and decides the next round. Returns the whole journal. */
async function plan(checkout, options) {
    const { git } = checkout;
    const { features, checkpoint, startRequest, branch } = options;
    const events = [...(checkpoint?.events ?? [])];
    const open = (playbook) => {
        const opened = new core_run/* Run */.K(playbook, events);
        opened.listen((event, origin) => {
            events.push(event);
            if (origin === 'here')
                options.onEvent(opened, event);
        });
        return opened;
    };
    let run;
    let ending;
    if (checkpoint) {
        const { source, request } = (0,position/* positionOf */.df)((0,fold/* fold */.A)(checkpoint.events));
        run = open((await (0,source_commit/* loadAt */.sp)(git, features, source, request)).playbook);
        const round = run.state.openRound;
        if (round && options.locate)
            run.record({ type: 'jobs-located', urls: await options.locate(round) });
        if (round)
            ending = await closeRound(checkout, run, checkpoint.events, round);
    }
    if (startRequest) {
        const request = {
            ...(0,start_and_resume/* withRememberedVars */.nR)(startRequest.request, run?.state),
            budget: startRequest.source.policy.budget,
        };
        if (run && run.playbook.name !== request.playbook) {
            throw new errors/* UserError */.yo(`The journal is of the playbook ${run.playbook.name}, not ${request.playbook}. Pass that playbook's own journal, or none.`);
        }
        const { playbook, warnings } = await (0,source_commit/* loadAt */.sp)(git, features, startRequest.source, request);
        options.onWarnings(warnings);
        run = open(playbook);
        await startRun(git, run, { ...startRequest, request }, branch);
        ending = undefined;
    }
    else if (run && !run.state.ending && branch.tip && !run.state.heads.has(branch.tip)) {
        reopenForNewCommits(run, await mergeNewCommits(git, run, (0,position/* positionOf */.df)(run.state).source, branch));
    }
    if (!run)
        throw new Error('A plan needs a checkpoint or a start request');
    if (!run.state.ending)
        decide(run, checkout.store.run, options, options.stop === 'cancelled' ? start_and_resume/* CANCELLED */.gD : ending);
    if (run.state.ending && !run.state.result) {
        const { policy } = (0,position/* positionOf */.df)(run.state).source;
        await (0,engine_features/* beforeEnd */.B)(features, { run, policy, ending: run.state.ending, files: commitResult(git, run) });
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
    const next = (0,decide_run_action/* nextAction */.Gj)(run);
    if (next.do === 'end') {
        // Hooks are the repository's own programs, so even the last one needs a work job.
        const event = (0,queue/* endHookOf */.y)(next.ending);
        const isDue = event && hooks[event] && !rounds.at(-1)?.jobs[0]?.hooks.includes(event);
        return isDue ? nameJobs(run, [{ hooks: [event] }]) : next.ending;
    }
    const most = (0,position/* positionOf */.df)(run.state).source.policy.limits.rounds;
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

// EXTERNAL MODULE: ./build/src/engine/stores/isolated-run.js + 1 modules
var isolated_run = __webpack_require__(5548);
;// CONCATENATED MODULE: ./build/src/engine/stores/outbox.js









/** GitHub allows a job 500 artifacts. The rest are for the last part, and for the user's own steps. */
const MOST_EARLY_UPLOADS = 450;
/** A work job's results on their way out. They are on disk until sent, so the post step can send what is left. */
class Outbox {
    #site;
    #progress;
    #entries;
    #oneAtATime = (0,p_limit/* default */.A)(1);
    constructor(checkout, progress, entries) {
        this.#site = checkout;
        this.#progress = progress;
        this.#entries = entries;
    }
    static create(checkout, { round, nonce }, job, base) {
        const outbox = new Outbox(checkout, { round, nonce, job, base, entriesSent: 0, uploads: 0, ended: false }, []);
        external_node_fs_.writeFileSync(entriesFile(checkout), '');
        outbox.#save();
        return outbox;
    }
    /** The outbox that a killed process left unfinished in the job's scratch folder, if any. */
    static recover(checkout) {
        if (!external_node_fs_.existsSync(progressFile(checkout)))
            return undefined;
        const progress = JSON.parse(external_node_fs_.readFileSync(progressFile(checkout), 'utf8'));
        const lines = external_node_fs_.readFileSync(entriesFile(checkout), 'utf8').split('\n');
        const entries = lines.flatMap((line) => entry.safeParse((0,format/* parseJson */.qF)(line)).data ?? []);
        return progress.ended ? undefined : new Outbox(checkout, progress, entries);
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
        await (0,files/* withFolder */.Z8)(scratch, async (folder) => {
            external_node_fs_.writeFileSync(external_node_path_.join(folder, RESULT_FILE), JSON.stringify(part));
            await (0,git_bundle/* writeBundle */.Mf)(git, external_node_path_.join(folder, stores_checkpoint/* BUNDLE_FILE */.Ij), { result: tip }, known);
            await store.upload(`${resultPrefix(progress, job)}${store.attempt}-${progress.uploads}`, folder, true);
        });
        progress.lastTip = tip;
        progress.entriesSent = from + part.entries.length;
        progress.ended = end !== undefined;
        this.#save();
    }
    #save() {
        (0,files/* replaceFile */.fR)(progressFile(this.#site), JSON.stringify(this.#progress));
    }
}
function progressFile({ scratch }) {
    return external_node_path_.join(scratch, 'outbox.json');
}
function entriesFile({ scratch }) {
    return external_node_path_.join(scratch, 'outbox.jsonl');
}

// EXTERNAL MODULE: ./build/src/engine/stores/run-lock.js
var run_lock = __webpack_require__(8324);
;// CONCATENATED MODULE: ./build/src/core/schedule/job-queue.js




/** No task starts in the last tenth of the job's time. */
const USABLE_SHARE = 0.9;
/** One job's share of a round: its hooks, its join, its lanes, and the gate if it may run that. */
class JobQueue {
    #run;
    #job;
    #clock;
    /** How many lanes are followed at once. */
    #slots;
    #running = new Set();
    #work = this.#allWork();
    #turns = 0;
    /** How many turns have changed the job's tree. */
    #changes = 0;
    constructor(run, job, clock, slots = 1) {
        this.#slots = Math.min(slots, job.lanes.length);
        this.#run = run;
        this.#job = job;
        this.#clock = clock;
    }
    next() {
        return this.#work.next().value;
    }
    turnEnded({ id }, hasChangedTree) {
        this.#running.delete(id);
        this.#turns += 1;
        if (hasChangedTree)
            this.#changes += 1;
    }
    /** Yields `undefined` while it waits for a turn to end. */
    *#allWork() {
        const [run, job] = [this.#run, this.#job];
        for (const event of job.hooks)
            yield { do: 'hook', event };
        if (job.join.length > 0)
            yield { do: 'recheck', tasks: job.join.map((id) => run.graph.get(id)), occasion: 'join' };
        if (job.join.some((id) => run.stateOf(id).broken))
            return;
        yield* this.#allLanes();
        if (job.gate && (0,decide_run_action/* nextAction */.Gj)(run).do === 'gate')
            yield { do: 'gate', followsJoin: this.#turns === 0 };
    }
    *#allLanes() {
        const waiting = this.#job.lanes.map((ids, index) => this.#followLane(index, ids));
        let active = waiting.splice(0, this.#slots);
        while (active.length > 0) {
            let isWaiting = true;
            for (const lane of active) {
                const { value, done } = lane.next();
                isWaiting &&= !value && !done;
                if (value)
                    yield value;
                if (!done)
                    continue;
                const next = takesAnotherLane(this.#run, this.#clock.elapsedMs()) ? waiting.splice(0, 1) : [];
                active = [...active.filter((other) => other !== lane), ...next];
            }
            if (isWaiting)
                yield undefined;
        }
    }
    *#followLane(lane, ids) {
        const [run, job] = [this.#run, this.#job];
        const open = new Set(ids);
        const changesSeen = new Map();
        for (let task = this.#nextIn(open); task; task = this.#nextIn(open)) {
            this.#running.add(task.id);
            yield { do: 'turn', task, isAlone: this.#slots === 1, lane };
            while (this.#running.has(task.id))
                yield undefined;
            // A task that is pending after its turn has had a conflict, and is left for the next round.
            if (job.candidate !== undefined || run.stateOf(task.id).status === 'pending')
                return;
            if (run.hasPassed(task.id)) {
                changesSeen.set(task, this.#changes);
                open.delete(task.id);
            }
            for (const id of run.request.perJob === 'auto' ? run.stateOf(task.id).children : []) {
                if (run.graph.has(id) && run.stateOf(id).fingerprint === undefined)
                    open.add(id);
            }
        }
        // A join is coming. Checks that the lane's own later tasks undid can be told apart only now.
        const isOnlyLane = job.lanes.length === 1 && run.state.openRound?.jobs.length === 1;
        const builtOn = [...changesSeen].filter(([task, seen]) => (0,task_traits/* hasContract */.t_)(task) && seen < this.#changes);
        // With slots, the tree also holds other lanes' work, so a failure would prove nothing.
        if (!isOnlyLane && this.#slots === 1 && builtOn.length > 0)
            yield { do: 'recheck', tasks: builtOn.map(([task]) => task), occasion: 'lane' };
    }
    /** The one task of the lane that is ready. Where several are, they become the next round's matrix. */
    #nextIn(open) {
        const run = this.#run;
        const isLate = this.#clock.elapsedMs() > this.#clock.limitMs * USABLE_SHARE || (0,decide_run_action/* isOutOfTime */.bK)(run);
        if (isLate && this.#turns > 0)
            return undefined;
        const [task, ...others] = [...open]
            .flatMap((id) => run.graph.byId.get(id) ?? [])
            .filter((each) => (0,ready/* isReady */.i_)(run, each));
        if (!task || others.length > 0)
            return undefined;
        // Candidates need jobs of their own.
        if (this.#turns > 0 && (task.score?.candidates ?? 1) > 1)
            return undefined;
        // The plan must know that an agent ran in the round, or the gate would trust this job's checks.
        return run.state.openRound?.agents || !(0,task_traits/* usesAgent */.wc)(task) ? task : undefined;
    }
}

// EXTERNAL MODULE: ./build/src/core/run-names.js
var run_names = __webpack_require__(3917);
// EXTERNAL MODULE: ./build/src/workspace/snapshot.js
var snapshot = __webpack_require__(3039);
// EXTERNAL MODULE: ./build/src/workspace/take-snapshot.js
var take_snapshot = __webpack_require__(3525);
// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
;// CONCATENATED MODULE: ./build/src/workspace/git/carried-files.js





const SMALL_FILE_BYTES = 64 * 1024;
const MOST_SMALL_FILES = 200;
const STAYS_BEHIND = /^(?:\.env(?:\..+|rc)?|vendor)$/;
/** Decides which of the files that are not published go along to the next job. */
function chooseCarried(files, rules) {
    const carried = [];
    const small = [];
    const leftBehind = new Set();
    for (const [file, state] of files) {
        const withheld = withheldPart(file, rules);
        if (withheld || !((0,snapshot/* isRegularFile */.Ze)(state) || (0,snapshot/* isLink */.PJ)(state)))
            leftBehind.add(withheld ?? file);
        else if ((0,run_names/* isInJournals */.ww)(file) || rules.carried.has(file) || rules.declared.some((pattern) => (0,globs/* covers */.hU)(pattern, file)))
            carried.push(file);
        else if (state.size <= SMALL_FILE_BYTES && !rules.holdsSecret(file))
            small.push(file);
        else
            leftBehind.add(file);
    }
    // A marker near the top goes before a build folder's many files.
    small.sort((a, b) => (0,walk/* ancestorsOf */.Gw)(a).length - (0,walk/* ancestorsOf */.Gw)(b).length);
    return {
        carried: [...carried, ...small.slice(0, MOST_SMALL_FILES)],
        leftBehind: [...leftBehind, ...small.slice(MOST_SMALL_FILES)],
    };
}
/** The dependency folder or `.env` file on a path, if any. It travels only if a pattern spells out its name. */
function withheldPart(file, { declared, carried }) {
    if ((0,run_names/* isInJournals */.ww)(file) || carried.has(file))
        return undefined;
    return [...(0,walk/* ancestorsOf */.Gw)(file), file].find((part) => {
        const name = external_node_path_.posix.basename(part);
        const isNamed = () => declared.some((pattern) => pattern.split('/').includes(name));
        return (walk/* DEPENDENCY_FOLDER */.jF.test(name) || STAYS_BEHIND.test(name)) && !isNamed();
    });
}

;// CONCATENATED MODULE: ./build/src/workspace/git/tree-index.js



/** Carried files keep their exact bytes, whatever the repository's attributes say. */
const NO_CONVERSION = '* -text -filter -ident -working-tree-encoding\n';
/** A private git index that holds one tree, so that nothing a task does to the repository's own index matters. */
class TreeIndex {
    #git;
    #tree;
    #modes;
    constructor(git, tree) {
        this.#git = git;
        this.#tree = tree;
        if (tree === (0,objects/* emptyTreeLike */.vr)(tree))
            this.#modes = new Map();
    }
    /** For the files that are published. The index `file` holds `tree`. */
    static forTracked(git, file, tree) {
        return new TreeIndex(git.with({ GIT_INDEX_FILE: file }), tree);
    }
    /** For the ignored files that travel. It is a bare repository in `folder` that shares the objects of `git`. */
    static async forCarried(git, folder, tree) {
        const format = tree.length === 64 ? 'sha256' : 'sha1';
        for (const each of ['refs', 'info'])
            external_node_fs_.mkdirSync(external_node_path_.join(folder, each), { recursive: true });
        external_node_fs_.writeFileSync(external_node_path_.join(folder, 'HEAD'), 'ref: refs/heads/carried\n');
        external_node_fs_.writeFileSync(external_node_path_.join(folder, 'config'), `[core]\nrepositoryformatversion = 1\n[extensions]\nobjectformat = ${format}\n`);
        external_node_fs_.writeFileSync(external_node_path_.join(folder, 'info/attributes'), NO_CONVERSION);
        const env = { GIT_DIR: folder, GIT_WORK_TREE: git.top, GIT_OBJECT_DIRECTORY: await git.pathOf('objects') };
        return new TreeIndex(git.with(env), tree);
    }
    get tree() {
        return this.#tree;
    }
    /** Each entry's path, with its git mode. */
    async entries() {
        this.#modes ??= new Map((await this.#git.list(['ls-files', '--stage', '-z'])).map((line) => [
            line.slice(line.indexOf('\t') + 1),
            line.slice(0, 6),
        ]));
        return this.#modes;
    }
    /** Takes `written` from the working tree, drops `removed`, and stores a marker for each of `emptyFolders`. */
    async update(written, removed, emptyFolders = []) {
        if (written.length + removed.length + emptyFolders.length === 0)
            return;
        const modes = await this.entries();
        const update = async (flags, lines) => {
            const input = lines.map((line) => `${line}\0`).join('');
            if (input)
                await this.#git.run(['update-index', '-z', ...flags], { input });
        };
        await update(['--force-remove', '--stdin'], removed);
        await update(['--add', '--remove', '--replace', '--stdin'], written);
        const markers = emptyFolders.map((folder) => `${folder}/${objects/* EMPTY_FOLDER */.ZZ}`);
        const blob = markers.length > 0 && (await this.#git.run(['hash-object', '-w', '--stdin'], { input: '' }));
        await update(['--index-info'], markers.map((marker) => `100644 ${blob}\t${marker}`));
        this.#tree = await this.#git.run(['write-tree']);
        for (const file of removed)
            modes.delete(file);
        for (const file of [...written, ...markers])
            modes.set(file, modes.get(file) ?? '100644');
    }
    /** Takes in the working tree's edits to the files that the index holds. */
    async addEdits() {
        await this.#git.run(['add', '--update']);
        this.#tree = await this.#git.run(['write-tree']);
        this.#modes = undefined;
    }
    /** Makes the working tree match `tree`. It removes only files that the index holds. */
    async checkOut(tree) {
        const empty = (0,objects/* emptyTreeLike */.vr)(tree);
        if (tree === empty && this.#tree === empty)
            return;
        await this.#git.run(['read-tree', '--reset', '-u', tree]);
        if (tree !== this.#tree)
            this.#modes = undefined;
        this.#tree = tree;
    }
}

;// CONCATENATED MODULE: ./build/src/workspace/git/tree-writer.js











const SUBMODULE = '160000';
/** Turns a workspace's change sets into the git trees that travel between jobs, and such trees back into files. */
class TreeWriter {
    #git;
    /** The index of the files that are published. */
    indexFile;
    #tracked;
    #carried;
    constructor(git, indexFile, tracked, carried) {
        this.#git = git;
        this.indexFile = indexFile;
        this.#tracked = tracked;
        this.#carried = carried;
    }
    /** Starts from a checkout whose index holds `tree`. The writer's own files go in `folder`. */
    static async create(git, folder, tree) {
        external_node_fs_.mkdirSync(folder, { recursive: true });
        copyIndex(await git.pathOf('index'), external_node_path_.join(folder, 'index'));
        return TreeWriter.reopen(git, folder, { files: tree, carried: (0,objects/* emptyTreeLike */.vr)(tree) });
    }
    /** Goes on where a killed process left off, whose writer last held `trees`. */
    static async reopen(git, folder, trees) {
        const indexFile = external_node_path_.join(folder, 'index');
        const carried = await TreeIndex.forCarried(git, external_node_path_.join(folder, 'carried.git'), trees.carried);
        return new TreeWriter(git, indexFile, TreeIndex.forTracked(git, indexFile, trees.files), carried);
    }
    get trees() {
        return { files: this.#tracked.tree, carried: this.#carried.tree };
    }
    /** Lays a change set over the trees. Paths under `declared` travel even if they are ignored, or were there before. */
    async write({ changes, before, after }, declared, redactor) {
        const [tracked, carriedEntries] = [await this.#tracked.entries(), await this.#carried.entries()];
        const carried = new Set(carriedEntries.keys());
        const isDeclared = (file) => declared.some((pattern) => (0,globs/* covers */.hU)(pattern, file));
        const submodules = [...tracked].flatMap(([file, mode]) => (mode === SUBMODULE ? file : []));
        // Git would record such a folder as a link to a commit that nobody else has.
        const repositories = [...after.folders]
            .filter(([folder, { isRepository, isIgnored }]) => isRepository && !isIgnored && ![...tracked.keys()].some((file) => (0,globs/* covers */.hU)(folder, file)))
            .map(([folder]) => `${folder}/`);
        const isPublishable = (file, state) => !state.isIgnored &&
            ((0,snapshot/* isRegularFile */.Ze)(state) || (0,snapshot/* isLink */.PJ)(state)) &&
            !repositories.some((folder) => file.startsWith(folder));
        const changed = new Set(changes.map(({ file }) => file));
        const published = [];
        const unpublished = [];
        for (const [file, state] of after.files) {
            if (tracked.has(file)) {
                if (changed.has(file))
                    published.push(file);
            }
            else if (!submodules.some((folder) => (0,globs/* covers */.hU)(folder, file))) {
                // An untracked file that was already there, such as an earlier step's credential, is work only if it is declared.
                const old = before.files.get(file);
                const isOutput = () => isDeclared(file) && !withheldPart(file, { declared, carried });
                const isWork = !old || (old.isIgnored && carried.has(file)) || ((old.isIgnored || changed.has(file)) && isOutput());
                if (isWork && isPublishable(file, state))
                    published.push(file);
                else if (changed.has(file) || (!carried.has(file) && isOutput()))
                    unpublished.push([file, state]);
            }
        }
        const deleted = changes.filter(({ how }) => how === 'deleted').map(({ file }) => file);
        await this.#tracked.update([...published, ...submodules.filter((folder) => after.folders.get(folder)?.isRepository)], [
            ...deleted.filter((file) => tracked.has(file)),
            ...submodules.filter((folder) => before.folders.has(folder) && !after.folders.has(folder)),
        ]);
        const chosen = chooseCarried(unpublished, {
            declared,
            carried,
            holdsSecret: (file) => {
                const state = after.files.get(file);
                const content = state && (0,take_snapshot/* readContent */.c)(this.#git.top, file, state);
                return !content || (redactor !== undefined && (0,judge_changes/* holdsSecret */.h)(redactor, file, content));
            },
        });
        const isStaleMarker = (file) => external_node_path_.posix.basename(file) === objects/* EMPTY_FOLDER */.ZZ && !after.folders.get(external_node_path_.posix.dirname(file))?.isEmpty;
        const emptyFolders = [...after.folders]
            .filter(([folder, { isEmpty }]) => isEmpty && !before.folders.get(folder)?.isEmpty)
            .map(([folder]) => folder)
            .filter((folder) => !(0,run_names/* isInJournals */.ww)(folder) && !withheldPart(folder, { declared, carried }));
        await this.#carried.update(chosen.carried, [...[...deleted, ...published].filter((file) => carried.has(file)), ...[...carried].filter(isStaleMarker)], emptyFolders);
        const installed = [...after.skipped].filter(([folder, reason]) => reason === 'dependencies' && !before.skipped.has(folder));
        const added = repositories.filter((folder) => !before.folders.has(folder.slice(0, -1)));
        return {
            trees: this.trees,
            repositories,
            leftBehind: [...added, ...installed.map(([folder]) => folder), ...chosen.leftBehind],
        };
    }
    /** The dependency folders that are carried because a task declared them. Later tasks' changes to them must travel too. */
    async carriedDependencies() {
        const isDependencies = (folder) => walk/* DEPENDENCY_FOLDER */.jF.test(external_node_path_.posix.basename(folder));
        const files = [...(await this.#carried.entries()).keys()].filter((file) => !(0,run_names/* isInJournals */.ww)(file));
        return [...new Set(files.flatMap((file) => (0,walk/* ancestorsOf */.Gw)(file).find(isDependencies) ?? []))];
    }
    /** Takes in the edits that earlier steps made to tracked files. */
    addEdits() {
        return this.#tracked.addEdits();
    }
    /** Makes the working tree match `trees`. It removes only files that were last written or checked out. */
    async checkOut({ files, carried }) {
        await this.#carried.checkOut(carried);
        for (const entry of (await this.#carried.entries()).keys()) {
            if (external_node_path_.posix.basename(entry) === objects/* EMPTY_FOLDER */.ZZ)
                external_node_fs_.rmSync(external_node_path_.join(this.#git.top, entry), { force: true });
        }
        // Tracked files go last, so that a carried file cannot stand in for what will be published.
        await this.#tracked.checkOut(files);
    }
    /** Points HEAD at a commit of the tree as it is, so that `git status` and `git diff` show a task its own changes. */
    async moveHead(commit) {
        await this.#git.run(['update-ref', '--no-deref', 'HEAD', commit]);
        copyIndex(this.indexFile, await this.#git.pathOf('index'));
    }
}
/** Git compares an index's own time with its entries' to notice quick edits, so a copy must keep it. */
function copyIndex(from, to) {
    if (external_node_fs_.existsSync(from))
        external_node_fs_.cpSync(from, to, { preserveTimestamps: true });
}

// EXTERNAL MODULE: ./build/src/engine/loop.js + 16 modules
var loop = __webpack_require__(1638);
// EXTERNAL MODULE: ./build/src/engine/task/describe-changes.js
var describe_changes = __webpack_require__(6619);
;// CONCATENATED MODULE: ./build/src/engine/stores/job-store.js











/** An upload takes a moment, so after this many, the results of scripts wait for the timer. */
const EAGER_UPLOADS = 10;
const MOST_NAMED = 20;
/** A work job's store. It turns each turn's change set into git trees, and puts them in the outbox with the turn's events. */
class JobStore {
    #options;
    #turns = new Map();
    /** The files that have been reported as left behind. */
    #named = new Set();
    /** The events that belong to no turn. */
    #otherEvents = [];
    #tip;
    /** The tree before the changes that have yet to be stored. */
    #before = (0,snapshot/* emptySnapshot */.WX)();
    #isUploadDue = false;
    #isHeadStale = false;
    constructor(options) {
        this.#options = options;
        this.#tip = (0,position/* positionOf */.df)(options.engine.run.state).head;
        options.engine.run.listen((event) => this.#collect(event));
    }
    async beforeTurn({ task, lane = 0 }) {
        await this.#catchUp();
        this.#before = await (await this.#options.engine.workspace()).snapshot({ declared: await this.#declared([task]) });
        this.#turns.set(task.id, { lane, events: [] });
        return { inputsAreUntouched: await this.#inputsAreUntouched(task) };
    }
    async afterTurn({ task }) {
        const { git, writer, outbox } = this.#options;
        const { lane, events } = this.#turns.get(task.id) ?? { lane: 0, events: [] };
        if (this.#options.engine.run.stateOf(task.id).status === 'pending') {
            // Its slot could not be merged, so the plan has the turn done again.
            this.#turns.delete(task.id);
            outbox.add({ events, unfinished: { lane } });
            return { hasChangedTree: false };
        }
        const written = await this.#write([task]);
        const trees = await this.#refuseIfUnfit(task, written);
        this.#turns.delete(task.id);
        outbox.add({ events, turn: { lane, snapshot: trees, leftBehind: this.#newlyLeftBehind(written.leftBehind) } });
        this.#isUploadDue = (0,task_traits/* usesAgent */.wc)(task) || outbox.uploads < EAGER_UPLOADS;
        const hasChangedTree = isKept({ events }) && !(0,position/* isSameTrees */.KW)(trees, this.#tip.snapshot);
        if (hasChangedTree) {
            const made = { tree: trees.files, parents: [this.#tip.commit], message: task.id, at: Date.now() };
            this.#tip = { commit: await (0,objects/* commit */.cd)(git, made), snapshot: trees };
        }
        else if (!(0,position/* isSameTrees */.KW)(written.trees, this.#tip.snapshot)) {
            await writer.checkOut(this.#tip.snapshot);
        }
        this.#isHeadStale = true;
        return { hasChangedTree };
    }
    /** Reports what the work recorded, and undoes whatever it wrote. */
    async aroundChecks(work) {
        const { engine, writer, outbox } = this.#options;
        await this.#catchUp();
        this.#before = await (await engine.workspace()).snapshot({ declared: await this.#declared([]) });
        await work();
        outbox.add({ events: this.#otherEvents });
        this.#otherEvents = [];
        if (!(0,position/* isSameTrees */.KW)((await this.#write([])).trees, this.#tip.snapshot))
            await writer.checkOut(this.#tip.snapshot);
    }
    #collect(event) {
        const { data: reported } = events/* workEvent */.wl.safeParse(event);
        if (!reported)
            return;
        const turn = 'task' in reported ? this.#turns.get(reported.task ?? '') : undefined;
        (turn?.events ?? this.#otherEvents).push(reported);
        // What an agent has cost must reach the journal even if this job never ends its turn.
        const hasCalled = turn?.events.some(({ type }) => type === 'agent-called');
        if (!turn || !hasCalled || !['agent-called', 'attempt-started'].includes(reported.type))
            return;
        this.#options.outbox.add({ events: [...turn.events], unfinished: { lane: turn.lane } });
        if (reported.type === 'agent-called')
            void this.#options.flush();
    }
    async #declared(tasks) {
        const { run } = this.#options.engine;
        return [
            ...(0,source_commit/* declaredPaths */.$N)(run, tasks, (0,position/* positionOf */.df)(run.state).source),
            ...(await this.#options.writer.carriedDependencies()),
        ];
    }
    async #write(tasks) {
        const { engine, writer } = this.#options;
        const workspace = await engine.workspace();
        const declared = await this.#declared(tasks);
        const changeSet = workspace.diff(this.#before, await workspace.snapshot({ declared }));
        this.#before = changeSet.after;
        return writer.write(changeSet, declared, engine.redactor);
    }
    /** Fails a task whose work cannot leave the job. Returns the trees that may: a secret stays out even of a failed task's patch. */
    async #refuseIfUnfit(task, { trees, repositories }) {
        const { git, engine } = this.#options;
        const { run } = engine;
        const message = (0,describe_changes/* describeSecrets */.t)(engine, await secretsBetween(git, this.#tip.snapshot, trees, engine.redactor));
        if (message && !run.stateOf(task.id).failure)
            run.record({ type: 'task-failed', task: task.id, reason: 'secret', message });
        const { project } = (0,position/* positionOf */.df)(run.state).source;
        const nested = repositories.find((folder) => task.outputs.some((output) => `${external_node_path_.posix.join(project, output.path)}/`.startsWith(folder)));
        if (nested && run.hasPassed(task.id)) {
            const why = `its output is in ${nested}, a git repository of its own, which cannot leave the job. Remove ${nested}.git in the body`;
            run.record({ type: 'task-failed', task: task.id, reason: 'checks', message: why });
        }
        return message ? this.#tip.snapshot : trees;
    }
    #newlyLeftBehind(files) {
        const unnamed = files
            .map((file) => this.#options.engine.redactor.redact(file))
            .filter((file) => !this.#named.has(file));
        for (const file of unnamed)
            this.#named.add(file);
        const more = unnamed.length > MOST_NAMED ? [`(${unnamed.length - MOST_NAMED} more)`] : [];
        return [...unnamed.slice(0, MOST_NAMED), ...more];
    }
    /** Later tasks may have changed a task's inputs long ago. Only what was done since it was reopened makes it run again. */
    async #inputsAreUntouched(task) {
        const { git, engine } = this.#options;
        const { reopening, reopenedOn } = engine.run.stateOf(task.id);
        if (reopening?.cause !== 'upstream' || !reopenedOn || (0,task_inputs/* readsOf */.J)(task).length === 0)
            return false;
        // A checkpoint holds only the latest tree of carried files. Without the old one, the digests decide.
        const changed = await pathsChanged(git, reopenedOn, this.#tip.snapshot).catch(() => undefined);
        return changed !== undefined && !(0,task_inputs/* readsAny */.m)(task, (0,position/* positionOf */.df)(engine.run.state).source.project, [...changed]);
    }
    /** Uploads results and moves HEAD. It is done before the next piece of work, so that a job's final turn needs neither. */
    async #catchUp() {
        if (this.#isUploadDue)
            await this.#options.flush();
        if (this.#isHeadStale)
            await this.#options.writer.moveHead(this.#tip.commit);
        this.#isUploadDue = false;
        this.#isHeadStale = false;
    }
}

// EXTERNAL MODULE: ./build/src/engine/task/hooks-and-setup.js
var hooks_and_setup = __webpack_require__(648);
;// CONCATENATED MODULE: ./build/src/engine/work-job.js

















const UPLOAD_INTERVAL_MS = 60_000;
/** A work job: restores the checkpoint in its checkout, does its share of the round, and uploads results as it goes. */
async function work(checkout, { checkpoint, job: name, slots = 1, host, features, onEvent, onWarning }) {
    const { git, scratch } = checkout;
    const { events } = checkpoint;
    const state = (0,fold/* fold */.A)(events);
    const { request, source, head } = (0,position/* positionOf */.df)(state);
    const round = state.openRound;
    const job = round?.jobs.find((each) => each.name === name);
    if (!round || !job) {
        const known = (0,support_text/* listSome */.XT)(round?.jobs.map((each) => each.name) ?? ['none']);
        throw new errors/* UserError */.yo(`This journal's round has no job "${name}" (it has: ${known}). Take "job" and "journal" from the same plan.`);
    }
    const run = new core_run/* Run */.K((await (0,source_commit/* loadAt */.sp)(git, features, source, request)).playbook, events);
    run.ceiling = (0,budget/* ceilingFor */.nW)(run, round.jobs.length);
    run.listen((event) => onEvent(run, event));
    const outbox = Outbox.create(checkout, round, name, [head.commit, await (0,stores_checkpoint/* carriedCommit */.AL)(git, head)]);
    // What cannot be sent now goes with the next part, so only the last upload has to succeed.
    const flush = () => outbox.flush().catch((error) => onWarning(`An upload failed, and will be tried again: ${(0,errors/* messageOf */.bD)(error)}`));
    const timer = setInterval(flush, UPLOAD_INTERVAL_MS);
    let end = { how: 'interrupted' };
    try {
        const { policy } = source;
        const writer = await TreeWriter.create(git, external_node_path_.join(scratch, 'trees'), await (0,objects/* treeOf */.g7)(git, source.commit));
        await writer.checkOut(head.snapshot);
        await writer.moveHead(head.commit);
        await (0,open_engine/* withEngine */.f)({ ...host, run, policy, features, job: name, candidate: job.candidate }, async (engine) => {
            await (0,hooks_and_setup/* runSetup */.xn)(engine, policy.setup);
            // What setup does to tracked files is no task's work.
            if (policy.setup.length > 0)
                await writer.checkOut(head.snapshot);
            const startedAt = performance.now();
            const clock = { limitMs: policy.limits.jobMinutes * 60_000, elapsedMs: () => performance.now() - startedAt };
            const store = new JobStore({ engine, git, writer, outbox, flush });
            await (0,loop/* runLoop */.y)(engine, { queue: new JobQueue(run, job, clock, slots), store, workers: slots });
        });
        end = { how: 'finished' };
    }
    catch (error) {
        if (!host.signal.aborted) {
            if (!(error instanceof errors/* UserError */.yo))
                throw error;
            end = { how: 'misconfigured', message: (0,open_engine/* redactorFor */.s)(host, run.playbook.project).redact(error.message) };
        }
    }
    finally {
        clearInterval(timer);
        await outbox.close(end);
    }
    return { run, end };
}

;// CONCATENATED MODULE: ./build/src/engine/run-isolated.js




















const DEFAULT_WORKERS = 4;
/** Runs or resumes a playbook in plan and work rounds, as in Actions, with a clone for each job. */
async function runIsolated(options) {
    const { root, request } = options;
    (0,redact/* refuseSecretVars */.r)(request.vars, (0,open_engine/* redactorFor */.s)(options.host));
    const checkout = await (0,git_checkout/* requireCheckout */.E)(root);
    await checkout.git.requireVersion();
    await requireCommitted(checkout, options);
    const name = (0,source_commit/* runBranch */.KZ)(options.features.identify(root, request), checkout).replace('baton/', '');
    const runStore = new isolated_run/* IsolatedRunStore */.Q(external_node_path_.join(await (0,isolated_run/* isolatedRunsFolder */.A)(checkout.git), name));
    return (0,run_lock/* withLock */.k)(runStore.folder, async () => {
        await uploadKilledJobs(runStore, options);
        if (options.fresh)
            runStore.startOver();
        return (0,files/* withFolder */.Z8)(external_node_fs_.realpathSync(external_node_os_.tmpdir()), (jobs) => {
            runStore.jobsFolder = jobs;
            return runRounds(options, checkout, runStore, jobs);
        });
    });
}
async function runRounds(options, checkout, runStore, jobs) {
    const { request, policy, features, host, observer } = options;
    const store = runStore.store();
    const planCheckout = await cloneInto(external_node_fs_.mkdtempSync(external_node_path_.join(jobs, 'plan-')), checkout, store);
    const branch = (0,source_commit/* runBranch */.KZ)(features.identify(options.root, request), checkout);
    let tip;
    const planNext = async (checkpoint, startRequest) => {
        tip = await checkout.git.commitOf(`refs/heads/${branch}`);
        const { run, events } = await plan(planCheckout, {
            features,
            checkpoint,
            startRequest,
            branch: { tip },
            stop: host.signal.aborted ? 'cancelled' : undefined,
            onWarnings: (warnings) => observer.diagnostics(warnings),
            onEvent: (planned, event) => observer.event(planned, event),
        });
        const saved = await (0,stores_checkpoint/* saveCheckpoint */.s4)(planCheckout, events, run.state);
        runStore.advance(saved.handle, events);
        return { run, saved };
    };
    const runJob = (handle, { name }) => (0,files/* withFolder */.Z8)(jobs, async (folder) => {
        if (host.signal.aborted)
            return;
        const jobCheckout = await cloneInto(folder, checkout, store);
        await work(jobCheckout, {
            checkpoint: await (0,stores_checkpoint/* openCheckpoint */.DI)(jobCheckout, handle),
            job: name,
            slots: options.slots,
            host,
            features,
            onEvent: (run, event) => observer.event(run, event),
            onWarning: (message) => observer.warn(message),
        });
        // A job that breaks down is a lost job, which the next plan deals with.
    }).catch((error) => observer.warn(`Job ${name} broke down: ${(0,errors/* messageOf */.bD)(error)}`));
    const earlier = runStore.handle && (await (0,stores_checkpoint/* openCheckpoint */.DI)(planCheckout, runStore.handle));
    let { run, saved } = await planNext(earlier, { source: { ...checkout, policy }, request });
    const limited = (0,p_limit/* default */.A)(options.workers ?? run.playbook.run.workers ?? DEFAULT_WORKERS);
    while (!run.state.ending) {
        await Promise.all(jobsOf(run).map((job) => limited(runJob, saved.handle, job)));
        ({ run, saved } = await planNext(saved));
    }
    const commit = (0,position/* resultOf */.Bg)(run.state);
    await checkout.git.run([
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-write-fetch-head',
        '--no-recurse-submodules',
        planCheckout.git.top,
        commit,
    ]);
    await (0,refs/* moveBranch */.ob)(checkout.git, { branch, from: tip, to: commit });
    return run;
}
async function cloneInto(scratch, { git }, store) {
    const top = external_node_path_.join(scratch, 'checkout');
    await git.run(['clone', '--quiet', '--shared', '--template=', '--origin=origin', '.', top]);
    return { git: new git_git.Git(top), store, scratch };
}
/** Does for the jobs of a killed start what the post step does in Actions: sends what they had finished. */
async function uploadKilledJobs(runStore, { observer }) {
    const { jobsFolder, handle } = runStore;
    if (!jobsFolder || !external_node_fs_.existsSync(jobsFolder))
        return;
    const store = runStore.store(handle?.run);
    for (const scratch of external_node_fs_.readdirSync(jobsFolder).map((name) => external_node_path_.join(jobsFolder, name))) {
        const outbox = Outbox.recover({ git: new git_git.Git(external_node_path_.join(scratch, 'checkout')), store, scratch });
        await outbox
            ?.close({ how: 'interrupted' })
            .catch((error) => observer.warn(`A killed job's work cannot be saved: ${(0,errors/* messageOf */.bD)(error)}`));
    }
    external_node_fs_.rmSync(jobsFolder, { recursive: true, force: true });
}
async function requireCommitted({ git, project }, { root, request, features, observer }) {
    const file = features.sourceOf(root, request.playbook);
    const inRepository = external_node_path_.relative(git.top, external_node_fs_.realpathSync(external_node_path_.join(root, file)));
    if ((await git.maybe(['cat-file', '-e', `HEAD:${inRepository}`])) === undefined) {
        throw new errors/* UserError */.yo(`${file} is not committed, and --isolated runs the last commit. Commit it, or leave out --isolated.`);
    }
    const changes = await git.list(['--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--', project]);
    if (changes.length === 0)
        return;
    observer.warn(`--isolated runs the last commit, without your changes to ${(0,support_text/* listSome */.XT)(changes.map((change) => change.slice(3)))}.`);
}


/***/ })

};
