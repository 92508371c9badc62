export const id = 627;
export const ids = [627];
export const modules = {

/***/ 4627:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  exportRun: () => (/* binding */ exportRun),
  inspect: () => (/* binding */ stored_inspect),
  report: () => (/* binding */ report),
  review: () => (/* binding */ stored_review),
  status: () => (/* binding */ stored_status)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/errors.js
var errors = __webpack_require__(7406);
// EXTERNAL MODULE: ./build/src/execute/engine.js + 4 modules
var engine = __webpack_require__(1319);
// EXTERNAL MODULE: ./build/src/files.js
var files = __webpack_require__(9198);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/src/compile/compile.js + 2 modules
var compile = __webpack_require__(5077);
// EXTERNAL MODULE: ./build/src/journal/file.js
var file = __webpack_require__(2335);
// EXTERNAL MODULE: ./build/src/journal/fold.js + 1 modules
var fold = __webpack_require__(146);
// EXTERNAL MODULE: ./build/src/journal/format.js
var format = __webpack_require__(2686);
// EXTERNAL MODULE: ./build/src/journal/lock.js
var lock = __webpack_require__(5090);
// EXTERNAL MODULE: ./build/src/schedule/folders.js
var folders = __webpack_require__(2702);
// EXTERNAL MODULE: ./build/src/schedule/run.js + 1 modules
var schedule_run = __webpack_require__(8439);
// EXTERNAL MODULE: ./build/src/local/checkout.js
var local_checkout = __webpack_require__(8009);
// EXTERNAL MODULE: ./build/src/local/policy.js
var local_policy = __webpack_require__(7283);
// EXTERNAL MODULE: ./build/src/local/vault.js + 1 modules
var vault = __webpack_require__(4915);
;// CONCATENATED MODULE: ./build/src/local/stored.js













/** The latest run of a playbook, or of any: in place or isolated, under any key. */
async function findStoredRun(root, playbook) {
    const checkout = await (0,local_checkout/* findCheckout */.I)(root);
    const places = [
        ...foldersOf(external_node_path_.join(root, folders/* JOURNALS */.p2), playbook && (0,folders/* runName */.rt)({ name: playbook })).map((folder) => ({
            root,
            folder,
            isolated: false,
        })),
        ...(checkout ? foldersOf(await (0,vault/* vaultsOf */.P)(checkout.git), playbook && (0,folders/* nameSlug */.Ng)(playbook)) : []).map((folder) => ({
            root,
            folder,
            isolated: true,
        })),
    ];
    const changedAt = ({ folder }) => external_node_fs_.statSync(external_node_path_.join(folder, format/* JOURNAL_FILE */.RD)).mtimeMs;
    const found = places
        .sort((a, b) => changedAt(b) - changedAt(a))
        .find((stored) => {
        const { request, source } = (0,fold/* fold */.A)(eventsOf(stored));
        return (request &&
            request.playbook === (playbook ?? request.playbook) &&
            (!stored.isolated || source?.project === checkout?.project));
    });
    if (found)
        return found;
    if (playbook === undefined)
        throw new errors/* UserError */.yo(`Nothing has been run in ${root} yet. Start with: baton run`);
    throw new errors/* UserError */.yo(`The playbook ${playbook} has not been run here yet. Start it with: baton run ${playbook}`);
}
/** The run as it stands. One that has no ending, and no process, was killed. */
function readStoredRun(stored) {
    const isLive = (0,lock/* lockHolder */.m)(stored.folder) !== undefined;
    const events = eventsOf(stored);
    const run = runOf(stored, events);
    if (!run.state.ending && !isLive)
        run.record({ type: 'run-ended', status: 'cancelled', reason: 'It was killed. Run again to resume.' });
    return { run, events };
}
/** Adds to the journal of a run that is not running. `change` records its events on the run. */
function amendStoredRun(stored, change) {
    return (0,lock/* withLock */.k)(stored.folder, async () => {
        const run = runOf(stored, eventsOf(stored));
        const added = [];
        run.listen((event) => added.push(event));
        change(run);
        if (stored.isolated) {
            await new vault/* Vault */.n(stored.folder).append(added);
        }
        else {
            const journal = (0,file/* openJournal */._0)(external_node_path_.join(stored.folder, format/* JOURNAL_FILE */.RD));
            for (const event of added)
                journal.append(event);
            journal.close();
        }
        return run;
    });
}
function runOf({ root }, events) {
    const request = events.findLast((event) => event.type === 'run-started') ?? { playbook: 'default', vars: {} };
    const { policy } = events.findLast((event) => event.type === 'source-set') ?? (0,local_policy/* readLocalPolicy */.O)(root);
    return new schedule_run/* Run */.K((0,compile/* compile */.wE)(root, request, policy, 'preview').playbook, events);
}
/** The journal that the last `--fresh` put aside. */
function previousJournal({ folder }) {
    const name = external_node_fs_.readdirSync(folder)
        .filter((each) => /^journal\.\d+\.jsonl$/.test(each))
        .sort()
        .at(-1);
    if (name)
        return external_node_path_.join(folder, name);
    throw new errors/* UserError */.yo('There is no earlier run to compare with. Name a journal, or start another run with --fresh.');
}
function eventsOf({ folder }) {
    return (0,file/* readJournal */.a0)(external_node_path_.join(folder, format/* JOURNAL_FILE */.RD));
}
function foldersOf(parent, name) {
    return (external_node_fs_.existsSync(parent) ? external_node_fs_.readdirSync(parent) : [])
        .filter((each) => name === undefined || each === name || each.startsWith(`${name}--`))
        .map((each) => external_node_path_.join(parent, each))
        .filter((folder) => external_node_fs_.existsSync(external_node_path_.join(folder, format/* JOURNAL_FILE */.RD)));
}

// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(539);
// EXTERNAL MODULE: ./build/src/text.js
var src_text = __webpack_require__(706);
// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/src/report/usage.js
var report_usage = __webpack_require__(2535);
;// CONCATENATED MODULE: ./build/src/report/compare.js



/** Two runs side by side, a row for each task that either has, and one for the whole. */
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
        (0,src_text/* plural */.LS)(attempts, 'attempt'),
        (0,src_text/* formatDuration */.a3)(ms),
        usage && `cost ${(0,report_usage/* formatCost */.BD)(usage)}`,
        best !== undefined && `score ${best}`,
    ]
        .filter(Boolean)
        .join(', ');
}

// EXTERNAL MODULE: ./build/src/journal/evidence.js
var journal_evidence = __webpack_require__(124);
// EXTERNAL MODULE: ./build/src/schedule/verification.js
var schedule_verification = __webpack_require__(4680);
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
            usage: (0,report_usage/* summarizeUsage */.v3)(spending) ?? null,
            ms: end?.exit.ms ?? null,
        };
    });
}
function hasPassed(attempt) {
    const { evidence, verification, scored } = attempt;
    return (evidence !== undefined && (0,journal_evidence/* holds */.v9)(evidence) && !(0,schedule_verification/* hasFailed */.WN)(attempt) && !verification?.problem && scored?.kept !== false);
}

// EXTERNAL MODULE: ./build/src/schedule/standing.js
var standing = __webpack_require__(6887);
// EXTERNAL MODULE: ./build/src/report/summary.js
var report_summary = __webpack_require__(3320);
;// CONCATENATED MODULE: ./build/src/report/inspect.js






function inspect(run, task) {
    const { attempts, evidence, reviews, hooks, work } = run.stateOf(task.id);
    return {
        ...(0,report_summary/* summarizeTask */.$i)(run, task, (0,standing/* standings */.E)(run).get(task.id) ?? { status: 'pending' }),
        file: task.location.file,
        vars: task.vars,
        history: attempts.map(({ number, wave, start, end, judgement, mark: marked, evidence: found, verification, spending }) => ({
            number,
            wave,
            agent: start.agent,
            prompt: start.prompt,
            exit: end?.exit,
            usage: (0,report_usage/* summarizeUsage */.v3)(spending),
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
                ? `${(0,journal_evidence/* describeExit */.KE)(attempt.exit)} after ${(0,src_text/* formatDuration */.a3)(attempt.exit.ms)}`
                : 'was interrupted';
            return [
                section(`${name}: prompt for ${attempt.agent}`, attempt.prompt),
                section(`${name} ${ending}`, attempt.exit?.output.trim() || '(no output)'),
                section(`${name}: usage`, attempt.usage && (0,report_usage/* formatUsage */.pK)(attempt.usage)),
                section(`${name}: fault`, attempt.fault),
                section(`${name}: verdict`, [attempt.verdict, attempt.reasoning].filter(Boolean).join(': ')),
                section(`${name}: outputs and checks`, renderEvidence(attempt.evidence)),
                section(`${name}: criteria, by a model's judgement`, renderFindings(attempt.criteria)),
                section(`${name}: diff`, attempt.patch),
            ];
        }),
        section('Latest outputs and checks', isNewer ? renderEvidence(task.evidence) : ''),
        section("Criteria, by a model's judgement", task.criteria === task.history.at(-1)?.criteria ? '' : renderFindings(task.criteria)),
        ...task.hooks.map(({ hook, exit }) => section(`Hook ${hook} ${(0,journal_evidence/* describeExit */.KE)(exit)}`, exit.output || '(no output)')),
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
            (0,journal_evidence/* succeeded */.gq)(check) ? `✓ ${check.id}` : `✗ ${check.id} ${(0,journal_evidence/* describeExit */.KE)(check)}`,
            (0,style/* indent */.pZ)(`$ ${check.cmd}\n${check.output}`, '  '),
        ]),
    ].join('\n');
}

// EXTERNAL MODULE: ./build/src/report/narrate.js
var narrate = __webpack_require__(6811);
;// CONCATENATED MODULE: ./build/src/report/replay.js





/** A run as it happened, for all its tasks or for one. */
function replay(playbook, events, only) {
    const run = new schedule_run/* Run */.K(playbook);
    return events.flatMap((event) => {
        run.replay(event);
        const task = 'task' in event ? event.task : undefined;
        const [plainText, detail = ''] = describe(event);
        const text = (0,narrate/* narrate */.s)(run, event, style/* NO_COLORS */.FH) ?? (plainText && (0,style/* oneLine */.TN)(`· ${task ?? playbook.name} ${plainText}`));
        if (!text || (only !== undefined && task !== only))
            return [];
        return { ms: event.at - (events[0]?.at ?? 0), type: event.type, task, text, detail };
    });
}
function renderStep({ ms, text, detail }, index, count, colors) {
    const head = `${colors.dim(`${index + 1}/${count} +${(0,src_text/* formatDuration */.a3)(Math.max(0, ms))}`)} ${colors.bold(text)}`;
    return detail.trim() ? `${head}\n${(0,style/* indent */.pZ)(detail)}` : head;
}
/** Words for the events that pass in silence while a run goes on, and what lies behind each step. */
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

// EXTERNAL MODULE: ./build/src/report/terminal.js
var terminal = __webpack_require__(4834);
// EXTERNAL MODULE: ./build/src/schedule/review.js
var review = __webpack_require__(1235);
// EXTERNAL MODULE: ./build/src/schedule/select.js
var schedule_select = __webpack_require__(3055);
// EXTERNAL MODULE: ./build/src/secrets/events.js
var events = __webpack_require__(1262);
// EXTERNAL MODULE: ./build/src/cli/look.js + 1 modules
var look = __webpack_require__(9293);
// EXTERNAL MODULE: ./build/src/cli/output.js
var cli_output = __webpack_require__(3135);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(481);
;// CONCATENATED MODULE: ./build/src/cli/replay.js


/** On a terminal it waits after each step. Elsewhere it prints them all. */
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

;// CONCATENATED MODULE: ./build/src/cli/stored.js




















/** The commands about a run that has been started. */
async function stored_status(options, output) {
    const { run } = await readRun(options);
    const summary = (0,report_summary/* summarize */.eh)(run);
    if (options.compare === undefined) {
        output.result(summary, (0,terminal/* renderStatus */.L)(run, output.colors));
    }
    else {
        const journal = options.compare === true ? previousJournal(await latest(options)) : options.compare;
        const other = (0,report_summary/* summarize */.eh)((await readRun({ ...options, journal })).run);
        output.result({ ...summary, other }, renderComparison(other, summary, output.colors));
    }
    return (0,cli_output/* exitCodeOf */.FO)(run.state.ending);
}
async function stored_inspect(options, output) {
    if (!options.task && !options.replay)
        throw new errors/* UserError */.yo('Name a task, or add --replay to step through the whole run.');
    const { run, events } = await readRun(options);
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
async function exportRun(options, output) {
    const { run } = await readRun(options);
    // The journal is masked already, but only of what was known to be secret then.
    const redactor = (0,engine/* redactorFor */.s)({ env: process.env }, run.playbook.project);
    const attempts = exportAttempts(run).map((attempt) => (0,events/* redactFields */.$)(redactor, attempt));
    const lines = attempts.map((attempt) => `${JSON.stringify(attempt)}\n`).join('');
    if (options.output)
        (0,files/* replaceFile */.f)(external_node_path_.resolve(options.output), lines);
    if (options.output || output.json)
        output.result({ attempts }, `Wrote ${(0,src_text/* plural */.LS)(attempts.length, 'attempt')} to ${options.output}`);
    else
        process.stdout.write(lines);
    return cli_output/* EXIT */.dc.passed;
}
async function report(options, output) {
    const { run, events } = await readRun(options);
    const file = external_node_path_.resolve(options.html);
    (0,files/* replaceFile */.f)(file, (await __webpack_require__.e(/* import() */ 791).then(__webpack_require__.bind(__webpack_require__, 1791))).renderHtml(run, events));
    output.result({ file }, `Wrote ${options.html}`);
    return cli_output/* EXIT */.dc.passed;
}
async function stored_review(options, output) {
    const verdict = verdictOf(options);
    const stored = await latest(options);
    const run = await amendStoredRun(stored, (opened) => (0,review/* recordReview */.E)(opened, (0,schedule_select/* findTask */.VX)(opened.graph, options.task), verdict));
    const { id } = (0,schedule_select/* findTask */.VX)(run.graph, options.task);
    const again = ['baton run', run.playbook.name, stored.isolated && '--isolated', run.request.stub && '--stub'];
    const next = verdict.decision === 'reject' ? 'The task has failed.' : `Go on with: ${again.filter(Boolean).join(' ')}`;
    output.result({ task: id, ...verdict }, (0,style/* oneLine */.TN)(`Recorded "${verdict.decision}" for ${id}. ${next}`));
    return cli_output/* EXIT */.dc.passed;
}
async function readRun(options) {
    if (options.journal === undefined)
        return readStoredRun(await latest(options));
    const events = (await Promise.all(/* import() */[__webpack_require__.e(306), __webpack_require__.e(680)]).then(__webpack_require__.bind(__webpack_require__, 680))).readDownloaded(options.journal);
    return { run: runOf({ root: (0,locate/* findProjectRoot */.pj)(external_node_path_.resolve(options.dir)) }, events), events };
}
function latest(options) {
    if (options.playbook === undefined && options.spec === undefined)
        return findStoredRun((0,locate/* findProjectRoot */.pj)(external_node_path_.resolve(options.dir)));
    const { root, name } = (0,look.locate)(options);
    return findStoredRun(root, name);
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
    throw new errors/* UserError */.yo('Give exactly one of --approve, --revise TEXT and --reject TEXT.');
}


/***/ })

};
