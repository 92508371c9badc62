export const id = 711;
export const ids = [711];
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

/***/ 2814:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $o: () => (/* binding */ exhaustedFor),
/* harmony export */   _1: () => (/* binding */ remainingOf),
/* harmony export */   d3: () => (/* binding */ affordable),
/* harmony export */   nW: () => (/* binding */ ceilingFor),
/* harmony export */   uv: () => (/* binding */ spentOf)
/* harmony export */ });
/* harmony import */ var _task_traits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4034);

const KINDS = ['usd', 'tokens', 'minutes'];
/** The assumed cost of an agent's task, until a call has been measured. */
const GUESS = { usd: 1, tokens: 500_000, minutes: 5 };
function spentOf({ state }) {
    return {
        usd: state.spent.usd,
        tokens: state.spent.inputTokens + state.spent.outputTokens,
        minutes: state.spentMs / 60_000,
    };
}
function remainingOf(run) {
    const spent = spentOf(run);
    return mapKinds((kind) => (run.request.budget?.[kind] ?? Number.POSITIVE_INFINITY) - spent[kind]);
}
/** The kind of budget that is used up, if any, and keeps the task's body from running. A script costs only minutes. */
function exhaustedFor(run, task) {
    const [spent, remaining] = [spentOf(run), remainingOf(run)];
    const isOut = (kind) => remaining[kind] <= 0 || spent[kind] >= (run.ceiling?.[kind] ?? Number.POSITIVE_INFINITY);
    return KINDS.find((kind) => (kind === 'minutes' || (0,_task_traits_js__WEBPACK_IMPORTED_MODULE_0__/* .usesAgent */ .wc)(task)) && isOut(kind));
}
/**
 * The run's total spending at which one of `jobs` parallel jobs must stop. Each job gets an equal share of what is
 * left.
 */
function ceilingFor(run, jobs) {
    const [spent, remaining] = [spentOf(run), remainingOf(run)];
    return mapKinds((kind) => spent[kind] + remaining[kind] / Math.max(1, jobs));
}
/**
 * Leaves out the agent tasks that the remaining budget is unlikely to cover, but keeps at least one. A call cannot be
 * stopped half way, so each task that starts may overspend.
 */
function affordable(run, tasks) {
    const [spent, remaining] = [spentOf(run), remainingOf(run)];
    const { calls } = run.state.spent;
    const each = mapKinds((kind) => (calls > 0 ? spent[kind] / calls : GUESS[kind]));
    const most = Math.max(1, Math.min(...KINDS.map((kind) => (each[kind] > 0 ? Math.floor(remaining[kind] / each[kind]) : tasks.length))));
    const deferred = new Set(tasks.filter(_task_traits_js__WEBPACK_IMPORTED_MODULE_0__/* .usesAgent */ .wc).slice(most));
    return tasks.filter((task) => !deferred.has(task));
}
function mapKinds(value) {
    return { usd: value('usd'), tokens: value('tokens'), minutes: value('minutes') };
}


/***/ }),

/***/ 3586:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gj: () => (/* binding */ nextAction),
/* harmony export */   bK: () => (/* binding */ isOutOfTime),
/* harmony export */   c3: () => (/* binding */ isRepair)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2618);
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1288);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2814);
/* harmony import */ var _gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4312);
/* harmony import */ var _ready_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9752);
/* harmony import */ var _task_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1137);






/** What a run does next, given that no task is in the middle of a turn. */
function nextAction(run) {
    const ready = (0,_ready_js__WEBPACK_IMPORTED_MODULE_2__/* .readyTasks */ .aZ)(run);
    if (ready.length > 0 && isOutOfTime(run))
        return { do: 'end', ending: outOfTime(run) };
    const repairs = ready.filter((task) => isRepair(run, task));
    if (repairs.length > 0)
        return { do: 'repair', tasks: repairs };
    const join = run.graph.tasks.filter((task) => run.hasPassed(task.id) && run.stateOf(task.id).unseen !== undefined);
    if (join.length + ready.length > 0)
        return { do: 'work', join, tasks: ready };
    const open = run.graph.tasks.filter((task) => run.isSelected(task) && !run.hasPassed(task.id));
    if (open.length > 0)
        return { do: 'end', ending: unfinished(run, open) };
    return (0,_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .isGateDue */ .K)(run) ? { do: 'gate' } : { do: 'end', ending: gateVerdict(run) };
}
function isOutOfTime({ playbook, state }) {
    return state.activeMs >= (playbook.run.maxDurationMs ?? Number.POSITIVE_INFINITY);
}
function isRepair(run, task) {
    const { status, reopening } = run.stateOf(task.id);
    return status === 'pending' && (reopening?.cause === 'conflict' || reopening?.cause === 'join');
}
function outOfTime(run) {
    const limit = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(run.playbook.run.maxDurationMs ?? 0);
    return { status: 'paused', reason: `run.maxDuration (${limit}) is used up. Run again to go on.` };
}
function unfinished(run, open) {
    const ids = open.map((task) => task.id);
    const failed = ids.filter((id) => run.stateOf(id).status === 'failed');
    if (failed.length > 0)
        return { status: 'failed', reason: `${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(failed)} did not pass.` };
    const [exhausted] = open.flatMap((task) => (run.stateOf(task.id).waitingFor === 'budget' && (0,_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .exhaustedFor */ .$o)(run, task)) || []);
    if (exhausted) {
        const used = `${Number((0,_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .spentOf */ .uv)(run)[exhausted].toFixed(2))} of ${run.request.budget?.[exhausted]}`;
        return {
            status: 'paused',
            reason: `budget.${exhausted} is used up (${used}). Raise it in .github/baton.yml, and run again.`,
        };
    }
    const inReview = ids.filter((id) => run.stateOf(id).waitingFor === 'review');
    if (inReview.length > 0)
        return { status: 'paused', reason: `Awaiting review: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(inReview)}.` };
    const [{ task: skipped, held = [] } = {}] = (0,_task_status_js__WEBPACK_IMPORTED_MODULE_3__/* .heldBySkips */ .j)(run);
    if (skipped) {
        const waiting = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(held.map(({ id }) => id));
        return {
            status: 'failed',
            reason: `${skipped.id} is ${skipped.skip?.reason}, and holds back ${waiting}. Set its status to ready, or remove that dependency.`,
        };
    }
    // Two parallel jobs can each spawn half of a dependency cycle, so that neither job sees the cycle.
    return { status: 'failed', reason: `These tasks wait for each other: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(ids)}. Remove one of their edges.` };
}
function gateVerdict(run) {
    const { gate } = run.state;
    const checks = gate?.fingerprint === (0,_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .gateOf */ .R)(run).fingerprint ? (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .failedChecks */ .HH)(gate.checks) : [];
    if (checks.length === 0)
        return { status: 'passed', reason: '' };
    return { status: 'failed', reason: `The last gate failed: ${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .describeFailures */ .ng)({ outputs: [], checks })}.` };
}


/***/ }),

/***/ 1804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ finalOutputs),
/* harmony export */   y: () => (/* binding */ isStillRequired)
/* harmony export */ });
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1666);

/**
 * Returns a function that gives a task's outputs, except those that a downstream task has deleted or has created again.
 */
function finalOutputs(run) {
    if (!run.graph.hasDeletions)
        return ({ outputs }) => outputs;
    const passed = run.graph.tasks.filter((task) => run.hasPassed(task.id));
    const declared = passed.flatMap((task) => task.outputs.map((output) => ({ task, output })));
    const deletions = declared.filter(({ output }) => output.deleted);
    return (task) => task.outputs.filter(({ path, deleted }) => {
        const opposites = deleted ? declared.filter(({ output }) => !output.deleted) : deletions;
        return !opposites.some((other) => ((0,_support_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(other.output.path, path) || (deleted && (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(path, other.output.path))) &&
            run.graph.downstreamOf([task]).has(other.task));
    });
}
/**
 * Returns a function that tells whether a task's outputs and checks must still hold after downstream tasks have run.
 */
function isStillRequired(run) {
    const outputsOf = finalOutputs(run);
    return (task) => task.final && outputsOf(task).length === task.outputs.length;
}


/***/ }),

/***/ 4312:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ isGateDue),
/* harmony export */   R: () => (/* binding */ gateOf)
/* harmony export */ });
/* harmony import */ var _final_outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1804);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2335);
/* harmony import */ var _task_traits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4034);



function gateOf(run) {
    const { playbook, request, state } = run;
    // The playbook's own checks and goals test the whole result, so a stubbed or partial run skips them.
    const isWhole = !request.stub && run.isWhole;
    const goalChecks = playbook.goals
        .filter((goal) => goal.status === 'active')
        .flatMap((goal) => goal.checks.map((check) => ({ ...check, id: `${goal.id}/${check.id}` })));
    const checks = isWhole ? [...playbook.checks, ...goalChecks] : [];
    const finished = run.graph.tasks.filter((task) => run.hasPassed(task.id) && run.isSelected(task));
    const outputsOf = (0,_final_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .finalOutputs */ .J)(run);
    // If a later task deleted one of this task's outputs, its checks may need that file. Only the other outputs are
    // tested.
    const withFinalOutputs = (task) => outputsOf(task).length === task.outputs.length ? task : { ...task, outputs: outputsOf(task), checks: [] };
    const tasks = state.agentRan
        ? finished
            .filter((task) => task.final)
            .map(withFinalOutputs)
            .map(withScoreCheck)
            .filter(_task_traits_js__WEBPACK_IMPORTED_MODULE_2__/* .hasContract */ .t_)
        : [];
    return { tasks, checks, fingerprint: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)([checks, playbook.vars, tasks.map((task) => task.id)]) };
}
/** Makes a score's target a check of the gate, because a job in which an agent ran could report any score. */
function withScoreCheck(task) {
    const { score, checks } = task;
    return score?.target === undefined
        ? task
        : { ...task, checks: [...checks, { id: 'score', cmd: score.cmd, aim: score }] };
}
function isGateDue(run) {
    const { tasks, checks, fingerprint } = gateOf(run);
    const { gate, gateIsOld } = run.state;
    return gate?.fingerprint === fingerprint ? gateIsOld && checks.length > 0 : tasks.length + checks.length > 0;
}


/***/ }),

/***/ 9752:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fw: () => (/* binding */ prerequisitesOf),
/* harmony export */   LQ: () => (/* binding */ wantsTurn),
/* harmony export */   aZ: () => (/* binding */ readyTasks),
/* harmony export */   i_: () => (/* binding */ isReady),
/* harmony export */   qp: () => (/* binding */ resetTargets)
/* harmony export */ });
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2814);
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1567);
/* harmony import */ var _select_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3835);



function readyTasks(run) {
    return run.graph.tasks.filter((task) => isReady(run, task));
}
function isReady(run, task) {
    return wantsTurn(run, task) && prerequisitesOf(run, task).every((other) => run.isDone(other));
}
/** Whether the task would take a turn if its prerequisites had passed. */
function wantsTurn(run, task) {
    const { status, waitingFor } = run.stateOf(task.id);
    const isFunded = waitingFor === 'budget' && (0,_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .exhaustedFor */ .$o)(run, task) === undefined;
    const open = status === 'pending' || waitingFor === 'children' || waitingFor === 'wave' || isFunded;
    return open && run.isSelected(task) && run.graph.lineageOf(task).every((member) => isReleased(run, member));
}
/** The tasks that must have passed before this one's next turn. */
function prerequisitesOf(run, task) {
    const { graph } = run;
    const needs = graph.lineageOf(task).flatMap((member) => graph.needsOf(member));
    const children = graph.childrenOf(task).filter((child) => isReleased(run, child));
    const beingReset = resetTargets(run, task).filter((target) => run.stateOf(target.id).reopening?.cause === 'reset');
    return [...needs, ...children, ...beingReset];
}
/** The tasks that `on-fail.reset` names. */
function resetTargets(run, task) {
    return task.resetOnFail
        .flatMap((reference) => (0,_select_js__WEBPACK_IMPORTED_MODULE_1__/* .matching */ .wC)(run.graph, reference, task))
        .filter((target) => target !== task);
}
/** A spawned child, or a child that reads its parent's output, cannot start until the parent's body has run. */
function isReleased(run, task) {
    const parent = run.graph.parentOf(task);
    if (!parent || !((0,_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isSpawned */ .V)(task) || parent.bodyFirst))
        return true;
    return run.stateOf(parent.id).released || run.hasPassed(parent.id);
}


/***/ }),

/***/ 5467:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ isFinished),
/* harmony export */   Ck: () => (/* binding */ reopen),
/* harmony export */   x3: () => (/* binding */ changedTasks)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2618);

/** The events that reopen some tasks, and the finished tasks downstream of them, which must be checked again. */
function reopen(run, reopenings) {
    const byTask = new Map(reopenings.map((reopening) => [reopening.task, reopening]));
    const tasks = [...byTask.keys()];
    const readers = tasks.filter((task) => task.bodyFirst).flatMap((task) => run.graph.familyOf(task));
    const detail = `Work that it builds on was done again: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(tasks.map((task) => task.id))}.`;
    // Downstream tasks get new attempts only after an edit, a retry or a review. Otherwise two tasks that break or reset
    // each other would never stop.
    const spent = reopenings.some((reopening) => reopening.spent === 0 && reopening.cause !== 'reset') ? 0 : undefined;
    for (const task of new Set([...readers, ...run.graph.downstreamOf([...tasks, ...readers])])) {
        if (!byTask.has(task) && isFinished(run, task)) {
            byTask.set(task, { task, cause: 'upstream', detail, force: false, spent });
        }
    }
    return [...byTask.values()].map(({ task, ...rest }) => ({ type: 'task-reopened', task: task.id, ...rest }));
}
/** Whether the task's work is done, even if it still awaits a review. */
function isFinished(run, task) {
    const { status, waitingFor, approved } = run.stateOf(task.id);
    return status === 'passed' || waitingFor === 'review' || (status === 'pending' && approved);
}
/** Reopenings for the tasks whose definition has changed since their last turn. */
function changedTasks(run, tasks) {
    return tasks.flatMap((task) => {
        const { fingerprint } = run.stateOf(task.id);
        if (fingerprint === undefined || fingerprint === run.fingerprint(task))
            return [];
        return [{ task, cause: 'changed', detail: 'Its definition changed.', force: true, spent: 0, wave: 0 }];
    });
}


/***/ }),

/***/ 4121:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kw: () => (/* binding */ improves),
/* harmony export */   O6: () => (/* binding */ reaches),
/* harmony export */   bf: () => (/* binding */ describeScoreProgress),
/* harmony export */   h_: () => (/* binding */ whyStop),
/* harmony export */   kz: () => (/* binding */ readNumber)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2618);
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1288);


const NUMBER = /(?<![\w.])-?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+|(?=\.\d))(?:\.\d+)?(?:e[-+]?\d+)?/gi;
/** The number on the last line of a score command's output, or why there is none. */
function readNumber(exit, stdout) {
    if (!(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .succeeded */ .gq)(exit))
        return { problem: `the score command ${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .describeExit */ .KE)(exit)}: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lastLine */ .fM)(exit.output).slice(0, 200)}` };
    const line = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lastLine */ .fM)(stdout);
    const [value, ...others] = (line.match(NUMBER) ?? []).map((text) => Number(text.replaceAll(',', '')));
    if (value !== undefined && Number.isFinite(value) && others.length === 0)
        return { value };
    return {
        problem: `the score command must end with a line that holds one number, not ${JSON.stringify(line.slice(0, 100))}`,
    };
}
function improves({ direction }, value, best) {
    return best === undefined || (direction === 'max' ? value > best : value < best);
}
function reaches(goal, value) {
    return value !== undefined && goal.target !== undefined && !improves(goal, goal.target, value);
}
/** Why the task tries no more waves, as a phrase that follows "stopped". Undefined if it should try another. */
function whyStop(score, { scoreProgress, attemptsUsed, reopening }) {
    if (attemptsUsed >= score.waves)
        return `after ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(attemptsUsed, 'wave')}, the most that it may have`;
    if (!scoreProgress)
        return undefined;
    if (scoreProgress.idle >= score.plateau)
        return `after ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(scoreProgress.idle, 'wave')} with no gain`;
    if (scoreProgress.waves === 0 && reopening?.force)
        return undefined;
    if (reaches(score, scoreProgress.best))
        return 'at its target';
    // The task was reopened only because upstream work was redone, and it has no target that it could now miss.
    const isStillValid = reopening?.cause === 'upstream' &&
        scoreProgress.waves === 0 &&
        score.target === undefined &&
        scoreProgress.best !== undefined;
    return isStillValid ? 'where it had stopped before' : undefined;
}
/** For example, `score 120 → 80`. */
function describeScoreProgress({ scores, scoreProgress }) {
    const first = scores.find(({ kept }) => kept)?.value;
    if (first === undefined || scoreProgress?.best === undefined)
        return undefined;
    return first === scoreProgress.best
        ? `score ${first}, which no wave improved`
        : `score ${first} → ${scoreProgress.best}`;
}


/***/ }),

/***/ 1137:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ taskStatuses),
/* harmony export */   j: () => (/* binding */ heldBySkips)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4664);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2618);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4121);



const WAITING_FOR = {
    children: 'waits for its children',
    wave: 'waits for its next wave',
    review: 'awaiting review',
    budget: 'waits for a larger budget',
    reset: 'waits for the tasks that it resets',
};
/** The status of each task as reports show it: a failure also fails the task's ancestors, and blocks its dependents. */
function taskStatuses(run) {
    const { graph } = run;
    const all = new Map(graph.tasks.map((task) => [task.id, ownStatus(run, task)]));
    const override = (tasks, statusView) => {
        for (const task of tasks) {
            const status = all.get(task.id)?.status;
            if (status === 'pending' || status === 'waiting')
                all.set(task.id, statusView);
        }
    };
    const stopped = graph.tasks.filter((task) => run.stateOf(task.id).status === 'failed' && run.isSelected(task));
    for (const task of stopped.filter(({ id }) => all.get(id)?.status === 'failed')) {
        override(graph.lineageOf(task), { status: 'failed', note: `${task.id}, below it, failed` });
    }
    const blocked = {
        status: 'blocked',
        note: `held back by ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(stopped.map(({ id }) => id), 3)}`,
    };
    override(graph.downstreamOf(stopped), blocked);
    override(stopped.flatMap((task) => graph.familyOf(task)), blocked);
    for (const { task, held } of heldBySkips(run))
        override(held, { status: 'blocked', note: `needs ${task.id}, which is ${task.skip?.reason}` });
    return all;
}
/** The skipped tasks that do not count as done, each with the tasks that it blocks. */
function heldBySkips(run) {
    const waiting = (task) => run.graph.dependentsOf(task).filter((other) => run.isSelected(other) && !run.hasPassed(other.id));
    return run.graph.tasks
        .filter((task) => task.skip && !run.isDone(task) && waiting(task).length > 0)
        .map((task) => ({ task, held: [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .closure */ .Cx)(waiting(task), waiting)] }));
}
function ownStatus(run, task) {
    const { status, failure, waitingFor, attempts } = run.stateOf(task.id);
    if (status !== 'passed' && !run.isSelected(task))
        return { status: 'skipped', note: task.skip?.reason ?? 'not selected' };
    if (failure)
        return { status: failure.reason === 'missing-input' ? 'blocked' : 'failed', note: failure.message };
    if (waitingFor)
        return { status, note: WAITING_FOR[waitingFor] };
    if (status === 'passed' && task.score)
        return { status, note: (0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .describeScoreProgress */ .bf)(run.stateOf(task.id)) };
    if (status === 'passed' && attempts.length === 0 && task.body.kind !== 'none') {
        return { status, note: 'its checks already held, so its body did not run' };
    }
    return { status };
}


/***/ }),

/***/ 4034:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d9: () => (/* binding */ hasBody),
/* harmony export */   t_: () => (/* binding */ hasContract),
/* harmony export */   wc: () => (/* binding */ usesAgent)
/* harmony export */ });
/** Whether the task has anything to run. Spawning and looping count, even with an empty body. */
function hasBody(task) {
    return task.body.kind !== 'none' || task.spawning !== undefined || task.loop !== undefined;
}
/** Whether anything can show that the task is done: an output or a check. */
function hasContract(task) {
    return task.outputs.length > 0 || task.checks.length > 0;
}
function usesAgent(task) {
    return task.body.kind === 'agent' || task.loop?.kind === 'prompt' || task.verify !== undefined;
}


/***/ }),

/***/ 3591:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ findLatestRun),
/* harmony export */   c: () => (/* binding */ readRun)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6424);
/* harmony import */ var _playbook_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(539);
/* harmony import */ var _locate_playbook_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6277);




/** The run that `--journal` names, or else the latest local run. */
async function readRun(options) {
    if (options.journal === undefined)
        return (0,_features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .readStoredRun */ .zs)(await findLatestRun(options));
    const events = (await Promise.all(/* import() */[__webpack_require__.e(306), __webpack_require__.e(472)]).then(__webpack_require__.bind(__webpack_require__, 4472))).readDownloaded(options.journal);
    return { run: (0,_features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .runOf */ .ng)({ root: (0,_playbook_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .findProjectRoot */ .pj)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(options.dir)) }, events), events };
}
function findLatestRun(options) {
    if (options.playbook === undefined && options.spec === undefined)
        return (0,_features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .findStoredRun */ .w4)((0,_playbook_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .findProjectRoot */ .pj)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(options.dir)));
    const { root, name } = (0,_locate_playbook_js__WEBPACK_IMPORTED_MODULE_3__/* .locatePlaybook */ .u)(options);
    return (0,_features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .findStoredRun */ .w4)(root, name);
}


/***/ }),

/***/ 7711:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   review: () => (/* binding */ review)
/* harmony export */ });
/* harmony import */ var _core_review_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3657);
/* harmony import */ var _core_schedule_select_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3835);
/* harmony import */ var _features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6424);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8161);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1622);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6834);
/* harmony import */ var _read_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3591);







async function review(options, output) {
    const verdict = verdictOf(options);
    const stored = await (0,_read_run_js__WEBPACK_IMPORTED_MODULE_5__/* .findLatestRun */ .U)(options);
    const run = await (0,_features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .amendStoredRun */ .MB)(stored, (opened) => (0,_core_review_js__WEBPACK_IMPORTED_MODULE_0__/* .recordReview */ .E)(opened, (0,_core_schedule_select_js__WEBPACK_IMPORTED_MODULE_1__/* .findTask */ .VX)(opened.graph, options.task), verdict));
    const { id } = (0,_core_schedule_select_js__WEBPACK_IMPORTED_MODULE_1__/* .findTask */ .VX)(run.graph, options.task);
    const again = ['baton run', run.playbook.name, stored.isolated && '--isolated', run.request.stub && '--stub'];
    const next = verdict.decision === 'reject' ? 'The task has failed.' : `Go on with: ${again.filter(Boolean).join(' ')}`;
    output.result({ task: id, ...verdict }, (0,_report_style_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(`Recorded "${verdict.decision}" for ${id}. ${next}`));
    return _output_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT */ .dc.passed;
}
function verdictOf({ approve, revise, reject }) {
    const given = [];
    if (approve)
        given.push({ decision: 'approve', feedback: '' });
    if (revise)
        given.push({ decision: 'revise', feedback: revise });
    if (reject)
        given.push({ decision: 'reject', feedback: reject });
    if (given[0] && given.length === 1)
        return given[0];
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo('Give exactly one of --approve, --revise TEXT and --reject TEXT.');
}


/***/ }),

/***/ 6424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MB: () => (/* binding */ amendStoredRun),
/* harmony export */   jw: () => (/* binding */ previousJournal),
/* harmony export */   ng: () => (/* binding */ runOf),
/* harmony export */   w4: () => (/* binding */ findStoredRun),
/* harmony export */   zs: () => (/* binding */ readStoredRun)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _core_journal_fold_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7074);
/* harmony import */ var _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6714);
/* harmony import */ var _core_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7911);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3917);
/* harmony import */ var _engine_stores_isolated_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5548);
/* harmony import */ var _engine_stores_journal_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4487);
/* harmony import */ var _engine_stores_run_lock_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8324);
/* harmony import */ var _policy_read_local_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5028);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1622);
/* harmony import */ var _workspace_git_checkout_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5854);
/* harmony import */ var _compile_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3270);













/** The latest run of a playbook, or of any: in place or isolated, under any key. */
async function findStoredRun(root, playbook) {
    const checkout = await (0,_workspace_git_checkout_js__WEBPACK_IMPORTED_MODULE_9__/* .findCheckout */ .I)(root);
    const places = [
        ...foldersOf(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, _core_run_names_js__WEBPACK_IMPORTED_MODULE_4__/* .JOURNALS */ .p2), playbook && (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_4__/* .runName */ .rt)({ name: playbook })).map((folder) => ({
            root,
            folder,
            isolated: false,
        })),
        ...(checkout ? foldersOf(await (0,_engine_stores_isolated_run_js__WEBPACK_IMPORTED_MODULE_5__/* .isolatedRunsFolder */ .A)(checkout.git), playbook && (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_4__/* .nameSlug */ .Ng)(playbook)) : []).map((folder) => ({
            root,
            folder,
            isolated: true,
        })),
    ];
    const changedAt = ({ folder }) => node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD)).mtimeMs;
    const found = places
        .sort((a, b) => changedAt(b) - changedAt(a))
        .find((stored) => {
        const { request, source } = (0,_core_journal_fold_js__WEBPACK_IMPORTED_MODULE_11__/* .fold */ .A)(eventsOf(stored));
        return (request &&
            request.playbook === (playbook ?? request.playbook) &&
            (!stored.isolated || source?.project === checkout?.project));
    });
    if (found)
        return found;
    if (playbook === undefined)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .UserError */ .yo(`Nothing has been run in ${root} yet. Start with: baton run`);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .UserError */ .yo(`The playbook ${playbook} has not been run here yet. Start it with: baton run ${playbook}`);
}
/** The run as it stands. One that has no ending, and no process, was killed. */
function readStoredRun(stored) {
    const isLive = (0,_engine_stores_run_lock_js__WEBPACK_IMPORTED_MODULE_7__/* .lockHolder */ .m)(stored.folder) !== undefined;
    const events = eventsOf(stored);
    const run = runOf(stored, events);
    if (!run.state.ending && !isLive)
        run.record({ type: 'run-ended', status: 'cancelled', reason: 'It was killed. Run again to resume.' });
    return { run, events };
}
/** Adds to the journal of a run that is not running. `change` records its events on the run. */
function amendStoredRun(stored, change) {
    return (0,_engine_stores_run_lock_js__WEBPACK_IMPORTED_MODULE_7__/* .withLock */ .k)(stored.folder, async () => {
        const run = runOf(stored, eventsOf(stored));
        const added = [];
        run.listen((event) => added.push(event));
        change(run);
        if (stored.isolated) {
            await new _engine_stores_isolated_run_js__WEBPACK_IMPORTED_MODULE_5__/* .IsolatedRunStore */ .Q(stored.folder).append(added);
        }
        else {
            const journal = (0,_engine_stores_journal_file_js__WEBPACK_IMPORTED_MODULE_6__/* .openJournal */ ._0)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(stored.folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD));
            for (const event of added)
                journal.append(event);
            journal.close();
        }
        return run;
    });
}
function runOf({ root }, events) {
    const request = events.findLast((event) => event.type === 'run-started') ?? { playbook: 'default', vars: {} };
    const { policy } = events.findLast((event) => event.type === 'source-set') ?? (0,_policy_read_local_js__WEBPACK_IMPORTED_MODULE_8__/* .readLocalPolicy */ .O)(root);
    return new _core_run_js__WEBPACK_IMPORTED_MODULE_3__/* .Run */ .K((0,_compile_js__WEBPACK_IMPORTED_MODULE_10__/* .compile */ .wE)(root, request, policy, 'preview').playbook, events);
}
/** The journal that the last `--fresh` put aside. */
function previousJournal({ folder }) {
    const name = node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder)
        .filter((each) => /^journal\.\d+\.jsonl$/.test(each))
        .sort()
        .at(-1);
    if (name)
        return node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, name);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .UserError */ .yo('There is no earlier run to compare with. Name a journal, or start another run with --fresh.');
}
function eventsOf({ folder }) {
    return (0,_engine_stores_journal_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readJournal */ .a0)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD));
}
function foldersOf(parent, name) {
    return (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(parent) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(parent) : [])
        .filter((each) => name === undefined || each === name || each.startsWith(`${name}--`))
        .map((each) => node_path__WEBPACK_IMPORTED_MODULE_1__.join(parent, each))
        .filter((folder) => node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD)));
}


/***/ })

};
