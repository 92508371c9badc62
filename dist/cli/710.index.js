export const id = 710;
export const ids = [710];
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

/***/ 32142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  exportRun: () => (/* binding */ exportRun)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/core/journal/redact.js
var redact = __webpack_require__(51148);
// EXTERNAL MODULE: ./build/src/engine/open-engine.js + 4 modules
var open_engine = __webpack_require__(50580);
// EXTERNAL MODULE: ./build/src/core/journal/evidence.js
var journal_evidence = __webpack_require__(81288);
// EXTERNAL MODULE: ./build/src/core/schedule/verification.js
var schedule_verification = __webpack_require__(56532);
// EXTERNAL MODULE: ./build/src/report/usage.js
var usage = __webpack_require__(52535);
;// CONCATENATED MODULE: ./build/src/report/export.js



function exportAttempts(run) {
    const all = [...run.state.tasks].flatMap(([task, { attempts }]) => attempts.map((attempt) => ({ task, attempt })));
    return all
        .sort((a, b) => a.attempt.position - b.attempt.position)
        .map(({ task, attempt }) => {
        const { number, wave, start, end, model, evidence, verification, scored, spending } = attempt;
        return {
            playbook: run.playbook.name,
            task,
            attempt: number,
            wave,
            agent: start.agent ?? null,
            model: model ?? null,
            prompt: start.prompt ?? null,
            answer: end?.answer ?? null,
            patch: end?.patch ?? null,
            passed: hasPassed(attempt),
            fault: end ? (end.fault ?? verification?.problem ?? null) : 'interrupted',
            checks: (evidence?.checks ?? []).map((check) => ({ ...check, passed: (0,journal_evidence/* succeeded */.gq)(check) })),
            outputs: evidence?.outputs ?? [],
            criteria: verification?.findings ?? [],
            score: scored?.value ?? null,
            usage: (0,usage/* summarizeUsage */.v3)(spending) ?? null,
            ms: end?.exit.ms ?? null,
        };
    });
}
function hasPassed(attempt) {
    const { evidence, verification, scored } = attempt;
    return (evidence !== undefined && (0,journal_evidence/* holds */.v9)(evidence) && !(0,schedule_verification/* hasFailed */.WN)(attempt) && !verification?.problem && scored?.kept !== false);
}

// EXTERNAL MODULE: ./build/src/support/files.js
var files = __webpack_require__(90710);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(96834);
// EXTERNAL MODULE: ./build/src/entry/cli/read-run.js
var read_run = __webpack_require__(63591);
;// CONCATENATED MODULE: ./build/src/entry/cli/export.js








async function exportRun(options, output) {
    const { run } = await (0,read_run/* readRun */.c)(options);
    // The journal was masked only for the secrets known at the time, so mask again with today's.
    const redactor = (0,open_engine/* redactorFor */.s)({ env: process.env }, run.playbook.project);
    const attempts = exportAttempts(run).map((attempt) => (0,redact/* redactFields */.$)(redactor, attempt));
    const lines = attempts.map((attempt) => `${JSON.stringify(attempt)}\n`).join('');
    if (options.output)
        (0,files/* replaceFile */.fR)(external_node_path_.resolve(options.output), lines);
    if (options.output || output.json)
        output.result({ attempts }, `Wrote ${(0,support_text/* plural */.LS)(attempts.length, 'attempt')} to ${options.output}`);
    else
        output.stdout.write(lines);
    return cli_output/* EXIT */.dc.passed;
}


/***/ }),

/***/ 63591:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ findLatestRun),
/* harmony export */   c: () => (/* binding */ readRun)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6424);
/* harmony import */ var _playbook_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30539);
/* harmony import */ var _locate_playbook_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46277);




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

/***/ 6424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MB: () => (/* binding */ amendStoredRun),
/* harmony export */   jw: () => (/* binding */ previousJournal),
/* harmony export */   ng: () => (/* binding */ runOf),
/* harmony export */   w4: () => (/* binding */ findStoredRun),
/* harmony export */   zs: () => (/* binding */ readStoredRun)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_journal_fold_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2034);
/* harmony import */ var _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16714);
/* harmony import */ var _core_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36007);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23917);
/* harmony import */ var _engine_stores_isolated_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15548);
/* harmony import */ var _engine_stores_journal_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54487);
/* harmony import */ var _engine_stores_run_lock_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58324);
/* harmony import */ var _policy_read_local_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(45028);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(51622);
/* harmony import */ var _workspace_git_checkout_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(95854);
/* harmony import */ var _compile_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(74058);













/**
 * The latest run of a playbook, or of any: in place or isolated, under any key. Of a playbook's isolated runs, that of the
 * branch which is checked out comes first, since `baton run` goes on with that one.
 */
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
    let ofOtherBranch;
    for (const stored of places.sort((a, b) => changedAt(b) - changedAt(a))) {
        const { request, source } = (0,_core_journal_fold_js__WEBPACK_IMPORTED_MODULE_11__/* .fold */ .A)(eventsOf(stored));
        if (!request || request.playbook !== (ofOtherBranch?.name ?? playbook ?? request.playbook))
            continue;
        if (stored.isolated ? source?.project !== checkout?.project : ofOtherBranch)
            continue;
        if (!stored.isolated || source?.base === checkout?.base)
            return stored;
        ofOtherBranch ??= { stored, name: request.playbook };
    }
    if (ofOtherBranch)
        return ofOtherBranch.stored;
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


/***/ })

};
