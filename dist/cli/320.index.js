export const id = 320;
export const ids = [320];
export const modules = {

/***/ 51198:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ hasIgnoredRequest),
/* harmony export */   K: () => (/* binding */ hasChangedNothing)
/* harmony export */ });
/* harmony import */ var _requests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88341);

/** Whether a task that must change something has not: its attempts, taken together, leave the files as they found them. */
function hasChangedNothing(task, state) {
    if (hasIgnoredRequest(state))
        return true;
    if (!task.mustChange)
        return false;
    return cancelOut(state.attempts.filter(({ fingerprint }) => fingerprint === state.fingerprint));
}
/** Whether a person has asked for finished work to be changed, and the attempts since have changed nothing. */
function hasIgnoredRequest(state) {
    const request = (0,_requests_js__WEBPACK_IMPORTED_MODULE_0__/* .openRequests */ .js)(state).findLast(({ mustChange }) => mustChange);
    return request !== undefined && cancelOut(state.attempts.filter(({ position }) => position > request.position));
}
function cancelOut(attempts) {
    const deltas = attempts
        .filter(({ isDiscarded, isMerged }) => !isDiscarded && !isMerged)
        .map(({ end, scored }) => (scored?.kept === false ? '0' : end?.delta));
    // An attempt that was killed, or that an older release journaled, has no delta.
    if (deltas.length === 0 || deltas.includes(undefined))
        return false;
    return deltas.reduce((net, delta) => net ^ BigInt(`0x${delta}`), 0n) === 0n;
}


/***/ }),

/***/ 54602:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _Y: () => (/* binding */ ignoredWritesOf),
/* harmony export */   eQ: () => (/* binding */ declaresIgnored),
/* harmony export */   lP: () => (/* binding */ ignoredWriterOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61666);


/** What agents wrote that git does not publish, each path with its latest writer. */
function ignoredWritesOf(run, kinds = ['created', 'changed']) {
    const writes = new Map();
    for (const { task, at, ignored } of attemptsWithWrites(run)) {
        for (const each of ignored.cleared ?? [])
            writes.delete(each);
        for (const each of kinds.flatMap((kind) => ignored[kind]))
            writes.set(each, { path: each, task, at });
    }
    return [...writes.values()];
}
/** Returns a function that finds an agent's latest write of one file. An ignored folder may also hold other people's files. */
function ignoredWriterOf(run, kinds) {
    const paths = new Set(ignoredWritesOf(run, kinds).map((write) => write.path));
    const writes = attemptsWithWrites(run).flatMap(({ task, at, ignored: { created, changed, files } }) => {
        const written = files && new Set(files);
        return [...created, ...changed].flatMap((each) => (paths.has(each) ? { path: each, task, at, written } : []));
    });
    return (file) => writes.findLast((write) => (file === write.path || file.startsWith(`${write.path}/`)) && (write.written?.has(file) ?? true));
}
function attemptsWithWrites(run) {
    return run.graph.tasks
        .flatMap(({ id }) => run.stateOf(id).attempts.map((attempt) => ({ task: id, attempt })))
        .sort((a, b) => a.attempt.position - b.attempt.position)
        .flatMap(({ task, attempt: { end, interruption, isDiscarded } }) => {
        const { at = 0, ignored } = end ?? interruption ?? {};
        return ignored && !isDiscarded ? { task, at, ignored } : [];
    });
}
/**
 * Whether an output declares `file`, which is at or under the ignored path `root`. The output must be about ignored
 * files: `src` merely happens to hold an ignored `src/lib`.
 */
function declaresIgnored(output, root, file) {
    if (!(0,_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .covers */ .hU)(output, file))
        return false;
    if (output.split('/').includes(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(root)))
        return true;
    return file === root && (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlob */ .fg)(output) && /[^*]/.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(output));
}


/***/ }),

/***/ 19858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ shortQuestion),
/* harmony export */   CL: () => (/* binding */ isAsking),
/* harmony export */   GJ: () => (/* binding */ nextQuestionStep)
/* harmony export */ });
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81288);
/* harmony import */ var _verification_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56532);


const SHOWN_LENGTH = 300;
/**
 * The step after an attempt whose agent wrote `BLOCKED:`. Undefined if there was no such line, or if the agent changed
 * something and its work holds all the same.
 */
function nextQuestionStep(run, task) {
    const { currentAttempt, evidenceIsCurrent } = run.stateOf(task.id);
    const { end, evidence, verification, scored } = currentAttempt ?? {};
    if (end?.question === undefined || end.excused || task.body.kind !== 'agent')
        return undefined;
    // Scoring rolls a wave back, which must be done before the task waits.
    if (task.score && !scored)
        return undefined;
    const isUnmet = verification !== undefined && (0,_verification_js__WEBPACK_IMPORTED_MODULE_0__/* .outcomeOf */ .sG)(task, verification) === 'fail';
    const isUnfinished = end.fault !== undefined || end.delta === '0' || isUnmet || (evidence && !(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(evidence));
    if (!isUnfinished)
        return evidenceIsCurrent || scored ? undefined : { do: 'check' };
    return takesAnswers(run)
        ? { do: 'wait', for: 'question' }
        : { do: 'fail', reason: 'body', message: `its agent asks: ${shortQuestion(end.question)}` };
}
/** A fix for a failed CI run, and a draft, have no later start that an answer could reach. */
function takesAnswers({ request }) {
    return request.incident === undefined && request.draft === undefined;
}
function isAsking({ waitingFor }) {
    return waitingFor === 'question';
}
/** A question as one line, for a status or a run's reason. */
function shortQuestion(question = '') {
    const line = question.replace(/\s+/g, ' ');
    return line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}…` : line;
}


/***/ }),

/***/ 14121:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GZ: () => (/* binding */ isUnreadable),
/* harmony export */   Kw: () => (/* binding */ improves),
/* harmony export */   O6: () => (/* binding */ reaches),
/* harmony export */   bf: () => (/* binding */ describeScoreProgress),
/* harmony export */   h_: () => (/* binding */ whyStop),
/* harmony export */   kz: () => (/* binding */ readNumber)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12618);
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81288);


const NUMBER = /(?<![\w.])-?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+|(?=\.\d))(?:\.\d+)?(?:e[-+]?\d+)?/gi;
const NOT_ONE_NUMBER = 'the score command must end with a line that holds one number, not ';
/** The number on the last line of a score command's output, or why there is none. */
function readNumber(exit, stdout) {
    if (!(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .succeeded */ .gq)(exit))
        return { problem: `the score command ${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .describeExit */ .KE)(exit)}: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lastLine */ .fM)(exit.output).slice(0, 200)}` };
    const line = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lastLine */ .fM)(stdout);
    const [value, ...others] = (line.match(NUMBER) ?? []).map((text) => Number(text.replaceAll(',', '')));
    if (value !== undefined && Number.isFinite(value) && others.length === 0)
        return { value };
    return {
        problem: `${NOT_ONE_NUMBER}${JSON.stringify(line.slice(0, 100))}`,
    };
}
/** Sorts the problems of `readNumber` that lie in the command. Undefined for one that merely failed, as it may on wrong work. */
function isUnreadable(problem) {
    if (problem.startsWith(NOT_ONE_NUMBER))
        return (problem.match(NUMBER) ?? []).length > 1 ? 'several-numbers' : 'no-number';
    return /^the score command exited with 12[67]:/.test(problem) ? 'no-program' : undefined;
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

/***/ 41137:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ taskStatuses),
/* harmony export */   j: () => (/* binding */ heldBySkips)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14664);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12618);
/* harmony import */ var _empty_work_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51198);
/* harmony import */ var _questions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19858);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14121);





const WAITING_FOR = {
    children: 'waits for its children',
    wave: 'waits for its next wave',
    review: 'awaiting review',
    budget: 'waits for a larger budget',
    reset: 'waits for the tasks that it resets',
};
const CHANGED_NOTHING = 'awaiting review: its agent changed nothing, and its checks held before';
const NOT_REVISED = 'awaiting review: changes were asked for, and its agent changed nothing';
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
    const { status, failure, waitingFor, attempts, question } = run.stateOf(task.id);
    if (status !== 'passed' && !run.isSelected(task))
        return { status: 'skipped', note: task.skip?.reason ?? 'not selected' };
    if (failure)
        return { status: failure.reason === 'missing-input' ? 'blocked' : 'failed', note: failure.message };
    if (waitingFor === 'question')
        return { status, note: `asks: ${(0,_questions_js__WEBPACK_IMPORTED_MODULE_2__/* .shortQuestion */ .BM)(question)}` };
    if (waitingFor === 'review' && (0,_empty_work_js__WEBPACK_IMPORTED_MODULE_3__/* .hasIgnoredRequest */ .A)(run.stateOf(task.id)))
        return { status, note: NOT_REVISED };
    if (waitingFor === 'review' && (0,_empty_work_js__WEBPACK_IMPORTED_MODULE_3__/* .hasChangedNothing */ .K)(task, run.stateOf(task.id)))
        return { status, note: CHANGED_NOTHING };
    if (waitingFor)
        return { status, note: WAITING_FOR[waitingFor] };
    if (status === 'passed' && task.score)
        return { status, note: (0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .describeScoreProgress */ .bf)(run.stateOf(task.id)) };
    if (status === 'passed' && attempts.length === 0 && task.body.kind !== 'none') {
        return { status, note: 'its checks already held, so its body did not run' };
    }
    return { status };
}


/***/ }),

/***/ 56532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $0: () => (/* binding */ detailUnmet),
/* harmony export */   TY: () => (/* binding */ describeUnmet),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   sG: () => (/* binding */ outcomeOf)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12618);
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81288);


/** The overall verdict of a verifier's findings. It is `unreadable` unless every criterion was judged. */
function outcomeOf(task, { findings, problem }) {
    const { criteria = [], rubrics = [] } = task.verify ?? {};
    if (problem !== undefined || findings.length !== criteria.length + rubrics.length)
        return 'unreadable';
    const has = (verdict) => findings.some((finding) => finding.verdict === verdict);
    return has('fail') ? 'fail' : has('needs-person') ? 'needs-person' : 'pass';
}
function unmet(verification) {
    return verification?.findings.filter(({ verdict }) => verdict === 'fail') ?? [];
}
function describeUnmet(verification) {
    const criteria = unmet(verification).map(({ criterion }) => JSON.stringify((0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(criterion, 100).replace(/\s+/g, ' ')));
    return criteria.length > 0 ? `by a model's judgement, it does not meet ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(criteria, 3)}` : '';
}
function detailUnmet(verification) {
    return unmet(verification)
        .map(({ criterion, evidence }) => `An independent model finds this unmet: ${criterion}\n${evidence}`)
        .join('\n\n');
}
function hasFailed({ end, evidence, verification, isQuestion }) {
    if (!end || end.excused || isQuestion)
        return false;
    return end.fault !== undefined || (evidence !== undefined && !(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(evidence)) || unmet(verification).length > 0;
}


/***/ }),

/***/ 43019:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ checkLabel)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12618);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98161);


const LONGEST_LABEL = 80;
/** A check as a reviewer knows it: by its command, or where that is too long to read, by its description. */
function checkLabel({ cmd, description }) {
    const command = (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(cmd.trim().replace(/\s*\n\s*/g, '; '));
    const label = command.length > LONGEST_LABEL && description ? (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(description) : command;
    return (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(label.replaceAll('`', "'"), LONGEST_LABEL);
}


/***/ }),

/***/ 44160:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ flakeWarning),
/* harmony export */   i: () => (/* binding */ flakesOf)
/* harmony export */ });
/* harmony import */ var _core_schedule_repair_task_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56098);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12618);
/* harmony import */ var _check_label_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43019);



/** The flaky checks of a task, or with no task, of the playbook. */
function flakesOf({ state }, task) {
    return state.flakes.filter((flake) => flake.task === task);
}
function flakeWarning({ state, graph, playbook }) {
    const names = state.flakes.map(({ task, check: id }) => {
        const checks = task === undefined ? (0,_core_schedule_repair_task_js__WEBPACK_IMPORTED_MODULE_1__/* .playbookChecks */ .hf)(playbook) : graph.byId.get(task)?.checks;
        const check = checks?.find((each) => each.id === id);
        const label = check ? `\`${(0,_check_label_js__WEBPACK_IMPORTED_MODULE_0__/* .checkLabel */ .v)(check)}\`` : id;
        return task === undefined ? label : `${label} of ${task}`;
    });
    if (names.length === 0)
        return undefined;
    return `Flaky checks, which failed and then held twice in a row: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(names, 10)}.`;
}


/***/ }),

/***/ 54619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bw: () => (/* binding */ idleWarning),
/* harmony export */   hF: () => (/* binding */ idleCaveat),
/* harmony export */   xB: () => (/* binding */ isIdle)
/* harmony export */ });
/* harmony import */ var _playbook_must_run_once_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39704);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80728);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12618);



/** Whether an agent's task has passed on checks that already held, so that no agent has ever seen its prompt. */
function isIdle(run, task) {
    return (0,_playbook_must_run_once_js__WEBPACK_IMPORTED_MODULE_1__/* .canBeMadeToRun */ .fL)(task) && run.hasPassed(task.id) && run.stateOf(task.id).attempts.length === 0;
}
/** What a headline adds to "passed" when tasks were idle, and otherwise nothing. */
function idleCaveat(tasks) {
    const count = tasks.filter(({ idle }) => idle).length;
    if (count === 0)
        return '';
    const scope = tasks.some(({ attempts }) => attempts > 0) ? ` for ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(count, 'task')}` : '';
    return `, but no work was done${scope}; see tasks.always`;
}
function idleWarning(run, ids) {
    if (ids.length === 0)
        return undefined;
    const wayOut = run.playbook.agentsMustRunOnce
        ? 'tasks.always is set now, so run again.'
        : `To have an agent work even then, turn on tasks.always: add "tasks: {always: true}" to ${_policy_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .POLICY_FILE */ .C}, and run again.`;
    return `No work was done for ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(ids)}: the outputs and checks already held, so no agent was given the prompt. ${wayOut}`;
}


/***/ }),

/***/ 6788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ scorePoint),
/* harmony export */   X: () => (/* binding */ pointsOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32716);

/** Wave 0 is the score before any wave. `value` is absent if the checks failed, or the command printed no number. */
const scorePoint = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ wave: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), value: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(), kept: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() });
function pointsOf({ scores }) {
    const own = scores.filter(({ type }) => type === 'scored');
    return own.length > 0 ? own.map(({ wave = 0, value, kept }) => ({ wave, value, kept })) : undefined;
}


/***/ }),

/***/ 73320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ summarizeTask),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   QD: () => (/* binding */ STATUS_ORDER),
/* harmony export */   eh: () => (/* binding */ summarize),
/* harmony export */   tH: () => (/* binding */ mostUrgent),
/* harmony export */   tj: () => (/* binding */ reasonBesideQuestion),
/* harmony export */   z6: () => (/* binding */ needsPerson)
/* harmony export */ });
/* harmony import */ var _core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81288);
/* harmony import */ var _core_schedule_ignored_writes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54602);
/* harmony import */ var _core_schedule_task_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41137);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(14664);
/* harmony import */ var _flakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44160);
/* harmony import */ var _idle_tasks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54619);
/* harmony import */ var _score_points_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6788);
/* harmony import */ var _usage_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(52535);
/* harmony import */ var _warnings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9915);









function summarize(run) {
    const { ending, gate, rounds, lastRound, source } = run.state;
    const all = (0,_core_schedule_task_status_js__WEBPACK_IMPORTED_MODULE_1__/* .taskStatuses */ .c)(run);
    const inRounds = { jobs: rounds.reduce((total, round) => total + round.jobs.length, 0), branch: source?.branch };
    const ignored = ignoredByTask(run);
    const tasks = inReadingOrder(run).map((task) => summarizeTask(run, task, all.get(task.id) ?? { status: 'pending' }, ignored));
    const checks = (gate?.checks ?? []).map((check) => ({
        id: check.id,
        passed: (0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_6__/* .succeeded */ .gq)(check),
        ...flakyMark(run, undefined, check.id),
    }));
    return {
        playbook: run.playbook.name,
        status: ending?.status ?? 'running',
        reason: ending?.reason || undefined,
        tasks,
        ms: [...run.state.tasks.values()].reduce((total, task) => total + task.ms, 0),
        usage: (0,_usage_js__WEBPACK_IMPORTED_MODULE_7__/* .summarizeUsage */ .v3)(run.state.spending),
        checks,
        warnings: (0,_warnings_js__WEBPACK_IMPORTED_MODULE_5__/* .warningsOf */ .n)(run, tasks),
        ...(lastRound > 0 && inRounds),
    };
}
function summarizeTask(run, task, statusView, ignored = ignoredByTask(run)) {
    const { attempts, evidence, ms, work, spending, verification, question } = run.stateOf(task.id);
    const checks = task.checks.map(({ id, cmd }) => {
        const result = evidence?.checks.find((each) => each.id === id && each.cmd === cmd);
        return {
            id,
            passed: result !== undefined && (0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_6__/* .succeeded */ .gq)(result),
            ran: result !== undefined,
            ...flakyMark(run, task.id, id),
        };
    });
    const judged = (task.verify?.rubrics ?? []).map(({ id }) => {
        const finding = verification?.findings.find(({ check }) => check === id);
        return { id, passed: finding?.verdict === 'pass', ran: finding !== undefined, judged: true };
    });
    const leftBehind = [...new Set(work.flatMap((received) => received.leftBehind))];
    return {
        id: task.id,
        title: task.title,
        parent: task.parent,
        ...statusView,
        attempts: attempts.length,
        ...((0,_idle_tasks_js__WEBPACK_IMPORTED_MODULE_3__/* .isIdle */ .xB)(run, task) && { idle: true }),
        checks: [...checks, ...judged],
        scores: (0,_score_points_js__WEBPACK_IMPORTED_MODULE_4__/* .pointsOf */ .X)(run.stateOf(task.id)),
        criteria: verification?.findings,
        question,
        ms,
        usage: (0,_usage_js__WEBPACK_IMPORTED_MODULE_7__/* .summarizeUsage */ .v3)(spending),
        leftBehind,
        unpublished: (ignored.get(task.id) ?? []).map(({ path }) => path),
    };
}
function ignoredByTask(run) {
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)((0,_core_schedule_ignored_writes_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoredWritesOf */ ._Y)(run), ({ task }) => task);
}
function flakyMark(run, task, id) {
    return (0,_flakes_js__WEBPACK_IMPORTED_MODULE_2__/* .flakesOf */ .i)(run, task).some(({ check }) => check === id) ? { flaky: true } : {};
}
/** Whether a verifier has left one of the task's criteria to a person. */
function needsPerson({ criteria = [] }) {
    return criteria.some(({ verdict }) => verdict === 'needs-person');
}
/** A run's reason, without the question that it may begin with, for a view that shows questions by themselves. */
function reasonBesideQuestion({ reason = '', tasks, }) {
    const openings = tasks.flatMap(({ id, note, question }) => (question === undefined ? [] : `${id} ${note}`));
    return reason.slice(openings.find((opening) => reason.startsWith(opening))?.length).trim();
}
/** Most urgent first. */
const STATUS_ORDER = ['failed', 'blocked', 'waiting', 'running', 'pending', 'passed', 'skipped'];
/** `1 failed, 3 passed` */
function tally(tasks) {
    const counts = STATUS_ORDER.map((status) => [tasks.filter((task) => task.status === status).length, status]);
    return counts.flatMap(([count, status]) => (count > 0 ? `${count} ${status}` : [])).join(', ') || 'no tasks';
}
/** At most `most` tasks. If there are more, they are sorted by urgency and the least urgent are left out. */
function mostUrgent(tasks, most) {
    if (tasks.length <= most)
        return tasks;
    return tasks.toSorted((a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status)).slice(0, most);
}
function inReadingOrder({ graph }) {
    // Each task comes after the siblings that it needs. Otherwise the author's order is kept.
    const ordered = new Set();
    const entered = new Set();
    const pending = graph.tasks.filter((task) => task.parent === undefined).reverse();
    for (let task = pending.at(-1); task; task = pending.at(-1)) {
        const { parent } = task;
        const first = entered.has(task)
            ? []
            : graph.needsOf(task).filter((need) => need.parent === parent && !entered.has(need));
        entered.add(task);
        if (first.length === 0)
            pending.pop();
        const next = first.length > 0 ? first : ordered.has(task) ? [] : graph.childrenOf(task);
        if (first.length === 0)
            ordered.add(task);
        for (const other of next.toReversed())
            pending.push(other);
    }
    return [...ordered];
}


/***/ }),

/***/ 52535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ formatCost),
/* harmony export */   _y: () => (/* binding */ formatTokens),
/* harmony export */   pK: () => (/* binding */ formatUsage),
/* harmony export */   v3: () => (/* binding */ summarizeUsage)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12618);

/** Absent where no agent was called. */
function summarizeUsage({ calls, inputTokens, outputTokens, usd, unpriced, uncounted, }) {
    if (calls === 0)
        return undefined;
    return {
        calls,
        inputTokens: uncounted === calls ? null : inputTokens,
        outputTokens: uncounted === calls ? null : outputTokens,
        usd: unpriced === calls ? null : Number(usd.toFixed(6)),
        partial: unpriced > 0 && unpriced < calls,
    };
}
function formatCost({ usd, partial }) {
    if (usd === null)
        return 'unknown';
    return `${partial ? 'at least ' : ''}$${usd.toFixed(usd > 0 && usd < 0.01 ? 4 : 2)}`;
}
function formatTokens({ inputTokens, outputTokens }) {
    return inputTokens === null ? 'unknown' : (inputTokens + (outputTokens ?? 0)).toLocaleString('en');
}
/** `2 agent calls, 1,200 tokens, cost unknown` */
function formatUsage(usage) {
    const tokens = usage.inputTokens === null ? 'tokens unknown' : `${formatTokens(usage)} tokens`;
    return `${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(usage.calls, 'agent call')}, ${tokens}, ${usage.usd === null ? 'cost unknown' : formatCost(usage)}`;
}


/***/ }),

/***/ 9915:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ warningsOf),
/* harmony export */   p: () => (/* binding */ latestWarnings)
/* harmony export */ });
/* harmony import */ var _core_schedule_questions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19858);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12618);
/* harmony import */ var _flakes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44160);
/* harmony import */ var _idle_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54619);




/** What the reader of a report should know, whatever the run's status: its notes, open questions, flaky checks and idle tasks. */
function warningsOf(run, tasks) {
    const idle = tasks.filter((task) => task.idle).map(({ id }) => id);
    const questions = tasks.map(({ id }) => unansweredQuestion(run, id));
    return [...new Set([...run.state.notes, ...questions, (0,_flakes_js__WEBPACK_IMPORTED_MODULE_0__/* .flakeWarning */ .W)(run), (0,_idle_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .idleWarning */ .Bw)(run, idle)])].flatMap((text) => text ?? []);
}
/** An agent's question holds nothing up if its work passes all the same. Whoever merges that work should still see it. */
function unansweredQuestion(run, id) {
    const last = run.stateOf(id).attempts.at(-1);
    if (!run.hasPassed(id) || last?.end?.question === undefined || last.isQuestion || last.isMerged)
        return undefined;
    return `${id} has passed, but its agent asks: ${(0,_core_schedule_questions_js__WEBPACK_IMPORTED_MODULE_2__/* .shortQuestion */ .BM)(last.end.question)} To answer, revise ${id}.`;
}
const MOST_SHOWN = 10;
/** The warnings that a short report has room for. The last ones are kept, because they are about the outcome. */
function latestWarnings(warnings) {
    const leftOut = warnings.length - MOST_SHOWN;
    if (leftOut <= 0)
        return warnings;
    return [
        `${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(leftOut, 'earlier warning')} did not fit. "baton status --json" has all.`,
        ...warnings.slice(leftOut),
    ];
}


/***/ })

};
