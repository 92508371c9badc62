export const id = 387;
export const ids = [387];
export const modules = {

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

/***/ 14387:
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
var support_text = __webpack_require__(12618);
// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(98161);
// EXTERNAL MODULE: ./build/src/report/usage.js
var report_usage = __webpack_require__(52535);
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
var report_summary = __webpack_require__(73320);
// EXTERNAL MODULE: ./build/src/report/terminal.js
var terminal = __webpack_require__(24834);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(96834);
// EXTERNAL MODULE: ./build/src/entry/cli/read-run.js
var read_run = __webpack_require__(63591);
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

/***/ 61473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ failuresOf)
/* harmony export */ });
/* harmony import */ var _core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81288);
/* harmony import */ var _core_schedule_verification_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56532);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12618);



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
    const gate = run.state.gate ? (0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .detailFailures */ .D8)((0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .evidenceOfGate */ .yD)(run.state.gate)) : '';
    return [...ofTasks, { title: 'The last gate', detail: gate }].filter(({ detail }) => detail);
}


/***/ }),

/***/ 83214:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ describeLostFiles)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12618);

/** Sentences that name the files which tasks wrote and the branch lacks. */
function describeLostFiles(tasks) {
    const leftBehind = new Set(tasks.flatMap((task) => task.leftBehind));
    // A left-behind folder may be written with a slash at its end.
    const unpublished = [...new Set(tasks.flatMap((task) => task.unpublished ?? []))].filter((path) => !leftBehind.has(path) && !leftBehind.has(`${path}/`));
    return [
        leftBehind.size > 0 &&
            `Left behind in their jobs: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)([...leftBehind], 10)}. To keep one, list it under outputs or carry.`,
        unpublished.length > 0 && `Written by agents, but ignored by git and not published: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(unpublished, 10)}.`,
    ].flatMap((text) => text || []);
}


/***/ }),

/***/ 34162:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ sparkline)
/* harmony export */ });
/* unused harmony export scoreCharts */
/* harmony import */ var _markdown_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87471);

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

/***/ 24834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ renderStatus)
/* harmony export */ });
/* harmony import */ var shell_quote__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26591);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23917);
/* harmony import */ var _playbook_spec_name_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(75288);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12618);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(61473);
/* harmony import */ var _idle_tasks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54619);
/* harmony import */ var _lost_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(83214);
/* harmony import */ var _score_charts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34162);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98161);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73320);
/* harmony import */ var _usage_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(52535);
/* harmony import */ var _warnings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9915);












const MOST_FAILURES = 5;
const FAILURE_LIMIT = 1_500;
const WIDEST_ID = 48;
/** A run's status: a row for each task, up to `mostRows`, then what failed and what to do next. */
function renderStatus(run, colors, mostRows = Number.POSITIVE_INFINITY, isLocal = true) {
    const summary = (0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .summarize */ .eh)(run);
    const shown = (0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .mostUrgent */ .tH)(summary.tasks, mostRows);
    const label = ({ id }) => '  '.repeat(run.graph.lineageOf(run.graph.get(id)).length - 1) + (0,_style_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(id);
    const width = Math.min(WIDEST_ID, shown.reduce((widest, task) => Math.max(widest, label(task).length), 0));
    const rows = shown.map((task) => `${(0,_style_js__WEBPACK_IMPORTED_MODULE_4__/* .mark */ .Gy)(colors, task.status)} ${label(task).padEnd(width)}  ${task.status.padEnd(7)}  ${colors.dim(facts(task))}`);
    if (shown.length < summary.tasks.length)
        rows.push(`  and ${summary.tasks.length - shown.length} more; "baton status" lists them all`);
    const failures = (0,_failures_js__WEBPACK_IMPORTED_MODULE_7__/* .failuresOf */ .d)(run, summary).slice(0, MOST_FAILURES);
    return [
        rows.join('\n'),
        ...failures.map(({ title, detail }) => `${colors.red((0,_style_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(title))}\n${(0,_style_js__WEBPACK_IMPORTED_MODULE_4__/* .indent */ .pZ)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(detail, FAILURE_LIMIT))}`),
        (0,_lost_files_js__WEBPACK_IMPORTED_MODULE_9__/* .describeLostFiles */ .b)(summary.tasks).map(_style_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN).join('\n'),
        (0,_warnings_js__WEBPACK_IMPORTED_MODULE_6__/* .latestWarnings */ .p)(summary.warnings)
            .map((warning) => (0,_style_js__WEBPACK_IMPORTED_MODULE_4__/* .warningLine */ .tE)(colors, warning))
            .join('\n'),
        [
            ...summary.tasks.flatMap((task) => questionLines(task, colors)).slice(0, MOST_FAILURES),
            headline(summary, colors),
            summary.usage && (0,_usage_js__WEBPACK_IMPORTED_MODULE_10__/* .formatUsage */ .pK)(summary.usage),
            isFromEarlierStart(run) && 'No body ran in the latest start: the work is from an earlier one.',
            (0,_style_js__WEBPACK_IMPORTED_MODULE_4__/* .indent */ .pZ)((0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .reasonBesideQuestion */ .tj)(summary), ''),
            isLocal && nextStep(run, summary),
        ]
            .filter(Boolean)
            .join('\n'),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function facts({ attempts, checks, criteria = [], scores, ms, usage, note, question }) {
    const passed = checks.filter((check) => check.passed).length;
    const flaky = checks.filter((check) => check.flaky).length;
    const parts = [
        checks.some((check) => check.ran) && `${passed}/${checks.length} checks`,
        flaky > 0 && `${flaky} flaky`,
        criteria.length > 0 &&
            `${criteria.filter(({ verdict }) => verdict === 'pass').length}/${criteria.length} criteria by a model's judgement`,
        attempts > 1 && (0,_support_text_js__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(attempts, 'attempt'),
        ms > 0 && (0,_support_text_js__WEBPACK_IMPORTED_MODULE_8__/* .formatDuration */ .a3)(ms),
        usage && `cost ${(0,_usage_js__WEBPACK_IMPORTED_MODULE_10__/* .formatCost */ .BD)(usage)}`,
        scores && (0,_score_charts_js__WEBPACK_IMPORTED_MODULE_3__/* .sparkline */ .K)(scores),
        question === undefined ? note && (0,_style_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(note, 300)) : 'waits for an answer',
    ];
    return parts.filter(Boolean).join(', ');
}
function questionLines({ id, question }, colors) {
    return question === undefined ? [] : [`${colors.yellow(`${(0,_style_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(id)} asks:`)} ${(0,_style_js__WEBPACK_IMPORTED_MODULE_4__/* .indent */ .pZ)(question).trimStart()}`];
}
function headline({ playbook, status, tasks, jobs }, colors) {
    const inJobs = jobs === undefined ? '' : `; ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(jobs, 'job')}`;
    const verdict = status === 'running' ? 'is running' : status === 'passed' ? `passed${(0,_idle_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .idleCaveat */ .hF)(tasks)}` : status;
    return `${(0,_style_js__WEBPACK_IMPORTED_MODULE_4__/* .mark */ .Gy)(colors, status)} ${colors.bold(`${(0,_style_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(playbook)} ${verdict}`)} (${(0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .tally */ .N4)(tasks)}${inJobs})`;
}
function isFromEarlierStart({ state: { ending, startedAt, tasks } }) {
    const starts = [...tasks.values()].flatMap(({ attempts }) => attempts.at(-1)?.position ?? []);
    return ending?.status === 'passed' && starts.length > 0 && starts.every((position) => position < startedAt);
}
function nextStep(run, { tasks, branch }) {
    const failed = tasks.find(({ id, status }) => status !== 'skipped' && run.stateOf(id).failure);
    const inReview = tasks.find(({ id }) => run.stateOf(id).waitingFor === 'review');
    const grounds = inReview && (0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .needsPerson */ .z6)(inReview) ? "the verifier's findings" : "the agent's answer";
    const artifact = inReview && (run.graph.get(inReview.id).handoff?.artifact ?? `${grounds} in "baton inspect ${inReview.id}"`);
    const asking = tasks.find(({ question }) => question !== undefined);
    const review = (0,_playbook_spec_name_js__WEBPACK_IMPORTED_MODULE_11__/* .isSpecName */ .B)(run.playbook.name) ? `baton review --spec ${(0,shell_quote__WEBPACK_IMPORTED_MODULE_0__.quote)([run.playbook.name])}` : 'baton review';
    const hasRolledBack = !branch && tasks.some(({ scores }) => scores?.slice(1).some(({ kept }) => !kept));
    const steps = [
        asking && `Answer with: ${review} ${(0,shell_quote__WEBPACK_IMPORTED_MODULE_0__.quote)([asking.id])} --revise "YOUR ANSWER", and run again.`,
        hasRolledBack && `What was rolled back is kept in ${(0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .runFolder */ .kQ)(run.playbook)}/undone.`,
        branch && `The work is on the branch ${branch}.`,
        failed && `See more with: baton inspect ${failed.id}`,
        inReview && `Read ${artifact}, then: ${review} ${inReview.id} --approve | --revise TEXT | --reject TEXT`,
    ];
    return steps.flatMap((step) => (step ? (0,_style_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(step) : [])).join('\n');
}


/***/ })

};
