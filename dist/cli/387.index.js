export const id = 387;
export const ids = [387];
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

/***/ 4387:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  status: () => (/* binding */ status_status)
});

// EXTERNAL MODULE: ./build/src/features/history/local-runs.js
var local_runs = __webpack_require__(6424);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(2618);
// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/src/report/usage.js
var report_usage = __webpack_require__(2535);
;// CONCATENATED MODULE: ./build/src/report/compare.js



/** Two runs side by side: a row for each task that is in either run, and a row of totals. */
function renderComparison(before, after, colors) {
    const [old, current] = [before, after].map(({ tasks }) => new Map(tasks.map((task) => [task.id, task])));
    const ids = [...new Set([...after.tasks, ...before.tasks].map(({ id }) => id))];
    const whole = (summary) => ({
        ...summary,
        attempts: summary.tasks.reduce((total, task) => total + task.attempts, 0),
    });
    const rows = [
        ...ids.map((id) => ({ name: (0,style/* oneLine */.TN)(id), left: old?.get(id), right: current?.get(id) })),
        { name: 'The run', left: whole(before), right: whole(after) },
    ];
    const widest = (texts) => texts.reduce((most, text) => Math.max(most, text.length), 0);
    const [nameWidth, leftWidth] = [widest(rows.map(({ name }) => name)), widest(rows.map(({ left }) => facts(left)))];
    const cell = (side, width = 0) => `${(0,style/* mark */.Gy)(colors, side?.status ?? 'skipped')} ${facts(side).padEnd(width)}`;
    return [
        colors.bold(`${''.padEnd(nameWidth)}  ${'The other run'.padEnd(leftWidth + 2)}  This run`),
        ...rows.map(({ name, left, right }) => `${name.padEnd(nameWidth)}  ${cell(left, leftWidth)}  ${cell(right)}`),
    ].join('\n');
}
function facts(side) {
    if (!side)
        return 'not there';
    const { status, attempts, ms, usage, scores } = side;
    const best = scores?.findLast(({ kept }) => kept)?.value;
    return [
        status,
        (0,support_text/* plural */.LS)(attempts, 'attempt'),
        (0,support_text/* formatDuration */.a3)(ms),
        usage && `cost ${(0,report_usage/* formatCost */.BD)(usage)}`,
        best !== undefined && `score ${best}`,
    ]
        .filter(Boolean)
        .join(', ');
}

// EXTERNAL MODULE: ./build/src/report/summary.js
var report_summary = __webpack_require__(3320);
// EXTERNAL MODULE: ./build/src/report/terminal.js
var terminal = __webpack_require__(4834);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(6834);
// EXTERNAL MODULE: ./build/src/entry/cli/read-run.js
var read_run = __webpack_require__(3591);
;// CONCATENATED MODULE: ./build/src/entry/cli/status.js






async function status_status(options, output) {
    const { run } = await (0,read_run/* readRun */.c)(options);
    const summary = (0,report_summary/* summarize */.eh)(run);
    if (options.compare === undefined) {
        output.result(summary, (0,terminal/* renderStatus */.L)(run, output.colors));
    }
    else {
        const journal = options.compare === true ? (0,local_runs/* previousJournal */.jw)(await (0,read_run/* findLatestRun */.U)(options)) : options.compare;
        const other = (0,report_summary/* summarize */.eh)((await (0,read_run/* readRun */.c)({ ...options, journal })).run);
        output.result({ ...summary, other }, renderComparison(other, summary, output.colors));
    }
    return (0,cli_output/* exitCodeOf */.FO)(run.state.ending);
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

/***/ 1473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ failuresOf)
/* harmony export */ });
/* harmony import */ var _core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1288);
/* harmony import */ var _core_schedule_verification_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6532);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2618);



/** The output that explains each failure: first for the tasks, then for the last gate. */
function failuresOf(run, { tasks }) {
    const ofTasks = tasks
        .filter(({ status }) => status !== 'skipped')
        .map(({ id }) => {
        const { failure, evidence, attempts, verification } = run.stateOf(id);
        const findings = (evidence && (0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .detailFailures */ .D8)(evidence)) || (0,_core_schedule_verification_js__WEBPACK_IMPORTED_MODULE_1__/* .detailUnmet */ .$0)(verification);
        const bodyOutput = attempts.at(-1)?.end?.exit.output.trim();
        const body = bodyOutput && ['body', 'checks'].includes(failure?.reason ?? '')
            ? `The body printed:\n${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(bodyOutput, 600)}`
            : '';
        return {
            title: id,
            detail: failure ? [failure.reason === 'body' ? '' : findings, body].filter(Boolean).join('\n\n') : '',
        };
    });
    const gate = (0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .detailFailures */ .D8)({ outputs: [], checks: (0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .failedChecks */ .HH)(run.state.gate?.checks ?? []) });
    return [...ofTasks, { title: 'The last gate', detail: gate }].filter(({ detail }) => detail);
}


/***/ }),

/***/ 4162:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ sparkline)
/* harmony export */ });
/* unused harmony export scoreCharts */
/* harmony import */ var _markdown_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7471);

const BARS = '▁▂▃▄▅▆▇█';
const MOST_POINTS = 40;
const MOST_CHARTS = 5;
function sparkline(points) {
    const values = points.flatMap(({ value }) => value ?? []);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const bar = (value) => BARS[Math.round(((value - low) / (high - low || 1)) * (BARS.length - 1))] ?? '';
    return points
        .slice(-MOST_POINTS)
        .map(({ value }) => (value === undefined ? '×' : bar(value)))
        .join('');
}
/** Bars for each wave's score, and a line for the score that was kept. */
function scoreCharts(tasks, draws) {
    return tasks
        .filter(({ scores = [] }) => scores.length > 1)
        .slice(0, MOST_CHARTS)
        .flatMap(({ id, scores = [] }) => {
        const shown = scores.slice(-MOST_POINTS);
        const words = shown.map(({ value, kept }) => (kept ? `${value}` : `~~${value ?? 'failed'}~~`));
        const caption = `**Score of ${inert(id.slice(0, 200))}** by wave, with those that were rolled back struck out: ${words.join(', ')}`;
        return draws ? [caption, chart(scores)] : [caption];
    });
}
function chart(points) {
    let best;
    const measured = points.flatMap(({ wave, value, kept }) => {
        best = kept ? value : best;
        return value === undefined ? [] : [{ wave, value, best: best ?? value }];
    });
    // A reopened task measures its starting score again, and Mermaid cannot use one label twice.
    const shown = measured
        .filter(({ wave }, index) => measured.findLastIndex((other) => other.wave === wave) === index)
        .slice(-MOST_POINTS);
    const list = (pick) => `[${shown.map((point) => decimal(pick(point))).join(', ')}]`;
    const values = shown.map(({ value }) => value);
    const margin = (Math.max(...values) - Math.min(...values) || 1) / 5;
    const lines = [
        '---\nconfig:\n  xyChart: {height: 260}\n  themeVariables: {xyChart: {plotColorPalette: "#8c959f, #1a7f37"}}\n---',
        'xychart-beta',
        `  x-axis "Wave" [${shown.map(({ wave }) => `"${wave}"`).join(', ')}]`,
        `  y-axis "Score" ${decimal(Math.min(...values) - margin)} --> ${decimal(Math.max(...values) + margin)}`,
        `  bar ${list(({ value }) => value)}`,
        `  line ${list((point) => point.best)}`,
    ];
    return shown.length > 1 ? fenced(lines.join('\n'), 'mermaid') : '';
}
/** Mermaid reads no exponents. */
function decimal(value) {
    return value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 10 });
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

/***/ 4834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ renderStatus)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2618);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1473);
/* harmony import */ var _score_charts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4162);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3320);
/* harmony import */ var _usage_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2535);






const MOST_FAILURES = 5;
const FAILURE_LIMIT = 1_500;
const WIDEST_ID = 48;
/** A run's status: a row for each task, up to `mostRows`, then what failed and what to do next. */
function renderStatus(run, colors, mostRows = Number.POSITIVE_INFINITY, isLocal = true) {
    const summary = (0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .summarize */ .eh)(run);
    const shown = (0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .mostUrgent */ .tH)(summary.tasks, mostRows);
    const label = ({ id }) => '  '.repeat(run.graph.lineageOf(run.graph.get(id)).length - 1) + (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(id);
    const width = Math.min(WIDEST_ID, shown.reduce((widest, task) => Math.max(widest, label(task).length), 0));
    const rows = shown.map((task) => `${(0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(colors, task.status)} ${label(task).padEnd(width)}  ${task.status.padEnd(7)}  ${colors.dim(facts(task))}`);
    if (shown.length < summary.tasks.length)
        rows.push(`  and ${summary.tasks.length - shown.length} more; "baton status" lists them all`);
    const failures = (0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .failuresOf */ .d)(run, summary).slice(0, MOST_FAILURES);
    return [
        rows.join('\n'),
        ...failures.map(({ title, detail }) => `${colors.red((0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(title))}\n${(0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .indent */ .pZ)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(detail, FAILURE_LIMIT))}`),
        leftBehind(summary),
        [
            headline(summary, colors),
            summary.usage && (0,_usage_js__WEBPACK_IMPORTED_MODULE_5__/* .formatUsage */ .pK)(summary.usage),
            summary.reason && (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .indent */ .pZ)(summary.reason, ''),
            isLocal && nextStep(run, summary),
        ]
            .filter(Boolean)
            .join('\n'),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function facts({ attempts, checks, criteria = [], scores, ms, usage, note }) {
    const passed = checks.filter((check) => check.passed).length;
    const parts = [
        checks.some((check) => check.ran) && `${passed}/${checks.length} checks`,
        criteria.length > 0 &&
            `${criteria.filter(({ verdict }) => verdict === 'pass').length}/${criteria.length} criteria by a model's judgement`,
        attempts > 1 && (0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(attempts, 'attempt'),
        ms > 0 && (0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(ms),
        usage && `cost ${(0,_usage_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCost */ .BD)(usage)}`,
        scores && (0,_score_charts_js__WEBPACK_IMPORTED_MODULE_0__/* .sparkline */ .K)(scores),
        note && (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(note, 300)),
    ];
    return parts.filter(Boolean).join(', ');
}
function headline({ playbook, status, tasks, jobs }, colors) {
    const inJobs = jobs === undefined ? '' : `; ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(jobs, 'job')}`;
    return `${(0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(colors, status)} ${colors.bold(`${(0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(playbook)} ${status === 'running' ? 'is running' : status}`)} (${(0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .tally */ .N4)(tasks)}${inJobs})`;
}
function leftBehind({ tasks }) {
    const files = tasks.flatMap((task) => task.leftBehind);
    return files.length > 0
        ? `Left behind in their jobs: ${(0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(files, 10))}. To keep one, list it under outputs or carry.`
        : '';
}
function nextStep(run, { tasks, branch }) {
    const failed = tasks.find(({ id, status }) => status !== 'skipped' && run.stateOf(id).failure);
    const inReview = tasks.find(({ id }) => run.stateOf(id).waitingFor === 'review');
    const artifact = inReview &&
        (run.graph.get(inReview.id).handoff?.artifact ?? `the verifier's findings in "baton inspect ${inReview.id}"`);
    const steps = [
        branch && `The work is on the branch ${branch}.`,
        failed && `See more with: baton inspect ${failed.id}`,
        inReview && `Read ${artifact}, then: baton review ${inReview.id} --approve | --revise TEXT | --reject TEXT`,
    ];
    return steps.flatMap((step) => (step ? (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(step) : [])).join('\n');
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
