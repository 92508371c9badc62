export const id = 809;
export const ids = [809];
export const modules = {

/***/ 52814:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $o: () => (/* binding */ exhaustedFor),
/* harmony export */   _1: () => (/* binding */ remainingOf),
/* harmony export */   d3: () => (/* binding */ affordable),
/* harmony export */   nW: () => (/* binding */ ceilingFor),
/* harmony export */   uv: () => (/* binding */ spentOf)
/* harmony export */ });
/* harmony import */ var _task_traits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54034);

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

/***/ 69728:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ whyCannotRun),
/* harmony export */   v: () => (/* binding */ whyCannotRunAgain)
/* harmony export */ });
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81288);
/* harmony import */ var _missing_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60063);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14121);



/** Tells a check or score that cannot run, which no further attempt would mend, from work that is wrong. */
/** The files through which a task can add a tool to the project. */
const MANIFEST = /(?:^|[/ ])(?:package\.json|pyproject\.toml|requirements[\w-]*\.txt|setup\.py|Gemfile|go\.mod|Cargo\.toml|composer\.json)(?:$|\s)/m;
const SOURCED = /(?<=(?:^|[\s;&(])(?:\.|source) +["']?(?:[\w.-]+\/)*)[\w.-]+\.\w+(?![\w./-])/g;
/** Why a task's agent is not to be paid again. Undefined if another attempt could help. */
function whyCannotRun(run, task) {
    if (task.body.kind !== 'agent')
        return undefined;
    const { stoppedBy } = run.state;
    if (stoppedBy)
        return `it was stopped, because a check of ${stoppedBy.task} cannot run`;
    const { attemptsUsed } = run.stateOf(task.id);
    for (const check of latestFailures(run, task)) {
        const command = (0,_missing_command_js__WEBPACK_IMPORTED_MODULE_0__/* .missingCommand */ .c)(run.playbook, check);
        if (!command || mayProvide(run, task, command))
            continue;
        // A task may install a tool that it does not name, so it gets one attempt, unless others need the tool no later.
        if (attemptsUsed > 0 || isNeededBeside(run, task, check, command))
            return describeMissing(run, check, command);
    }
    return whyNoScore(run, task);
}
/** The same for checks that held before, and now fail at a join or the gate. With no `task`, they are the playbook's. */
function whyCannotRunAgain(run, task, checks) {
    // In a new job, only the recipe and `setup` can install what a task has added to a manifest.
    const { source } = run.state;
    const canBeInstalled = source === undefined || source.recipe !== undefined || source.policy.setup.length > 0;
    for (const check of (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .failedChecks */ .HH)(checks)) {
        const command = (0,_missing_command_js__WEBPACK_IMPORTED_MODULE_0__/* .missingCommand */ .c)(run.playbook, check);
        if (command && !(task && canBeInstalled && mayProvide(run, task, command)))
            return describeMissing(run, check, command);
    }
    return undefined;
}
function describeMissing({ state }, { id }, command) {
    const wayOut = state.source ? 'Install it under "setup" in .github/baton.yml' : 'Install it';
    return `check ${id} cannot run: the command ${command} was not found. ${wayOut}, or correct the check. If a task is to provide the command, name it in that task's prompt`;
}
/** The task's failed checks, and its score or verdict command, of which the journal keeps only a description. */
function latestFailures(run, task) {
    const { evidence, evidenceIsCurrent, scores, scoreProgress, currentAttempt } = run.stateOf(task.id);
    const described = (id, cmd = '', text = '') => {
        const [, code, output = ''] = /exited with (\d+):?\s(.*)/s.exec(text) ?? [];
        return code ? [{ id, cmd, code: Number(code), output }] : [];
    };
    return [
        ...(evidence && evidenceIsCurrent ? (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .failedChecks */ .HH)(evidence.checks) : []),
        ...(scoreProgress?.best === undefined ? described('score', task.score?.cmd, scores.at(-1)?.problem) : []),
        ...described('converge', '', currentAttempt?.judgement?.reasoning),
    ];
}
/** Whether the task's text or its work so far names the command or a manifest. A quotation of the check does not count. */
function mayProvide(run, task, command) {
    const { title, description, body, outputs, checks } = task;
    const written = [title, description, body.kind === 'agent' ? body.prompt : ''].join('\n');
    const prose = checks.reduce((text, { cmd }) => (cmd.trim() === command ? text : text.replaceAll(cmd, '')), written);
    const work = [
        ...outputs.map(({ path }) => path),
        ...run.stateOf(task.id).attempts.map(({ end }) => end?.patch ?? ''),
    ];
    // The command may be a function of a file that a check sources.
    const names = [command, ...checks.flatMap(({ cmd }) => cmd.match(SOURCED) ?? [])];
    return ([prose, ...work].some((text) => names.some((name) => (0,_missing_command_js__WEBPACK_IMPORTED_MODULE_0__/* .namesWord */ .v)(text, name))) ||
        work.some((text) => MANIFEST.test(text)));
}
function isNeededBeside({ graph }, task, check, command) {
    const later = graph.downstreamOf([task]);
    return graph.tasks.some((other) => other !== task &&
        !other.skip &&
        !later.has(other) &&
        other.checks.some(({ cmd }) => cmd === check.cmd || (0,_missing_command_js__WEBPACK_IMPORTED_MODULE_0__/* .namesWord */ .v)(cmd, command)));
}
/** A score may be unreadable until the work exists, so one wave is tried. Several numbers on its line are no such case. */
function whyNoScore(run, { id, score }) {
    const { scores, scoreProgress } = run.stateOf(id);
    if (!score || !scoreProgress || scoreProgress.best !== undefined)
        return undefined;
    const problems = scores.slice(-1 - scoreProgress.waves).map(({ problem = '' }) => problem);
    const kinds = problems.map(_score_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnreadable */ .GZ);
    const isHopeless = kinds.at(-1) === 'several-numbers' || (kinds.length > 1 && kinds.every(Boolean));
    return isHopeless ? `its score cannot be read: ${problems.at(-1)}. Correct baton.score.cmd` : undefined;
}


/***/ }),

/***/ 13586:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gj: () => (/* binding */ nextAction),
/* harmony export */   bK: () => (/* binding */ isOutOfTime),
/* harmony export */   c3: () => (/* binding */ isRepair)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12618);
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81288);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52814);
/* harmony import */ var _cannot_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69728);
/* harmony import */ var _gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74312);
/* harmony import */ var _questions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19858);
/* harmony import */ var _ready_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59752);
/* harmony import */ var _task_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41137);








/** What a run does next, given that no task is in the middle of a turn. */
function nextAction(run) {
    const { stoppedBy } = run.state;
    if (stoppedBy)
        return { do: 'end', ending: misconfigured(`${stoppedBy.task}: ${stoppedBy.message}`) };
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
    return (0,_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .isGateDue */ .KI)(run) ? { do: 'gate' } : { do: 'end', ending: gateVerdict(run) };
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
/** A question leads the reason, whatever else has stopped the run. */
function unfinished(run, open) {
    const ids = open.map((task) => task.id);
    const [asking, ...alsoAsking] = ids.filter((id) => (0,_questions_js__WEBPACK_IMPORTED_MODULE_5__/* .isAsking */ .CL)(run.stateOf(id)));
    const failed = ids.filter((id) => run.stateOf(id).status === 'failed');
    const reasons = [
        asking !== undefined && `${asking} asks: ${(0,_questions_js__WEBPACK_IMPORTED_MODULE_5__/* .shortQuestion */ .BM)(run.stateOf(asking).question)}`,
        alsoAsking.length > 0 && `Also waiting for an answer: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(alsoAsking)}.`,
        failed.length > 0 && `${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(failed)} did not pass.`,
    ].filter(Boolean);
    if (reasons.length > 0)
        return { status: failed.length > 0 ? 'failed' : 'paused', reason: reasons.join(' ') };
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
    const failure = (0,_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .gateFailure */ .I9)(run);
    if (!failure)
        return { status: 'passed', reason: '' };
    const problem = (0,_cannot_run_js__WEBPACK_IMPORTED_MODULE_6__/* .whyCannotRunAgain */ .v)(run, undefined, failure.checks);
    if (problem)
        return misconfigured(`The last gate failed: ${problem}`);
    return { status: 'failed', reason: `The last gate failed: ${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_7__/* .describeFailures */ .ng)(failure)}.` };
}
function misconfigured(problem) {
    return { status: 'failed', reason: `${problem}.`, misconfigured: true };
}


/***/ }),

/***/ 58541:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  iB: () => (/* binding */ canAttempt),
  CQ: () => (/* binding */ isRecheck),
  sk: () => (/* binding */ nextStep)
});

// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
// EXTERNAL MODULE: ./build/src/core/journal/evidence.js
var journal_evidence = __webpack_require__(81288);
// EXTERNAL MODULE: ./build/src/core/schedule/cannot-run.js
var cannot_run = __webpack_require__(69728);
// EXTERNAL MODULE: ./build/src/core/schedule/empty-work.js
var empty_work = __webpack_require__(51198);
// EXTERNAL MODULE: ./build/src/core/schedule/questions.js
var questions = __webpack_require__(19858);
// EXTERNAL MODULE: ./build/src/core/schedule/score.js
var schedule_score = __webpack_require__(14121);
;// CONCATENATED MODULE: ./build/src/core/schedule/step-types.js
/** The step after an attempt that the budget or an outage cut short. */
function afterExcusedAttempt({ excused, fault = '' }) {
    return excused === 'budget' ? { do: 'wait', for: 'budget' } : { do: 'fail', reason: 'outage', message: fault };
}

;// CONCATENATED MODULE: ./build/src/core/schedule/score-step.js



/**
 * The loop of a task with a score. The task measures the files as they are, and then tries one wave a turn, so that each
 * gain is merged as it comes. Returns undefined when the loop has ended well, and the task concludes like any other.
 */
function nextScoreStep(score, state) {
    const { currentAttempt, scoreProgress, evidence, evidenceIsCurrent } = state;
    const end = currentAttempt?.end;
    if (!scoreProgress || (end && !currentAttempt.scored))
        return evidenceIsCurrent || end?.fault !== undefined ? { do: 'score', score } : { do: 'check' };
    if (end?.excused)
        return afterExcusedAttempt(end);
    if (currentAttempt && !end)
        return { do: 'body' };
    const { best, waves } = scoreProgress;
    if (end && !(0,schedule_score/* reaches */.O6)(score, best))
        return { do: 'wait', for: 'wave' };
    const stop = (0,schedule_score/* whyStop */.h_)(score, state);
    if (!stop)
        return { do: 'body' };
    if (!evidenceIsCurrent || !evidence)
        return { do: 'check' };
    if (!(0,journal_evidence/* holds */.v9)(evidence))
        return { do: 'fail', reason: 'checks', message: `stopped ${stop}: ${(0,journal_evidence/* describeFailures */.ng)(evidence)}` };
    if (waves > 0 && state.attempts.slice(-waves).every(hasBodyFailed))
        return { do: 'fail', reason: 'body', message: `stopped ${stop}: its body failed each time` };
    if (best !== undefined && (score.target === undefined || (0,schedule_score/* reaches */.O6)(score, best)))
        return undefined;
    const problem = best === undefined ? state.scores.at(-1)?.problem : `the best score is ${best}, and the target ${score.target}`;
    return { do: 'fail', reason: 'score', message: `stopped ${stop}: ${problem}` };
}
/** A wave that improved the score does not count as failed, however its body ended. */
function hasBodyFailed({ end, scored }) {
    return !scored?.kept && (!end || end.fault !== undefined || !(0,journal_evidence/* succeeded */.gq)(end.exit));
}

// EXTERNAL MODULE: ./build/src/core/schedule/task-traits.js
var task_traits = __webpack_require__(54034);
// EXTERNAL MODULE: ./build/src/core/schedule/verification.js
var schedule_verification = __webpack_require__(56532);
;// CONCATENATED MODULE: ./build/src/core/schedule/decide-task-step.js









/** What a task does next in its turn. It depends on the journal alone, so a turn resumes from any event. */
function nextStep(run, task) {
    const afterQuestion = (0,questions/* nextQuestionStep */.GJ)(run, task);
    if (afterQuestion)
        return afterQuestion;
    const step = stepFrom(run, task, run.stateOf(task.id));
    const problem = blamesWork(step) ? (0,cannot_run/* whyCannotRun */.D)(run, task) : undefined;
    return problem ? { do: 'fail', reason: 'cannot-run', message: problem } : step;
}
/** Whether a step asks for work, or gives up on it. */
function blamesWork(step) {
    if (step.do === 'wait')
        return step.for === 'wave' || step.for === 'reset';
    return step.do === 'body' || (step.do === 'fail' && ['checks', 'loop', 'score'].includes(step.reason));
}
function stepFrom(run, task, state) {
    if (task.score && (0,task_traits/* hasBody */.d9)(task))
        return nextScoreStep(task.score, state) ?? conclude(run, task, state);
    return state.currentAttempt?.end
        ? afterAttempt(run, task, state, state.currentAttempt)
        : beforeAttempt(run, task, state);
}
/** Whether a finished task is open only because upstream work was redone, or because its verdict is asked for again. */
function isRecheck({ reopening, isVerdictRepeated }) {
    return reopening ? reopening.cause === 'upstream' : isVerdictRepeated === true;
}
function canAttempt(run, task) {
    const cap = task.loop?.kind === 'converger' ? task.loop.maxWaves : (task.score?.waves ?? run.playbook.run.maxTaskAttempts);
    return (0,task_traits/* hasBody */.d9)(task) && run.stateOf(task.id).attemptsUsed < cap;
}
function beforeAttempt(run, task, state) {
    if ((0,task_traits/* hasBody */.d9)(task) && mustRunBody(task, state)) {
        return canAttempt(run, task) ? { do: 'body' } : outOfAttempts(task, state);
    }
    if (!(0,task_traits/* hasBody */.d9)(task) && hasOpenChildren(run, task))
        return { do: 'wait', for: 'children' };
    if (!state.evidenceIsCurrent || !state.evidence)
        return { do: 'check' };
    if ((0,journal_evidence/* holds */.v9)(state.evidence))
        return conclude(run, task, state);
    return canAttempt(run, task) ? { do: 'body' } : outOfAttempts(task, state);
}
function mustRunBody(task, state) {
    if (state.mustRun || task.always)
        return true;
    const ranAsDefined = state.ranAs === state.fingerprint;
    if (task.spawning && !ranAsDefined)
        return true;
    if (task.mustRunOnce && (!ranAsDefined || state.setAside !== undefined))
        return true;
    // With nothing to check, the body always runs, unless it has run and the task is only being looked at again.
    return !(0,task_traits/* hasContract */.t_)(task) && !(ranAsDefined && isRecheck(state));
}
function afterAttempt(run, task, state, attempt) {
    if (attempt.end?.excused)
        return afterExcusedAttempt(attempt.end);
    if (attempt.end?.fault !== undefined)
        return tryAgain(run, task, state);
    if (hasOpenChildren(run, task))
        return { do: 'wait', for: 'children' };
    if (task.loop) {
        if (!attempt.judgement)
            return { do: 'judge-wave' };
        const { verdict, reasoning } = attempt.judgement;
        if (verdict === 'give-up')
            return { do: 'fail', reason: 'loop', message: reasoning };
        if (verdict === 'continue' && verdictDecides(task))
            return tryAgain(run, task, state);
    }
    if (!state.evidenceIsCurrent || !state.evidence)
        return { do: 'check' };
    if ((0,journal_evidence/* holds */.v9)(state.evidence))
        return conclude(run, task, state);
    if (task.stopsIfUnchanged && attempt.end?.delta === '0' && (0,journal_evidence/* succeeded */.gq)(attempt.end.exit))
        return { do: 'fail', reason: 'checks', message: withLastFailure('its agent changed nothing', state) };
    return tryAgain(run, task, state);
}
/**
 * Whether a verdict of `continue` starts another wave, whatever the checks say. A do-while loop otherwise ends when its
 * checks hold. An agent's outputs are no such proof, because they exist after the first wave.
 */
function verdictDecides(task) {
    if (task.loop?.kind === 'converger')
        return true;
    return task.checks.length === 0 && (!(0,task_traits/* hasContract */.t_)(task) || task.body.kind === 'agent');
}
function conclude(run, task, state) {
    if (hasOpenChildren(run, task))
        return { do: 'wait', for: 'children' };
    if (!state.approved && (0,empty_work/* hasChangedNothing */.K)(task, state) && !haveChildrenWorked(run, task)) {
        const exit = state.currentAttempt?.end?.exit;
        if (!exit || (0,journal_evidence/* succeeded */.gq)(exit))
            return { do: 'wait', for: 'review' };
        const message = `its agent ${(0,journal_evidence/* describeExit */.KE)(exit)}, and changed nothing`;
        return canAttempt(run, task) ? { do: 'body' } : { do: 'fail', reason: 'body', message };
    }
    if (task.verify && !state.verification)
        return { do: 'verify', verify: task.verify };
    const outcome = task.verify && state.verification && (0,schedule_verification/* outcomeOf */.sG)(task, state.verification);
    if (outcome === 'unreadable')
        return { do: 'fail', reason: 'verifier', message: state.verification?.problem ?? 'the verifier left criteria out' };
    if (outcome === 'fail')
        return tryAgain(run, task, state);
    return (task.handoff || outcome === 'needs-person') && !state.approved
        ? { do: 'wait', for: 'review' }
        : { do: 'pass' };
}
function tryAgain(run, task, state) {
    if (!canAttempt(run, task))
        return outOfAttempts(task, state);
    if (!task.loop)
        return task.resetOnFail.length > 0 ? { do: 'wait', for: 'reset' } : { do: 'body' };
    const { maxStalls } = run.playbook.run;
    if (maxStalls > 0 && state.stalls >= maxStalls) {
        const message = `stalled: ${(0,support_text/* plural */.LS)(state.stalls, 'wave')} in a row changed no file and spawned nothing`;
        return { do: 'fail', reason: 'loop', message: withLastFailure(message, state) };
    }
    return { do: 'wait', for: 'wave' };
}
function outOfAttempts(task, state) {
    if (task.loop) {
        const cap = task.loop.kind === 'converger' ? 'max_waves' : 'maxTaskAttempts';
        const message = `not done after ${(0,support_text/* plural */.LS)(state.attemptsUsed, 'wave')}, the most that ${cap} allows`;
        return { do: 'fail', reason: 'loop', message: withLastFailure(message, state) };
    }
    const reason = state.currentAttempt?.end?.fault === undefined ? 'checks' : 'body';
    return { do: 'fail', reason, message: describeLastFailure(state) || 'no attempts are left' };
}
function withLastFailure(message, state) {
    return [message, describeLastFailure(state)].filter(Boolean).join('; ');
}
function describeLastFailure({ currentAttempt, evidence, evidenceIsCurrent, verification }) {
    return (currentAttempt?.end?.fault ??
        ((evidence && evidenceIsCurrent && (0,journal_evidence/* describeFailures */.ng)(evidence)) || (0,schedule_verification/* describeUnmet */.TY)(verification)));
}
function hasOpenChildren(run, task) {
    return run.graph.childrenOf(task).some((child) => !run.isDone(child));
}
/** A task that spawns may do all its work through its children. */
function haveChildrenWorked(run, task) {
    const { bodyAt } = run.stateOf(task.id);
    return run.graph.familyOf(task).some(({ id }) => run.stateOf(id).bodyAt > bodyAt);
}


/***/ }),

/***/ 74312:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I9: () => (/* binding */ gateFailure),
/* harmony export */   KI: () => (/* binding */ isGateDue),
/* harmony export */   Rv: () => (/* binding */ gateOf)
/* harmony export */ });
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81288);
/* harmony import */ var _final_outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71804);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22335);
/* harmony import */ var _merged_work_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84209);
/* harmony import */ var _repair_task_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56098);
/* harmony import */ var _required_checks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87546);
/* harmony import */ var _task_traits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54034);







function gateOf(run) {
    const { playbook, request, state } = run;
    // The playbook's own checks and goals test the whole result, so a stubbed or partial run skips them.
    const isWhole = !request.stub && run.isWhole;
    const checks = isWhole ? (0,_repair_task_js__WEBPACK_IMPORTED_MODULE_3__/* .playbookChecks */ .hf)(playbook) : [];
    const finished = run.graph.tasks.filter((task) => run.hasPassed(task.id) && run.isSelected(task) && !(0,_merged_work_js__WEBPACK_IMPORTED_MODULE_4__/* .isUndoneAfterMerge */ .gb)(run.stateOf(task.id)));
    const outputsOf = (0,_final_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .finalOutputs */ .J)(run);
    // If a later task deleted one of this task's outputs, its checks may need that file. Only the other outputs are
    // tested.
    const withFinalOutputs = (task) => outputsOf(task).length === task.outputs.length ? task : { ...task, outputs: outputsOf(task), checks: [] };
    const tasks = state.agentRan
        ? finished
            .filter((task) => task.final)
            .map((task) => ({ ...task, checks: (0,_required_checks_js__WEBPACK_IMPORTED_MODULE_5__/* .requiredChecks */ .J)(task, run.stateOf(task.id)) }))
            .map(withFinalOutputs)
            .map(withScoreCheck)
            .filter(_task_traits_js__WEBPACK_IMPORTED_MODULE_2__/* .hasContract */ .t_)
        : [];
    const verified = finished.filter(({ id, final }) => {
        const { verification, isVerdictRepeated, isMerged } = run.stateOf(id);
        return final && verification?.digest !== undefined && !isVerdictRepeated && !isMerged;
    });
    return { tasks, checks, verified, fingerprint: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)([checks, playbook.vars, tasks.map((task) => task.id)]) };
}
/** Makes a score's target a check of the gate, because a job in which an agent ran could report any score. */
function withScoreCheck(task) {
    const { score, checks } = task;
    return score?.target === undefined
        ? task
        : { ...task, checks: [...checks, { id: 'score', cmd: score.cmd, aim: score }] };
}
function isGateDue(run) {
    const { tasks, checks, verified, fingerprint } = gateOf(run);
    const { gate, gateIsOld } = run.state;
    return gate?.fingerprint === fingerprint
        ? gateIsOld && checks.length > 0
        : tasks.length + checks.length + verified.length > 0;
}
/** The failed results of the playbook's own checks at the last gate. Undefined if they held, or have not run as they are now. */
function gateFailure(run) {
    const { gate } = run.state;
    if (!gate || gate.checks.every(_journal_evidence_js__WEBPACK_IMPORTED_MODULE_6__/* .succeeded */ .gq) || gate.fingerprint !== gateOf(run).fingerprint)
        return undefined;
    return (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_6__/* .evidenceOfGate */ .yD)(gate);
}


/***/ }),

/***/ 84209:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GZ: () => (/* binding */ markDropped),
/* harmony export */   Ns: () => (/* binding */ sortCommits),
/* harmony export */   Xb: () => (/* binding */ taskOf),
/* harmony export */   a8: () => (/* binding */ markMerged),
/* harmony export */   gb: () => (/* binding */ isUndoneAfterMerge)
/* harmony export */ });
/* harmony import */ var _added_tasks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16522);

/** Sorts commits by whether they are merged, and the others by whether their task is still there. */
function sortCommits(run, commits) {
    const merged = commits.filter(({ isMerged }) => isMerged);
    const open = commits.filter(({ isMerged }) => !isMerged);
    const isOfPlaybook = ({ task }) => task !== undefined && !(0,_added_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .isAddedTask */ .cJ)(task);
    const withdrawn = new Set(open.filter((commit) => isOfPlaybook(commit) && isWithdrawn(run, taskOf(run, commit))));
    // A repair, a follow-up or a lesson is about the other work, and goes when all of that has gone.
    const isAllGone = withdrawn.size > 0 && open.filter(isOfPlaybook).every((commit) => withdrawn.has(commit));
    if (isAllGone)
        return { merged, kept: [], withdrawn: open };
    return { merged, kept: open.filter((commit) => !withdrawn.has(commit)), withdrawn: [...withdrawn] };
}
/** The present id of a commit's task. It is empty if the commit has no task. */
function taskOf({ state }, { task = '', at = 0 }) {
    // A new task may have taken the id that a renamed one left. A commit's time is in whole seconds.
    const takenAt = state.reusedIds.get(task);
    return takenAt !== undefined && at + 1_000 > takenAt ? task : (state.renamed.get(task) ?? task);
}
/** A spawned task goes with its parent, also when the parent no longer asks for it: the parent's later work stands on it. */
function isWithdrawn(run, id) {
    const task = run.graph.byId.get(id);
    if (task)
        return run.graph.lineageOf(task).some(({ skip }) => skip);
    const [parent] = [...run.state.tasks].find(([other, { children }]) => other !== id && children.has(id)) ?? [];
    return parent === undefined || isWithdrawn(run, parent);
}
/** After a merge, marks the passed tasks that have no commit left. `pullHead` is the head of the pull request that was merged. */
function markMerged(run, { merged, kept, withdrawn }, pullHead) {
    if (merged.length === 0 && pullHead === undefined)
        return [];
    const unmerged = new Set([...kept, ...withdrawn].map((commit) => taskOf(run, commit)));
    const tasks = [...run.state.tasks.keys()].filter((id) => merged.length > 0 && run.hasPassed(id) && !unmerged.has(id));
    return [{ type: 'work-merged', tasks, commits: merged.map(({ id }) => id), pullHead }];
}
/** Forgets the tasks whose commits were taken out, so that a task which comes back is done again. */
function markDropped(run, commits) {
    const tasks = new Set(commits.flatMap((commit) => taskOf(run, commit) || []));
    // A parent that is forgotten spawns anew, and a task with no commit of its own must not stay passed without its children.
    for (const id of tasks) {
        const parent = run.state.spawned.get(id)?.parent;
        if (parent !== undefined)
            tasks.add(parent);
        for (const child of run.stateOf(id).children)
            tasks.add(child);
    }
    return tasks.size > 0 ? [{ type: 'work-dropped', tasks: [...tasks] }] : [];
}
/** Whether people have undone a task's work since they merged it. No check asks for that work again. */
function isUndoneAfterMerge({ isMerged, superseded }) {
    return isMerged === true && superseded;
}


/***/ }),

/***/ 60063:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ missingCommand),
/* harmony export */   v: () => (/* binding */ namesWord)
/* harmony export */ });
const NOT_FOUND = 127;
/** How bash, dash, `env`, `xargs`, `make` and `timeout` say it. Each gives who speaks, and the command. */
const MESSAGES = [
    /^(\S+): (?:line \d+: |\d+: )?([^\s/:]+): (?:command )?not found$/,
    /^((?:\/usr\/bin\/)?env|xargs|make|timeout)(?:\[\d+\])?: (?:failed to run command )?['‘]?([^\s/:'’]+)['’]?: No such file or directory$/,
];
/** Bash translates its message, but keeps this shape. */
const TRANSLATED = /^(bash): \S+ \d+: ([^\s/:]+): /;
const RUNNER = /^(?:\/usr)?(?:\/bin\/)?(?:(?:ba|da)?sh|env|xargs|make|timeout)$/;
/**
 * The command that a failed check could not find on the PATH, if that is why it failed. A missing path is not meant, nor
 * a typo in one of the project's own scripts: either may be the task's work.
 */
function missingCommand({ dir }, { cmd, code, output }) {
    const patterns = code === NOT_FOUND ? [...MESSAGES, TRANSLATED] : MESSAGES;
    const found = output.split(/\r?\n/).flatMap((line) => {
        const [, speaker = '', command] = patterns.map((pattern) => pattern.exec(line)).find(Boolean) ?? [];
        return command && (RUNNER.test(speaker) || speaker.includes(`${dir}/`)) ? command : [];
    });
    const command = found.at(-1);
    if (command === undefined || code === 0)
        return undefined;
    if (code === NOT_FOUND || /^make.*Error 127$/m.test(output))
        return command;
    // A pipeline exits as its last command does. With `||`, the check has a way round the missing command.
    return namesWord(cmd, command) && !cmd.includes('||') ? command : undefined;
}
function namesWord(text, word) {
    return new RegExp(`(?<![\\w-])${word.replace(/[^\w]/g, '\\$&')}(?![\\w-])`, 'i').test(text);
}


/***/ }),

/***/ 59752:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fw: () => (/* binding */ prerequisitesOf),
/* harmony export */   LQ: () => (/* binding */ wantsTurn),
/* harmony export */   aZ: () => (/* binding */ readyTasks),
/* harmony export */   i_: () => (/* binding */ isReady),
/* harmony export */   qp: () => (/* binding */ resetTargets)
/* harmony export */ });
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52814);
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61567);
/* harmony import */ var _select_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43835);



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

/***/ 83399:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x3: () => (/* binding */ changedTasks),
  $g: () => (/* binding */ isFinished),
  Ck: () => (/* binding */ reopen)
});

// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
// EXTERNAL MODULE: ./build/src/core/schedule/graph.js
var graph = __webpack_require__(61567);
;// CONCATENATED MODULE: ./build/src/core/schedule/kept-tasks.js

/**
 * Whether a passed task with `baton.keep` stays passed although its definition or vars have changed. Such a task sets
 * the stage for later tasks, and cannot be done again halfway through their work. Once they have all passed, a change
 * to them is a new piece of work, which starts from the beginning.
 */
function isKept(run, task) {
    if (!task.keep || (0,graph/* isSpawned */.V)(task) || !hasPassedTheseChecks(run, task))
        return false;
    const later = [...run.graph.downstreamOf([task])].filter((other) => other !== task && !other.keep && !other.skip);
    const isChanged = (other) => run.stateOf(other.id).fingerprint !== run.fingerprint(other);
    return later.length > 0 && !(later.every(({ id }) => run.hasPassed(id)) && later.some(isChanged));
}
/** A pass counts for nothing if the checks have changed since, or if it was a stub's, which has no checks. */
function hasPassedTheseChecks(run, { id, checks }) {
    const results = run.stateOf(id).evidence?.checks ?? [];
    return run.hasPassed(id) && checks.length > 0 && checks.every(({ cmd }) => results.some((each) => each.cmd === cmd));
}

// EXTERNAL MODULE: ./build/src/core/schedule/repair-task.js
var repair_task = __webpack_require__(56098);
// EXTERNAL MODULE: ./build/src/core/schedule/task-inputs.js
var task_inputs = __webpack_require__(68578);
;// CONCATENATED MODULE: ./build/src/core/schedule/reopen-dependents.js




/** The events that reopen some tasks, and the finished tasks downstream of them, which must be checked again. */
function reopen(run, reopenings) {
    const byTask = new Map(reopenings.map((reopening) => [reopening.task, reopening]));
    const tasks = [...byTask.keys()];
    const readers = tasks.filter((task) => task.bodyFirst).flatMap((task) => run.graph.familyOf(task));
    const detail = `Work that it builds on was done again: ${(0,support_text/* listSome */.XT)(tasks.map((task) => task.id))}.`;
    // Downstream tasks get new attempts only after an edit, a retry or a review. Otherwise two tasks that break or reset
    // each other would never stop.
    const spent = reopenings.some((reopening) => reopening.spent === 0 && reopening.cause !== 'reset') ? 0 : undefined;
    for (const task of new Set([...readers, ...run.graph.downstreamOf([...tasks, ...readers])])) {
        // Merged work is people's own by now. It is made again only from what it reads.
        const isSettled = run.stateOf(task.id).isMerged && (0,task_inputs/* readsOf */.JP)(task).length === 0 && task.body.kind === 'agent';
        if (!byTask.has(task) && isFinished(run, task) && !isSettled) {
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
        if (fingerprint === undefined || fingerprint === run.fingerprint(task) || isKept(run, task))
            return [];
        // The repair task has nothing to do while the new checks hold.
        const force = task.id !== repair_task/* REPAIR_TASK */.El;
        return [{ task, cause: 'changed', detail: 'Its definition changed.', force, spent: 0, wave: 0 }];
    });
}


/***/ }),

/***/ 31162:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ resetsFor),
/* harmony export */   X: () => (/* binding */ repairs)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12618);
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81288);
/* harmony import */ var _cannot_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69728);
/* harmony import */ var _decide_task_step_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58541);
/* harmony import */ var _gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74312);
/* harmony import */ var _ready_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59752);
/* harmony import */ var _reopen_dependents_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83399);
/* harmony import */ var _repair_task_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(56098);
/* harmony import */ var _task_traits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54034);









const KEEP_PEOPLES_WORK = 'A person has committed changes here too. Keep them, and ask if the checks cannot hold unless you undo one.';
const NO_EVIDENCE = { outputs: [], checks: [] };
/**
 * The events that reopen or fail tasks after a failed join or gate, after an attempt that triggers `on-fail.reset`, and
 * after a parent has redefined its children.
 */
function repairs(run, tasks = run.graph.tasks) {
    const reopenings = [];
    const others = [];
    for (const task of tasks) {
        const { broken, waitingFor } = run.stateOf(task.id);
        if (waitingFor === 'reset') {
            const detail = 'The tasks under on-fail.reset were done again.';
            reopenings.push(...resetsFor(run, task), { task, cause: 'retry', detail, force: false });
        }
        if (waitingFor === 'children')
            reopenings.push(...(0,_reopen_dependents_js__WEBPACK_IMPORTED_MODULE_3__/* .changedTasks */ .x3)(run, run.graph.childrenOf(task)));
        if (!broken)
            continue;
        const { reopening, events } = repairBroken(run, task, broken);
        others.push(...events);
        const earlier = reopenings.find((each) => each.task === reopening?.task && each.cause === broken);
        if (earlier)
            earlier.detail += `\n\n${reopening?.detail}`;
        else if (reopening)
            reopenings.push(reopening);
    }
    const failed = new Set(others.flatMap((event) => (event.type === 'task-failed' ? [event.task] : [])));
    const reopened = (0,_reopen_dependents_js__WEBPACK_IMPORTED_MODULE_3__/* .reopen */ .Ck)(run, reopenings).filter((event) => !('task' in event && failed.has(event.task ?? '')));
    return [...others, ...reopened, ...repairGate(run)];
}
/** What follows when the checks of a task that had passed fail at a join or the gate. */
function repairBroken(run, task, broken) {
    const { unseen = [], evidence = NO_EVIDENCE, mayBeSuperseded, isMerged } = run.stateOf(task.id);
    const fail = (reason, message) => ({
        events: [{ type: 'task-failed', task: task.id, reason, message }],
    });
    if (mayBeSuperseded && broken === 'join') {
        const why = isMerged
            ? 'It has been merged, so it is not built again unless you edit or retry it.'
            : 'It was not run again, because a later task may have undone it. If so, give it "baton: { final: false }". If not, start over.';
        const note = `${task.id} no longer holds (${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .describeFailures */ .ng)(evidence)}). ${why}`;
        return {
            events: [
                { type: 'rechecked', task: task.id, occasion: 'lane', evidence },
                { type: 'noted', task: task.id, note },
            ],
        };
    }
    const problem = (0,_cannot_run_js__WEBPACK_IMPORTED_MODULE_6__/* .whyCannotRunAgain */ .v)(run, task, evidence.checks);
    if (problem)
        return fail('cannot-run', problem);
    const context = broken === 'gate'
        ? 'on the final tree'
        : unseen.length > 0
            ? `together with ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_7__/* .listSome */ .XT)(unseen)}`
            : 'on the files as they are now';
    const candidates = broken === 'join' ? repairersOf(run, task) : writersOrOwner(run, task);
    const repairer = candidates.find((each) => (0,_task_traits_js__WEBPACK_IMPORTED_MODULE_4__/* .hasBody */ .d9)(each) && (isFromEarlierStart(run, each.id) || (0,_decide_task_step_js__WEBPACK_IMPORTED_MODULE_0__/* .canAttempt */ .iB)(run, each)));
    if (!repairer)
        return fail(broken, `passed at first, but fails ${context}: ${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .describeFailures */ .ng)(evidence)}`);
    const people = run.state.anchors.length > 0 ? ` ${KEEP_PEOPLES_WORK}` : '';
    const detail = `Task ${task.id} passed at first, but fails ${context}.${people}\n\n${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .detailFailures */ .D8)(evidence)}`;
    return {
        reopening: { task: repairer, cause: broken, detail, force: true, ...newAttemptsFor(run, repairer.id) },
        events: repairer === task ? [] : [{ type: 'joined', tasks: [{ id: task.id, unseen }] }],
    };
}
/** Gives the playbook's own failed checks to the repair task, if agents have worked and it has attempts left. */
function repairGate(run) {
    const failure = (0,_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .gateFailure */ .I9)(run);
    if (!failure || (0,_cannot_run_js__WEBPACK_IMPORTED_MODULE_6__/* .whyCannotRunAgain */ .v)(run, undefined, failure.checks))
        return [];
    const hasAgentWorked = [...run.state.tasks.values()].some(({ attempts }) => attempts.some(({ start }) => start.agent !== undefined));
    const hasAttempts = isFromEarlierStart(run, _repair_task_js__WEBPACK_IMPORTED_MODULE_8__/* .REPAIR_TASK */ .El) || run.stateOf(_repair_task_js__WEBPACK_IMPORTED_MODULE_8__/* .REPAIR_TASK */ .El).attemptsUsed < run.playbook.run.maxTaskAttempts;
    if (!hasAgentWorked || !hasAttempts)
        return [];
    const detail = `The playbook's own checks fail on the final tree.\n\n${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .detailFailures */ .D8)(failure)}`;
    return [
        {
            type: 'task-reopened',
            task: _repair_task_js__WEBPACK_IMPORTED_MODULE_8__/* .REPAIR_TASK */ .El,
            cause: 'gate',
            detail,
            force: true,
            ...newAttemptsFor(run, _repair_task_js__WEBPACK_IMPORTED_MODULE_8__/* .REPAIR_TASK */ .El),
        },
    ];
}
function isFromEarlierStart(run, id) {
    return run.hasPassed(id) && run.stateOf(id).passedAt < run.state.startedAt;
}
/** Work that breaks after it passed in an earlier start is a new problem, with new attempts. */
function newAttemptsFor(run, id) {
    return isFromEarlierStart(run, id) ? { spent: 0 } : {};
}
/** A check that needs files which git leaves out is first for the tasks that wrote them to repair. */
function writersOrOwner(run, owner) {
    const needed = run.stateOf(owner.id).evidence?.unpublished ?? [];
    return [...needed.flatMap(({ task }) => run.graph.byId.get(task) ?? []), owner];
}
function resetsFor(run, failing) {
    const detail = `Task ${failing.id} failed, and resets this one.\n\n${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .detailFailures */ .D8)(run.stateOf(failing.id).evidence ?? NO_EVIDENCE)}`;
    return (0,_ready_js__WEBPACK_IMPORTED_MODULE_2__/* .resetTargets */ .qp)(run, failing)
        .filter((target) => run.hasPassed(target.id))
        .map((task) => ({ task, cause: 'reset', detail, force: true, spent: 0 }));
}
/**
 * The tasks that could repair a check of `owner` that failed at a join, best first. If a single, later task broke the
 * check, that task tries first, and then the two alternate. Otherwise the owner repairs its own check.
 */
function repairersOf(run, owner) {
    const { unseen = [], passedAt, joinFailures } = run.stateOf(owner.id);
    const other = unseen.length === 1 ? run.graph.byId.get(unseen[0] ?? '') : undefined;
    if (!other || !run.hasPassed(other.id) || run.stateOf(other.id).passedAt < passedAt)
        return [owner];
    return joinFailures % 2 === 1 ? [other, owner] : [owner, other];
}


/***/ }),

/***/ 87546:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ requiredChecks)
/* harmony export */ });
/** A task's checks, without those that were waived before its first attempt. */
function requiredChecks({ checks }, { waivers = [] }) {
    return checks.filter(({ id }) => !waivers.some(({ check }) => check === id));
}


/***/ })

};
