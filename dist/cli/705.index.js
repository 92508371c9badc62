export const id = 705;
export const ids = [705];
export const modules = {

/***/ 46705:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  inspect: () => (/* binding */ inspect_inspect)
});

// EXTERNAL MODULE: ./build/src/core/schedule/select.js
var schedule_select = __webpack_require__(43835);
// EXTERNAL MODULE: ./build/src/core/journal/evidence.js
var evidence = __webpack_require__(81288);
// EXTERNAL MODULE: ./build/src/core/schedule/task-status.js
var task_status = __webpack_require__(41137);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
// EXTERNAL MODULE: ./build/src/report/flakes.js
var flakes = __webpack_require__(44160);
// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(98161);
// EXTERNAL MODULE: ./build/src/report/summary.js
var summary = __webpack_require__(73320);
// EXTERNAL MODULE: ./build/src/report/usage.js
var usage = __webpack_require__(52535);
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
            answer: end?.answer,
            usage: (0,usage/* summarizeUsage */.v3)(spending),
            fault: end?.fault,
            verdict: judgement?.verdict,
            reasoning: judgement?.reasoning ?? marked?.reasoning,
            evidence: found,
            criteria: verification?.findings,
            patch: end?.patch,
        })),
        evidence,
        flakes: (0,flakes/* flakesOf */.i)(run, task.id).map(({ check, failure }) => ({ check, failure })),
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
                section(`${name}: answer`, attempt.exit?.output.includes(attempt.answer ?? '') ? '' : attempt.answer),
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
        ...task.flakes.map(({ check, failure }) => section(`Flaky: check ${check} ${(0,evidence/* describeExit */.KE)(failure)}, and then held twice`, failure.output || '(no output)')),
        ...task.hooks.map(({ hook, exit }) => section(`Hook ${hook} ${(0,evidence/* describeExit */.KE)(exit)}`, exit.output || '(no output)')),
        section('Reviews', task.reviews.map(({ decision, feedback }) => [decision, feedback].filter(Boolean).join(': ')).join('\n')),
        ...task.changes.map(({ merged, patch }) => section(merged ? 'Diff, merged' : 'Diff, not merged', patch)),
        section('Left behind', task.leftBehind.join('\n')),
        section('Ignored by git, and not published', task.unpublished.join('\n')),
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
function renderEvidence({ outputs, checks, unpublished = [] } = { outputs: [], checks: [] }) {
    return [
        ...[...outputs, ...unpublished].map(({ path, problem }) => `✗ ${path} ${problem}`),
        ...checks.flatMap((check) => [
            (0,evidence/* succeeded */.gq)(check) ? `✓ ${check.id}` : `✗ ${check.id} ${(0,evidence/* describeExit */.KE)(check)}`,
            (0,style/* indent */.pZ)(`$ ${check.cmd}\n${check.output}`, '  '),
        ]),
    ].join('\n');
}

// EXTERNAL MODULE: ./build/src/core/run.js + 2 modules
var core_run = __webpack_require__(36007);
// EXTERNAL MODULE: ./build/src/report/event-line.js
var event_line = __webpack_require__(57163);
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
            return ['came to the last gate', renderEvidence((0,evidence/* evidenceOfGate */.yD)(event))];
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
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(96834);
// EXTERNAL MODULE: ./build/src/entry/cli/read-run.js
var read_run = __webpack_require__(63591);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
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

/***/ 57163:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ eventLine)
/* harmony export */ });
/* harmony import */ var _core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81288);
/* harmony import */ var _core_schedule_verification_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56532);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12618);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98161);




/** The log line for an event that the run has just recorded. Most events have none. */
function eventLine(run, event, colors) {
    const id = 'task' in event ? (event.task ?? '') : '';
    const state = run.stateOf(id);
    const say = (status, text) => [(0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .mark */ .Gy)(colors, status), id && colors.bold((0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(id)), (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, 600))].filter(Boolean).join(' ');
    const flakesIn = (checks) => {
        const ids = checks.filter(({ flaky }) => flaky).map((check) => check.id);
        return ids.length > 0 ? say('waiting', `flaky: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(ids)} failed, and then held twice`) : undefined;
    };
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
                ? flakesIn(event.evidence.checks)
                : say('failed', `no longer holds: ${(0,_core_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .describeFailures */ .ng)(event.evidence)}`);
        case 'gate-ran':
            return flakesIn(event.checks);
        case 'verdict-outdated':
            return say('pending', 'is judged again, because its files have changed since the verdict');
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
            return (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .warningLine */ .tE)(colors, event.note);
        case 'job-lost':
            return say('waiting', `lost job ${event.job}: ${event.reason}`);
        case 'round-opened':
            return colors.dim(`Round ${event.round}: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(event.jobs.length, 'job')} (${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(event.jobs.map((job) => job.name))})`);
        default:
            return undefined;
    }
}


/***/ })

};
