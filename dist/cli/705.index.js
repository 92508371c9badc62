export const id = 705;
export const ids = [705];
export const modules = {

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

/***/ 6532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $0: () => (/* binding */ detailUnmet),
/* harmony export */   TY: () => (/* binding */ describeUnmet),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   sG: () => (/* binding */ outcomeOf)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2618);
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1288);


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
function hasFailed({ end, evidence, verification }) {
    if (!end || end.excused)
        return false;
    return end.fault !== undefined || (evidence !== undefined && !(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(evidence)) || unmet(verification).length > 0;
}


/***/ }),

/***/ 6705:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  inspect: () => (/* binding */ inspect_inspect)
});

// EXTERNAL MODULE: ./build/src/core/schedule/select.js
var schedule_select = __webpack_require__(3835);
// EXTERNAL MODULE: ./build/src/core/journal/evidence.js
var evidence = __webpack_require__(1288);
// EXTERNAL MODULE: ./build/src/core/schedule/task-status.js
var task_status = __webpack_require__(1137);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(2618);
// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/src/report/summary.js
var summary = __webpack_require__(3320);
// EXTERNAL MODULE: ./build/src/report/usage.js
var usage = __webpack_require__(2535);
;// CONCATENATED MODULE: ./build/src/report/inspect.js






function inspect(run, task) {
    const { attempts, evidence, reviews, hooks, work } = run.stateOf(task.id);
    return {
        ...(0,summary/* summarizeTask */.$i)(run, task, (0,task_status/* taskStatuses */.c)(run).get(task.id) ?? { status: 'pending' }),
        file: task.location.file,
        vars: task.vars,
        history: attempts.map(({ number, wave, start, end, judgement, mark: marked, evidence: found, verification, spending }) => ({
            number,
            wave,
            agent: start.agent,
            prompt: start.prompt,
            exit: end?.exit,
            usage: (0,usage/* summarizeUsage */.v3)(spending),
            fault: end?.fault,
            verdict: judgement?.verdict,
            reasoning: judgement?.reasoning ?? marked?.reasoning,
            evidence: found,
            criteria: verification?.findings,
            patch: end?.patch,
        })),
        evidence,
        reviews: reviews.map(({ decision, feedback }) => ({ decision, feedback })),
        hooks: hooks.map(({ hook, exit }) => ({ hook, exit })),
        changes: work.filter(({ patch }) => patch).map(({ merged, patch }) => ({ merged, patch })),
    };
}
function renderInspection(task, colors) {
    const section = (title, text) => text?.trim() ? `${colors.bold((0,style/* oneLine */.TN)(title))}\n${(0,style/* indent */.pZ)(text)}` : '';
    const vars = Object.entries(task.vars).map(([name, value]) => `${name}=${value}`);
    const isNewer = task.evidence !== task.history.at(-1)?.evidence;
    return [
        `${(0,style/* mark */.Gy)(colors, task.status)} ${colors.bold((0,style/* oneLine */.TN)(task.id))} ${task.status}${task.note ? `: ${(0,style/* oneLine */.TN)(task.note)}` : ''}\n${(0,style/* indent */.pZ)(`${task.title}\n${task.file}`, '  ')}`,
        section('Vars', vars.join('\n')),
        ...task.history.flatMap((attempt) => {
            const name = `Attempt ${attempt.number}`;
            const ending = attempt.exit
                ? `${(0,evidence/* describeExit */.KE)(attempt.exit)} after ${(0,support_text/* formatDuration */.a3)(attempt.exit.ms)}`
                : 'was interrupted';
            return [
                section(`${name}: prompt for ${attempt.agent}`, attempt.prompt),
                section(`${name} ${ending}`, attempt.exit?.output.trim() || '(no output)'),
                section(`${name}: usage`, attempt.usage && (0,usage/* formatUsage */.pK)(attempt.usage)),
                section(`${name}: fault`, attempt.fault),
                section(`${name}: verdict`, [attempt.verdict, attempt.reasoning].filter(Boolean).join(': ')),
                section(`${name}: outputs and checks`, renderEvidence(attempt.evidence)),
                section(`${name}: criteria, by a model's judgement`, renderFindings(attempt.criteria)),
                section(`${name}: diff`, attempt.patch),
            ];
        }),
        section('Latest outputs and checks', isNewer ? renderEvidence(task.evidence) : ''),
        section("Criteria, by a model's judgement", task.criteria === task.history.at(-1)?.criteria ? '' : renderFindings(task.criteria)),
        ...task.hooks.map(({ hook, exit }) => section(`Hook ${hook} ${(0,evidence/* describeExit */.KE)(exit)}`, exit.output || '(no output)')),
        section('Reviews', task.reviews.map(({ decision, feedback }) => [decision, feedback].filter(Boolean).join(': ')).join('\n')),
        ...task.changes.map(({ merged, patch }) => section(merged ? 'Diff, merged' : 'Diff, not merged', patch)),
        section('Left behind', task.leftBehind.join('\n')),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function renderFindings(findings = []) {
    const marks = { pass: '✓', fail: '✗', 'needs-person': '?' };
    return findings
        .map(({ verdict, criterion, evidence }) => `${marks[verdict]} ${(0,style/* oneLine */.TN)(criterion)}\n${(0,style/* indent */.pZ)(evidence, '  ')}`)
        .join('\n');
}
function renderEvidence({ outputs, checks } = { outputs: [], checks: [] }) {
    return [
        ...outputs.map(({ path, problem }) => `✗ ${path} ${problem}`),
        ...checks.flatMap((check) => [
            (0,evidence/* succeeded */.gq)(check) ? `✓ ${check.id}` : `✗ ${check.id} ${(0,evidence/* describeExit */.KE)(check)}`,
            (0,style/* indent */.pZ)(`$ ${check.cmd}\n${check.output}`, '  '),
        ]),
    ].join('\n');
}

// EXTERNAL MODULE: ./build/src/core/run.js + 1 modules
var core_run = __webpack_require__(7911);
// EXTERNAL MODULE: ./build/src/report/event-line.js
var event_line = __webpack_require__(7163);
;// CONCATENATED MODULE: ./build/src/report/replay.js





/** The steps of a run in order, for all its tasks or for the task `only`. */
function replay(playbook, events, only) {
    const run = new core_run/* Run */.K(playbook);
    return events.flatMap((event) => {
        run.replay(event);
        const task = 'task' in event ? event.task : undefined;
        const [plainText, detail = ''] = describe(event);
        const text = (0,event_line/* eventLine */.V)(run, event, style/* NO_COLORS */.FH) ?? (plainText && (0,style/* oneLine */.TN)(`· ${task ?? playbook.name} ${plainText}`));
        if (!text || (only !== undefined && task !== only))
            return [];
        return { ms: event.at - (events[0]?.at ?? 0), type: event.type, task, text, detail };
    });
}
function renderStep({ ms, text, detail }, index, count, colors) {
    const head = `${colors.dim(`${index + 1}/${count} +${(0,support_text/* formatDuration */.a3)(Math.max(0, ms))}`)} ${colors.bold(text)}`;
    return detail.trim() ? `${head}\n${(0,style/* indent */.pZ)(detail)}` : head;
}
/** The text for events that have no log line, and the detail that is shown below each step. */
function describe(event) {
    switch (event.type) {
        case 'run-started':
            return ['started'];
        case 'run-ended':
            return [event.status, event.reason];
        case 'attempt-started':
            return [undefined, event.prompt];
        case 'attempt-ended':
            return ['ended its attempt', [event.exit.output, event.patch].filter(Boolean).join('\n')];
        case 'checked':
        case 'rechecked':
            return [
                event.type === 'checked' ? 'was checked' : `was checked again (${event.occasion})`,
                renderEvidence(event.evidence),
            ];
        case 'gate-ran':
            return ['came to the last gate', renderEvidence({ outputs: [], checks: event.checks })];
        case 'verified':
            return ["got a model's judgement", event.problem ?? renderFindings(event.findings)];
        case 'wave-judged':
            return [`got the verdict ${event.verdict}`, event.reasoning];
        case 'reviewed':
            return [`was reviewed: ${event.decision}`, event.feedback];
        case 'task-reopened':
            return ['is to be checked again', event.detail];
        default:
            return [];
    }
}

// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(1622);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(6834);
// EXTERNAL MODULE: ./build/src/entry/cli/read-run.js
var read_run = __webpack_require__(3591);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(481);
;// CONCATENATED MODULE: ./build/src/entry/cli/replay.js


/** Shows a replay. On a terminal it waits for a key after each step; elsewhere it prints every step. */
async function showSteps(steps, output) {
    const texts = steps.map((step, index) => renderStep(step, index, steps.length, output.colors));
    if (output.json || !process.stdin.isTTY || !output.stream.isTTY)
        return output.result({ steps }, texts.join('\n'));
    const terminal = (0,external_node_readline_.createInterface)({
        input: process.stdin,
        output: output.stream,
        prompt: output.colors.dim('Enter: next, b: back, q: quit '),
    });
    let index = 0;
    const show = () => {
        output.print(texts[index] ?? '');
        terminal.prompt();
    };
    show();
    for await (const line of terminal) {
        index = line.trim() === 'b' ? Math.max(0, index - 1) : index + 1;
        if (line.trim() === 'q' || index >= texts.length)
            break;
        show();
    }
    terminal.close();
}

;// CONCATENATED MODULE: ./build/src/entry/cli/inspect.js







async function inspect_inspect(options, output) {
    if (!options.task && !options.replay)
        throw new errors/* UserError */.yo('Name a task, or add --replay to step through the whole run.');
    const { run, events } = await (0,read_run/* readRun */.c)(options);
    if (options.replay) {
        const isWhole = !options.task || (options.task === run.playbook.name && !run.graph.has(options.task));
        await showSteps(replay(run.playbook, events, isWhole ? undefined : (0,schedule_select/* findTask */.VX)(run.graph, options.task).id), output);
    }
    else {
        const inspection = inspect(run, (0,schedule_select/* findTask */.VX)(run.graph, options.task));
        output.result(inspection, renderInspection(inspection, output.colors));
    }
    return cli_output/* EXIT */.dc.passed;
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


/***/ }),

/***/ 7163:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ eventLine)
/* harmony export */ });
/* harmony import */ var _core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1288);
/* harmony import */ var _core_schedule_verification_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6532);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2618);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);




/** The log line for an event that the run has just recorded. Most events have none. */
function eventLine(run, event, colors) {
    const id = 'task' in event ? (event.task ?? '') : '';
    const state = run.stateOf(id);
    const say = (status, text) => [(0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .mark */ .Gy)(colors, status), id && colors.bold((0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(id)), (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, 600))].filter(Boolean).join(' ');
    switch (event.type) {
        case 'attempt-started': {
            const { loop, score } = run.graph.byId.get(id) ?? {};
            const loops = loop ?? score;
            const count = loops ? `wave ${state.wave + 1}` : state.attempts.length > 1 && `attempt ${state.attempts.length}`;
            return say('running', ['started', count, event.agent && `agent ${event.agent}`].filter(Boolean).join(', '));
        }
        case 'agent-called':
            return event.trouble && say('waiting', `${event.agent}: ${event.trouble}`);
        case 'attempt-ended':
            if (event.fault)
                return say('pending', event.fault);
            return (0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .succeeded */ .gq)(event.exit) ? undefined : say('pending', `the body ${(0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExit */ .KE)(event.exit)}`);
        case 'checked':
            return state.currentAttempt && !(0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(event.evidence)
                ? say('pending', (0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .describeFailures */ .ng)(event.evidence))
                : undefined;
        case 'scored':
            if (event.wave === undefined)
                return say('pending', event.value === undefined ? `has no score yet: ${event.problem}` : `starts at a score of ${event.value}`);
            return say('pending', `wave ${event.wave} is ${event.kept ? 'kept' : 'rolled back'}: ${event.value ?? event.problem}`);
        case 'lesson-drawn':
            return say('pending', `taught a lesson: ${event.lesson.title}`);
        case 'verified':
            return (0,_core_schedule_verification_js__WEBPACK_IMPORTED_MODULE_3__/* .describeUnmet */ .TY)(event) ? say('pending', (0,_core_schedule_verification_js__WEBPACK_IMPORTED_MODULE_3__/* .describeUnmet */ .TY)(event)) : undefined;
        case 'rechecked':
            return event.occasion === 'lane' || (0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(event.evidence)
                ? undefined
                : say('failed', `no longer holds: ${(0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .describeFailures */ .ng)(event.evidence)}`);
        case 'children-linked':
            return say('pending', `spawned ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(event.linked.map((child) => child.id)) || 'nothing new'}`);
        case 'task-waiting':
            if (event.for === 'budget')
                return say('waiting', 'waits for budget');
            return event.for === 'review' ? say('waiting', 'awaits review') : undefined;
        case 'task-passed':
            return say('passed', state.attempts.length > 0 ? `passed (${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(state.ms)})` : 'passed without running a body');
        case 'task-failed':
            return say('failed', `${event.reason === 'missing-input' ? 'is blocked' : 'failed'}: ${event.message}`);
        case 'task-reopened':
            return event.cause === 'upstream'
                ? undefined
                : say('pending', `reopened: ${event.detail.split(/\n| Do the work/)[0]}`);
        case 'hook-ran':
            return (0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .succeeded */ .gq)(event.exit) ? undefined : say('waiting', `hook ${event.hook} ${(0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExit */ .KE)(event.exit)}`);
        case 'noted':
            return `${(0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .mark */ .Gy)(colors, 'waiting')} ${(0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(event.note, 600))}`;
        case 'job-lost':
            return say('waiting', `lost job ${event.job}: ${event.reason}`);
        case 'round-opened':
            return colors.dim(`Round ${event.round}: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(event.jobs.length, 'job')} (${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(event.jobs.map((job) => job.name))})`);
        default:
            return undefined;
    }
}


/***/ }),

/***/ 6788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ scorePoint),
/* harmony export */   X: () => (/* binding */ pointsOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2716);

/** Wave 0 is the score before any wave. `value` is absent if the checks failed, or the command printed no number. */
const scorePoint = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ wave: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), value: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(), kept: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() });
function pointsOf({ scores }) {
    const own = scores.filter(({ type }) => type === 'scored');
    return own.length > 0 ? own.map(({ wave = 0, value, kept }) => ({ wave, value, kept })) : undefined;
}


/***/ }),

/***/ 3320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ summarizeTask),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   QD: () => (/* binding */ STATUS_ORDER),
/* harmony export */   eh: () => (/* binding */ summarize),
/* harmony export */   tH: () => (/* binding */ mostUrgent)
/* harmony export */ });
/* harmony import */ var _core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1288);
/* harmony import */ var _core_schedule_task_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1137);
/* harmony import */ var _score_points_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6788);
/* harmony import */ var _usage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2535);




function summarize(run) {
    const { ending, gate, rounds, lastRound, source } = run.state;
    const all = (0,_core_schedule_task_status_js__WEBPACK_IMPORTED_MODULE_0__/* .taskStatuses */ .c)(run);
    const inRounds = { jobs: rounds.reduce((total, round) => total + round.jobs.length, 0), branch: source?.branch };
    return {
        playbook: run.playbook.name,
        status: ending?.status ?? 'running',
        reason: ending?.reason || undefined,
        tasks: inReadingOrder(run).map((task) => summarizeTask(run, task, all.get(task.id) ?? { status: 'pending' })),
        ms: [...run.state.tasks.values()].reduce((total, task) => total + task.ms, 0),
        usage: (0,_usage_js__WEBPACK_IMPORTED_MODULE_2__/* .summarizeUsage */ .v3)(run.state.spending),
        checks: (gate?.checks ?? []).map((check) => ({ id: check.id, passed: (0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_3__/* .succeeded */ .gq)(check) })),
        ...(lastRound > 0 && inRounds),
    };
}
function summarizeTask(run, task, statusView) {
    const { attempts, evidence, ms, work, spending, verification } = run.stateOf(task.id);
    const checks = task.checks.map(({ id, cmd }) => {
        const result = evidence?.checks.find((each) => each.id === id && each.cmd === cmd);
        return { id, passed: result !== undefined && (0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_3__/* .succeeded */ .gq)(result), ran: result !== undefined };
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
        checks: [...checks, ...judged],
        scores: (0,_score_points_js__WEBPACK_IMPORTED_MODULE_1__/* .pointsOf */ .X)(run.stateOf(task.id)),
        criteria: verification?.findings,
        ms,
        usage: (0,_usage_js__WEBPACK_IMPORTED_MODULE_2__/* .summarizeUsage */ .v3)(spending),
        leftBehind,
    };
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

/***/ 2535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ formatCost),
/* harmony export */   _y: () => (/* binding */ formatTokens),
/* harmony export */   pK: () => (/* binding */ formatUsage),
/* harmony export */   v3: () => (/* binding */ summarizeUsage)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2618);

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
