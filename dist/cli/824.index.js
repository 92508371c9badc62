export const id = 824;
export const ids = [824];
export const modules = {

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

/***/ 25824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderHtml: () => (/* binding */ renderHtml)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/src/report/idle-tasks.js
var idle_tasks = __webpack_require__(54619);
// EXTERNAL MODULE: ./build/src/core/journal/spending.js
var journal_spending = __webpack_require__(95709);
// EXTERNAL MODULE: ./build/src/support/collections.js
var collections = __webpack_require__(14664);
// EXTERNAL MODULE: ./build/src/report/usage.js
var report_usage = __webpack_require__(52535);
// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(98161);
;// CONCATENATED MODULE: ./build/src/report/html/template.js

/** Markup that is safe to put in the page as it is. Anything else is text. */
class Html {
    source;
    constructor(source) {
        this.source = source;
    }
}
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Escapes every value that is not itself markup. Attributes must be in double quotes. */
function html(literals, ...values) {
    const parts = literals.map((literal, index) => literal.replace(/\n\s*/g, '\n') + sourceOf(values[index]));
    return new Html(parts.join(''));
}
function separated(items, separator) {
    return items.filter(Boolean).map((item, index) => [index > 0 && separator, item]);
}
function sourceOf(content) {
    if (content === undefined || content === false)
        return '';
    if (content instanceof Html)
        return content.source;
    if (Array.isArray(content))
        return content.map(sourceOf).join('');
    return (0,style/* plain */.pj)(String(content)).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
}

;// CONCATENATED MODULE: ./build/src/report/html/parts.js


function symbolOf(status) {
    // A terminal's dot is too faint beside the other symbols.
    return status === 'pending' ? '○' : (0,style/* mark */.Gy)(style/* NO_COLORS */.FH, status);
}
function icon(status, label = status) {
    return html `<span class="icon ${status}" role="img" aria-label="${label}">${symbolOf(status)}</span>`;
}
function shorten(text, most = 200) {
    const line = (0,style/* oneLine */.TN)(text.slice(0, most * 4));
    return line.length > most ? `${line.slice(0, most - 1)}…` : line;
}
function counted(count, noun) {
    return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
function section(id, title, body) {
    return html `<section id="${id}" aria-labelledby="${id}-title"><h2 id="${id}-title">${title}</h2>${body}</section>`;
}
function disclosure(title, body, isOpen = false) {
    return html `<details${isOpen && html ` open`}><summary>${title}</summary>${body}</details>`;
}
function mutedNote(text) {
    return html `<p class="muted">${text}</p>`;
}
function leftOut(count, noun) {
    return count > 0 && mutedNote(`${counted(count, noun)} left out.`);
}
function table(headings, rows) {
    return html `<table><thead><tr>${headings.map((heading) => html `<th>${heading}</th>`)}</tr></thead>
    <tbody>${rows.map((cells) => html `<tr>${cells.map((cell) => html `<td>${cell}</td>`)}</tr>`)}</tbody></table>`;
}
/** Pairs with no value are skipped. */
function facts(kind, pairs) {
    const known = pairs.filter(([, value]) => value);
    return html `<dl class="${kind}">${known.map(([name, value]) => html `<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

;// CONCATENATED MODULE: ./build/src/report/html/cost.js





const MOST_ROWS = 8;
function costTables(view, events) {
    const calls = events.filter((event) => event.type === 'agent-called');
    if (calls.length === 0)
        return undefined;
    const byAgent = (0,collections/* groupBy */.$z)(calls, ({ agent, model, role }) => `${agent}${model ? ` (${model})` : ''} · ${role}`);
    const byTask = (0,collections/* groupBy */.$z)(calls, ({ task }) => task);
    const { unpriced } = view.run.state.spending;
    return [
        html `<div class="pair">${breakdown('Agent and role', byAgent, shorten)}${breakdown('Task', byTask, (id) => view.taskLink(id))}</div>`,
        unpriced > 0 && mutedNote(`Calls that reported no cost: ${unpriced} of ${calls.length}. Unknown is not zero.`),
    ];
}
function breakdown(heading, groups, label) {
    const rows = [...groups]
        .flatMap(([name, calls]) => {
        const usage = usageOf(calls);
        return usage ? { name, usage } : [];
    })
        .sort((a, b) => (b.usage.usd ?? 0) - (a.usage.usd ?? 0))
        .slice(0, MOST_ROWS)
        .map(({ name, usage }) => [label(name), usage.calls.toLocaleString('en'), (0,report_usage/* formatTokens */._y)(usage), (0,report_usage/* formatCost */.BD)(usage)]);
    return html `<div class="card">${table([heading, 'Calls', 'Tokens', 'Cost'], rows)}${leftOut(groups.size - rows.length, 'more row')}</div>`;
}
function usageOf(calls) {
    const spending = (0,journal_spending/* noSpending */.eF)();
    for (const { usage } of calls)
        (0,journal_spending/* addUsage */.vk)(spending, usage);
    return (0,report_usage/* summarizeUsage */.v3)(spending);
}

// EXTERNAL MODULE: ./build/src/core/journal/evidence.js
var journal_evidence = __webpack_require__(81288);
// EXTERNAL MODULE: ./build/src/report/flakes.js
var flakes = __webpack_require__(44160);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
;// CONCATENATED MODULE: ./build/src/report/html/blocks.js



function textBlock(text, { characters }) {
    return html `<pre>${(0,support_text/* clip */.$Q)(text.trimEnd(), characters)}</pre>`;
}
function foldedText(title, text, limits, isOpen = false) {
    return text?.trim() && disclosure(title, textBlock(text, limits), isOpen);
}
function foldedDiff(title, patch, { characters }) {
    if (!patch)
        return undefined;
    const whole = stretchesOf(patch);
    const linesOf = (wanted) => whole.flatMap(({ kind, lines }) => (kind === wanted ? lines : []));
    const files = linesOf('file').filter((line) => line.startsWith('diff ')).length;
    const shown = stretchesOf((0,support_text/* clip */.$Q)(patch.trimEnd(), characters));
    return disclosure(html `${title} <span class="muted">${counted(files, 'file')}</span>
      <span class="passed">+${linesOf('added').length}</span> <span class="failed">−${linesOf('removed').length}</span>`, html `<pre class="diff">${shown.map(({ kind, lines }) => html `<span class="${kind}">${lines.join('\n')}</span>`)}</pre>`, true);
}
/** Consecutive lines of one kind share an element, which keeps a large page small. */
function stretchesOf(patch) {
    const stretches = [];
    for (const line of patch.split('\n')) {
        const last = stretches.at(-1);
        const kind = kindOf(line, last?.kind);
        if (last?.kind === kind)
            last.lines.push(line);
        else
            stretches.push({ kind, lines: [line] });
    }
    return stretches;
}
function kindOf(line, previous) {
    if (line.startsWith('@@') || line.startsWith('[... '))
        return 'hunk';
    // The header `--- a/x` and the removed line `-- a/x` look the same, so the previous line decides.
    if (line.startsWith('diff ') || previous === 'file')
        return 'file';
    if (line.startsWith('+'))
        return 'added';
    return line.startsWith('-') ? 'removed' : 'context';
}

;// CONCATENATED MODULE: ./build/src/report/html/evidence.js





const VERDICT_ICONS = {
    fail: icon('failed', 'not met'),
    'needs-person': icon('waiting', 'needs a person'),
    pass: icon('passed', 'met'),
};
function evidenceList(evidence, limits) {
    if (!evidence)
        return undefined;
    const { outputs, checks, unpublished = [] } = evidence;
    return [
        outputs
            .slice(0, limits.entries)
            .map(({ path, problem }) => html `<p>${icon('failed')} Output <code>${shorten(path)}</code> ${shorten(problem)}</p>`),
        leftOut(outputs.length - limits.entries, 'more output'),
        checkList(checks, limits),
        unpublished
            .slice(0, limits.entries)
            .map(({ path, problem }) => html `<p>${icon('failed')} A clone would lack <code>${shorten(path)}</code>, which ${shorten(problem)}</p>`),
        leftOut(unpublished.length - limits.entries, 'more file'),
    ];
}
function checkList(checks, limits) {
    const shown = [...(0,journal_evidence/* failedChecks */.HH)(checks), ...checks.filter(journal_evidence/* succeeded */.gq)].slice(0, limits.entries);
    return [
        shown.map((check) => commandResult('Check', check.id, check, limits)),
        leftOut(checks.length - shown.length, 'more check'),
    ];
}
/** How each flaky check failed. */
function flakeList(flakes, limits) {
    return [
        flakes.slice(0, limits.entries).map(({ check, failure }) => commandResult('Flaky check', check, failure, limits)),
        leftOut(flakes.length - limits.entries, 'more flaky check'),
    ];
}
function commandResult(kind, name, exit, limits) {
    const hasFailed = !(0,journal_evidence/* succeeded */.gq)(exit);
    const title = html `${icon(hasFailed ? 'failed' : 'passed')} ${kind} <code>${shorten(name)}</code>
    <span class="muted">${hasFailed && `${(0,journal_evidence/* describeExit */.KE)(exit)} · `}${(0,support_text/* formatDuration */.a3)(exit.ms)}</span>`;
    const transcript = exit.cmd === undefined ? exit.output || '(no output)' : `$ ${exit.cmd}\n${exit.output}`;
    return disclosure(title, textBlock(transcript, limits), hasFailed);
}
function criteriaList(verification, { entries, characters }) {
    if (!verification)
        return undefined;
    const { findings, problem } = verification;
    const unmetFirst = findings.toSorted((a, b) => Number(a.verdict === 'pass') - Number(b.verdict === 'pass'));
    const items = unmetFirst.slice(0, entries).map(({ verdict, criterion, evidence }) => html `<li>${VERDICT_ICONS[verdict]} ${(0,support_text/* clip */.$Q)(criterion, characters)}
      ${verdict === 'needs-person' && html `<span class="waiting">(needs a person)</span>`}
      ${mutedNote((0,support_text/* clip */.$Q)(evidence, characters))}</li>`);
    return html `<div class="criteria"><p><b>Criteria</b> <span class="muted">· a model's judgement, which can be wrong</span></p>
    ${problem && mutedNote((0,support_text/* clip */.$Q)(problem, characters))}<ul>${items}</ul>${leftOut(findings.length - entries, 'more finding')}</div>`;
}

;// CONCATENATED MODULE: ./build/src/report/html/size-limits.js
const FULL = { characters: 40_000, entries: 100 };
const BRIEF = { characters: 2_500, entries: 10 };
const NOTHING = { characters: 0, entries: 0 };
const STEPS = [
    FULL,
    { characters: 10_000, entries: 40 },
    BRIEF,
    { characters: 600, entries: 5 },
    { characters: 200, entries: 3 },
    { characters: 120, entries: 1 },
];
/**
 * Renders all items with the largest limits at which they fit. The HTML is measured, because escaping makes text
 * longer.
 */
function fitWithin(mostBytes, items, render) {
    for (const limits of STEPS) {
        const rendered = new Map();
        let bytes = 0;
        for (const item of items) {
            const markup = render(item, limits);
            bytes += Buffer.byteLength(markup.source);
            if (bytes > mostBytes)
                break;
            rendered.set(item, markup);
        }
        if (bytes <= mostBytes)
            return rendered;
    }
    return new Map(items.map((item) => [item, render(item, NOTHING)]));
}

;// CONCATENATED MODULE: ./build/src/report/html/gate.js





const MOST_BYTES = 500_000;
/** The results that belong to no task: the playbook's own checks, and the last run of each project hook. */
function gateResults(run, events) {
    const { gate } = run.state;
    const evidence = gate && (0,journal_evidence/* evidenceOfGate */.yD)(gate);
    const checks = gate?.checks ?? [];
    const hooks = new Map(events.flatMap((event) => (event.type === 'hook-ran' && !event.task ? [[event.hook, event.exit]] : [])));
    if (checks.length + hooks.size === 0)
        return undefined;
    return fitWithin(MOST_BYTES, [checks], (_, limits) => {
        const ofHooks = [...hooks].map(([hook, exit]) => commandResult('Hook', hook, exit, limits));
        return html `<div class="card">${evidenceList(evidence, limits)}${flakeList((0,flakes/* flakesOf */.i)(run, undefined), limits)}${ofHooks}</div>`;
    }).get(checks);
}

;// CONCATENATED MODULE: ./build/src/report/html/graph-layout.js

const BOX_HEIGHT = 32;
const BOX_PITCH = 44;
const GAP_PITCH = 12;
function layOut(graph, boxOf) {
    const cellOf = new Map([...boxOf.values()].map((box) => [box, { box, sources: new Map(), y: 0 }]));
    const columns = [...(0,collections/* groupBy */.$z)(cellOf.values(), ({ box }) => box?.column).values()];
    const gaps = new Map();
    // All the lines from one box share one gap in each column that they cross.
    const carry = (from, column, kind) => {
        if (column === from.column)
            return cellOf.get(from);
        const key = `${from.key} ${column} ${kind}`;
        const known = gaps.get(key);
        if (known)
            return known;
        const before = carry(from, column - 1, kind);
        const gap = { sources: new Map(before && [[before, kind]]), y: 0 };
        gaps.set(key, gap);
        columns[column]?.push(gap);
        return gap;
    };
    const connect = (id, to, kind) => {
        const from = boxOf.get(id);
        const source = from && from.column < to.column && carry(from, to.column - 1, kind);
        if (source)
            cellOf.get(to)?.sources.set(source, kind);
    };
    for (const [id, box] of boxOf) {
        const { parent, needs } = graph.get(id);
        // A child that needs a sibling is already connected to the parent through that sibling.
        const followsSibling = needs.some((need) => graph.byId.get(need.id)?.parent === parent);
        if (parent !== undefined && !followsSibling)
            connect(parent, box, 'child');
        for (const need of needs)
            connect(need.id, box, 'need');
    }
    for (const column of columns)
        stack(column);
    return columns;
}
/** Sorts and positions a column. Each cell goes near its sources, so that few lines cross. */
function stack(column) {
    const meanSourceY = ({ sources }) => [...sources.keys()].reduce((total, { y }) => total + y, 0) / (sources.size || 1);
    const pitchOf = ({ box }) => (box ? BOX_PITCH : GAP_PITCH);
    column.sort((a, b) => meanSourceY(a) - meanSourceY(b));
    let top = -column.reduce((total, cell) => total + pitchOf(cell), 0) / 2;
    for (const cell of column) {
        cell.y = top + pitchOf(cell) / 2;
        top += pitchOf(cell);
    }
}

;// CONCATENATED MODULE: ./build/src/report/html/graph.js




const MOST_LABEL_CHARACTERS = 24;
/** Labels are monospaced, so that they can be measured with no browser. */
const CHARACTER_WIDTH = 7.3;
const LABEL_INSET = 28;
const COLUMN_GAP = 44;
const MARGIN = 12;
function graphFigure(view, boxOf) {
    const columns = layOut(view.run.graph, boxOf);
    const lines = [];
    const boxes = [];
    let left = MARGIN;
    for (const slots of columns) {
        const longest = Math.max(...slots.map(({ box }) => (box ? labelOf(box).length : 0)));
        const extent = { left, width: Math.ceil(longest * CHARACTER_WIDTH) + LABEL_INSET + 10 };
        lines.push(...slots.map((cell) => linesInto(cell, extent)));
        boxes.push(...slots.flatMap(({ box, y }) => (box ? drawBox(view, box, y, extent) : [])));
        left += extent.width + COLUMN_GAP;
    }
    const width = left - COLUMN_GAP + MARGIN;
    const half = Math.max(...columns.map(([top]) => -(top?.y ?? 0))) + BOX_HEIGHT / 2 + MARGIN;
    return [
        html `<div class="card graph"><svg width="${width}" height="${half * 2}" viewBox="0 ${-half} ${width} ${half * 2}">
      ${lines}${boxes}</svg></div>`,
        mutedNote([
            'A task waits for those that lead to it from the left.',
            view.summary.tasks.some(({ parent }) => parent) && ' A dashed line leads from a parent to its children.',
            boxes.length < boxOf.size && ' A stacked box holds several tasks in one state: choose it to list them.',
        ]),
    ];
}
function linesInto({ box, sources, y }, { left, width }) {
    const start = left - COLUMN_GAP;
    const bend = left - COLUMN_GAP / 2;
    const paths = [...sources].map(([source, kind]) => html `<path class="${kind}" d="M${start} ${source.y}C${bend} ${source.y} ${bend} ${y} ${left} ${y}${!box && `h${width}`}"/>`);
    return html `${paths}`;
}
function drawBox(view, box, y, { left, width }) {
    const { key, status, ids } = box;
    const isFolded = ids.length > 1;
    const frame = (offset) => html `<rect x="${left + offset}" y="${y - BOX_HEIGHT / 2 + offset}" width="${width}" height="${BOX_HEIGHT}" rx="6"/>`;
    const target = isFolded ? html `href="#tasks" data-box="${key}"` : html `href="#${view.anchorOf(ids[0] ?? '')}"`;
    return html `<a class="${status}" ${target}><title>${shorten((0,support_text/* listSome */.XT)(ids, 3), 400)}: ${status}</title>
    ${isFolded && frame(4)}${frame(0)}<text class="symbol" x="${left + 10}" y="${y + 4}">${symbolOf(status)}</text>
    <text x="${left + LABEL_INSET}" y="${y + 4}">${labelOf(box)}</text></a>`;
}
/** A long id loses its middle, since siblings tend to differ at one end or the other. */
function labelOf({ ids, status }) {
    if (ids.length > 1)
        return `${ids.length.toLocaleString('en')} ${status}`;
    const letters = [...(ids[0] ?? '')];
    const half = MOST_LABEL_CHARACTERS / 2;
    if (letters.length > MOST_LABEL_CHARACTERS)
        letters.splice(half - 1, letters.length - 2 * half + 1, '…');
    return letters.join('');
}

// EXTERNAL MODULE: ./build/src/report/summary.js
var report_summary = __webpack_require__(73320);
;// CONCATENATED MODULE: ./build/src/report/html/view.js



/** A run as every part of the page sees it, and the links between those parts. */
class View {
    run;
    summary;
    #places;
    constructor(run) {
        this.run = run;
        this.summary = (0,report_summary/* summarize */.eh)(run);
        this.#places = new Map(this.summary.tasks.map(({ id }, index) => [id, index]));
    }
    /** The anchor comes from the task's position, since an id can be any text. A removed task links to the task list. */
    anchorOf(id) {
        return this.#places.has(id) ? `t${this.#places.get(id)}` : 'tasks';
    }
    taskLink(id) {
        return html `<a href="#${this.anchorOf(id)}">${shorten(id)}</a>`;
    }
    jobLink(name) {
        const url = this.run.state.jobUrls.get(name) ?? '';
        return /^https?:\/\//i.test(url)
            ? html `<a href="${url}" rel="noreferrer">${shorten(name)}</a>`
            : html `${shorten(name)}`;
    }
}
function needsAttention({ status }) {
    return status === 'failed' || status === 'waiting' || status === 'running';
}

;// CONCATENATED MODULE: ./build/src/report/html/graph-boxes.js



const MOST_COLUMNS = 40;
const MOST_UNFOLDED_ROWS = 12;
const MOST_SINGLED_OUT = 4;
/** The box of each task, by id. A large run's tasks share boxes, but a few that need attention keep a box each. */
function boxTasks(view) {
    const boxes = foldLevels(levelsOf(view)).flatMap((levels, column) => foldRows(levels).map((members, row) => ({
        key: `${column}.${row}`,
        column,
        status: members[0]?.status ?? 'pending',
        ids: members.map(({ id }) => id),
    })));
    return new Map(boxes.flatMap((box) => box.ids.map((id) => [id, box])));
}
/**
 * A task's level is after its parent's, and after those of its needs and their descendants. `summary.tasks` lists all
 * of these first.
 */
function levelsOf({ run: { graph }, summary }) {
    const level = new Map();
    const familyEnd = new Map();
    for (const { id, parent } of summary.tasks) {
        const task = graph.get(id);
        const afterParent = parent === undefined ? 0 : (level.get(parent) ?? 0) + 1;
        const own = task.needs.reduce((most, need) => Math.max(most, (familyEnd.get(need.id) ?? -1) + 1), afterParent);
        level.set(id, own);
        for (const member of graph.lineageOf(task))
            familyEnd.set(member.id, Math.max(own, familyEnd.get(member.id) ?? 0));
    }
    const levels = (0,collections/* groupBy */.$z)(summary.tasks, ({ id }) => level.get(id) ?? 0);
    return [...levels].sort(([a], [b]) => a - b).map(([, tasks]) => tasks);
}
/** The levels of each column. Levels share columns only when there are too many to draw. */
function foldLevels(levels) {
    if (levels.length <= MOST_COLUMNS)
        return levels.map((level) => [level]);
    const hasUrgentTask = (index) => levels[index]?.some(needsAttention) ?? false;
    // The levels on either side of a failure show its cause and its effect, so they get their own columns too.
    const standsAlone = (index) => index === 0 || index === levels.length - 1 || [index - 1, index, index + 1].some(hasUrgentTask);
    const stretches = [];
    for (const [index, level] of levels.entries()) {
        if (standsAlone(index) || standsAlone(index - 1))
            stretches.push([level]);
        else
            stretches.at(-1)?.push(level);
    }
    const perColumn = Math.ceil(stretches.length / MOST_COLUMNS);
    const columns = (0,collections/* groupBy */.$z)(stretches.entries(), ([index]) => Math.floor(index / perColumn));
    return [...columns.values()].map((members) => members.flatMap(([, stretch]) => stretch));
}
function foldRows(levels) {
    const tasks = levels.flat();
    if (levels.length === 1 && tasks.length <= MOST_UNFOLDED_ROWS)
        return tasks.map((task) => [task]);
    const singledOut = (0,report_summary/* mostUrgent */.tH)(tasks.filter(needsAttention), MOST_SINGLED_OUT);
    const rest = (0,collections/* groupBy */.$z)(tasks.filter((task) => !singledOut.includes(task)), ({ status }) => status);
    const folded = report_summary/* STATUS_ORDER */.QD.map((status) => rest.get(status)).filter((members) => members !== undefined);
    return [...singledOut.map((task) => [task]), ...folded];
}

;// CONCATENATED MODULE: ./build/src/report/html/script.js
/**
 * The page's script, for filtering and focus. The page is readable without it. The script is a string, so that no
 * compiler or bundler rewrites it, and it contains no data from the run.
 */
const SCRIPT = `
const form = document.getElementById('filters');
const { words, status: state, shown, showAll } = form.elements;
const rows = [...document.querySelectorAll('.task')].map((row) => ({
  row,
  text: row.querySelector('.name').textContent.toLowerCase(),
}));

function filter(box) {
  const terms = words.value.toLowerCase().split(/\\s+/);
  let count = 0;
  for (const { row, text } of rows) {
    const matches =
      (!box || row.dataset.box === box) &&
      (!state.value || row.dataset.status === state.value) &&
      terms.every((term) => text.includes(term));
    if (row.hidden === matches) row.hidden = !matches;
    if (matches) count += 1;
  }
  shown.value = count.toLocaleString('en') + ' of ' + rows.length.toLocaleString('en') + ' shown';
  showAll.hidden = count === rows.length;
}

function clearFilters(box) {
  form.reset();
  filter(box);
}

function fillIn(row) {
  const deferred = row.querySelector('noscript');
  if (deferred) deferred.outerHTML = deferred.textContent;
}

function reveal(hash) {
  const row = document.getElementById(hash.slice(1))?.closest('.task');
  if (!row) return;
  if (row.hidden) clearFilters();
  fillIn(row);
  row.open = true;
  row.scrollIntoView();
  row.querySelector('summary').focus();
}

form.addEventListener('input', () => filter());
form.addEventListener('submit', (event) => event.preventDefault());
showAll.addEventListener('click', () => {
  clearFilters();
  words.focus();
});
addEventListener('click', ({ target }) => {
  const link = target.closest('a[href^="#"]');
  if (link?.dataset.box) clearFilters(link.dataset.box);
  // After the browser has followed the link, which moves the focus. The hash may not change.
  else if (link) setTimeout(() => reveal(link.getAttribute('href')));
});
addEventListener('toggle', ({ target }) => target.open && fillIn(target), true);
addEventListener('hashchange', () => reveal(location.hash));
addEventListener('load', () => reveal(location.hash));
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === words || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  words.focus();
});

form.hidden = false;
filter();

const graph = document.querySelector('.graph');
const failure = graph?.querySelector('a.failed');
if (failure) graph.scrollLeft = failure.getBBox().x - graph.clientWidth / 3;
`;

;// CONCATENATED MODULE: ./build/src/report/html/spans.js

const TURN_ENDINGS = {
    'task-passed': 'passed',
    'task-failed': 'failed',
    'task-waiting': 'waiting',
};
/**
 * The spans of the timeline. Time between a stop and the next start is left out: days of it would make every bar too
 * thin to see.
 */
function spansOf(events, hasEnded) {
    const spans = [];
    const open = new Map();
    let jobs = [];
    let origin = events[0]?.at ?? 0;
    let elapsed = 0;
    let isStopped = false;
    for (const event of events) {
        if (isStopped || event.type === 'run-started')
            origin = event.at - elapsed;
        if (event.type === 'run-started' || event.type === 'run-ended')
            isStopped = event.type === 'run-ended';
        // Jobs have their own clocks, and their events arrive job by job.
        const now = Math.max(0, event.at - origin);
        elapsed = Math.max(elapsed, now);
        switch (event.type) {
            case 'run-started':
            case 'run-ended':
            case 'round-closed':
                open.clear();
                break;
            case 'round-opened':
                jobs = event.jobs;
                break;
            case 'turn-started': {
                const span = { worker: event.worker, task: event.task, status: 'cancelled', start: now, end: now };
                spans.push(span);
                open.set(event.task, span);
                break;
            }
            case 'rechecked': {
                const { task, occasion, evidence } = event;
                const job = jobs.find((each) => each.join.includes(task) || (occasion === 'gate' && each.gate));
                if (occasion !== 'lane')
                    spans.push({ ...spanOfChecks(job, evidence.checks, now), task, occasion });
                break;
            }
            case 'gate-ran':
                spans.push({
                    ...spanOfChecks(jobs.find(({ gate }) => gate), event.checks, now),
                    occasion: 'gate',
                });
                break;
            default: {
                const span = 'task' in event && event.task !== undefined ? open.get(event.task) : undefined;
                if (span)
                    extend(span, event, now, open);
            }
        }
    }
    if (!hasEnded)
        for (const span of open.values())
            Object.assign(span, { status: 'running', end: elapsed });
    return { spans: spans.filter(({ occasion, start, end }) => !occasion || end > start), elapsed };
}
function extend(span, event, now, open) {
    const ending = TURN_ENDINGS[event.type];
    span.end = Math.max(span.end, now);
    if (!ending)
        return;
    // Waiting for children or for the next wave is normal progress, so it is not drawn as waiting for a person.
    const continuesLater = event.type === 'task-waiting' && (event.for === 'children' || event.for === 'wave');
    span.status = continuesLater ? 'pending' : ending;
    open.delete(span.task ?? '');
}
/** `rechecked` and `gate-ran` name no worker and no start, so these come from the job and the checks' durations. */
function spanOfChecks(job, checks, end) {
    const ms = checks.reduce((total, check) => total + check.ms, 0);
    const status = checks.every(journal_evidence/* succeeded */.gq) ? 'passed' : 'failed';
    return { worker: job?.name ?? 'checks', status, start: Math.max(0, end - ms), end };
}

;// CONCATENATED MODULE: ./build/src/report/html/stylesheet.js
/** A status is a class that sets `--tone`, which text, borders and shapes then take. */
const STYLESHEET = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --well: #f2f4f7; --line: #d5dae1; --wire: #8a94a1;
  --ink: #1b2129; --muted: #586270; --link: #0b5cc4;
  --green: #14722f; --red: #c01d2a; --amber: #855a00; --violet: #7443c4;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0e1217; --card: #171c23; --well: #10151b; --line: #2f3843; --wire: #66717f;
    --ink: #e3e8ee; --muted: #9aa5b3; --link: #6fb1ff;
    --green: #56cc72; --red: #ff8580; --amber: #e3b341; --violet: #bf9bff;
  }
}
.passed { --tone: var(--green); }
.failed { --tone: var(--red); }
.blocked { --tone: var(--violet); }
.running { --tone: var(--link); }
.waiting, .paused, .cancelled { --tone: var(--amber); }
.pending, .skipped { --tone: var(--muted); }
.passed, .failed, .blocked, .running, .waiting, .paused, .cancelled, .pending, .skipped {
  --wash: color-mix(in srgb, var(--tone) 12%, var(--card));
  color: var(--tone);
}

* { box-sizing: border-box; }
[hidden] { display: none !important; }
html { scroll-padding-top: 56px; }
body {
  max-width: 1200px; margin: 0 auto; padding: 20px 20px 60px; overflow-wrap: anywhere;
  background: var(--page); color: var(--ink); font: 14px/1.5 system-ui, sans-serif;
}
h1 { margin: 6px 0; font-size: 26px; }
h2 { margin: 28px 0 10px; font-size: 17px; }
h3 { margin: 0; font-size: 15px; }
p { margin: 6px 0; }
a { color: var(--link); text-underline-offset: 2px; }
code, pre { font: 12.5px/1.5 var(--mono); }
pre {
  max-height: 32em; margin: 6px 0; padding: 8px 12px; overflow: auto; white-space: pre-wrap;
  background: var(--well); border: 1px solid var(--line); border-radius: 6px;
}
summary { padding: 3px 0; cursor: pointer; }
summary::marker { color: var(--muted); }
svg { display: block; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
.muted, dt, th { color: var(--muted); font-weight: 400; }
p.muted, h3 .muted { font-size: 13px; }
.icon { display: inline-block; min-width: 1em; font-weight: 700; text-align: center; }
.card, .tiles > div { padding: 10px 14px; background: var(--card); border: 1px solid var(--line); border-radius: 8px; }

.verdict {
  display: inline-block; margin-right: 6px; padding: 0 14px; text-transform: capitalize;
  background: var(--wash); border: 1px solid; border-radius: 8px;
}
.tiles { display: flex; flex-wrap: wrap; gap: 10px; margin: 16px 0 10px; }
.tiles > div { flex: auto; }
.tiles dd { margin: 0; font-size: 17px; font-weight: 600; }
nav {
  position: sticky; top: 0; z-index: 1; display: flex; gap: 20px; padding: 10px 4px; overflow-x: auto;
  white-space: nowrap; background: var(--page); border-bottom: 1px solid var(--line);
}
nav a:not(:hover) { text-decoration: none; }
.failure { margin: 10px 0; border-left: 4px solid var(--red); }

.graph { max-height: 80vh; padding: 8px; overflow: auto; }
.graph svg { margin: auto; }
.graph path { fill: none; stroke: var(--wire); stroke-width: 1.2; }
.graph .child { stroke-dasharray: 4 3; }
.graph rect { fill: var(--wash); stroke: var(--tone); }
.graph .failed rect, .graph a:hover rect { stroke-width: 2; }
.graph text { fill: var(--ink); font: 12px var(--mono); }
.graph .symbol { fill: var(--tone); font: 700 13px system-ui, sans-serif; }
svg a { text-decoration: none; }

.lane { display: grid; grid-template-columns: min(200px, 30%) minmax(0, 1fr); gap: 10px; align-items: center; margin: 4px 0; }
.lane > span { overflow: hidden; font: 12px/24px var(--mono); text-overflow: ellipsis; white-space: nowrap; }
.lane a:focus-visible { outline-offset: -2px; }
.lane > svg { width: 100%; background: linear-gradient(to left, var(--line) 1px, var(--well) 1px) 0 0 / 25% 100%; }
.lane rect { fill: color-mix(in srgb, var(--tone) 28%, var(--card)); stroke: var(--tone); }
.lane text { fill: var(--ink); font-size: 12px; }
.lane .failed rect { fill: var(--tone); }
.lane .failed text { fill: var(--card); }
.axis { display: flex; justify-content: space-between; font-size: 12px; white-space: nowrap; }
.axis span { display: flex; justify-content: center; width: 0; }
.axis :first-child { justify-content: flex-start; }
.axis :last-child { justify-content: flex-end; }

.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr)); gap: 10px; align-items: start; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 0; text-align: left; }
td { border-top: 1px solid var(--line); }
:is(th, td) + * { padding-left: 12px; text-align: right; overflow-wrap: normal; }

/* The page would jump as the list shrinks. */
#tasks:has(form:focus-within) { min-height: 90vh; }
form, form div { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; }
form { margin-bottom: 10px; }
form label, button, [type='search'] {
  padding: 5px 10px; color: inherit; font: inherit; background: var(--card); border: 1px solid var(--line); border-radius: 6px;
}
form label, button { cursor: pointer; }
form label:has(:checked) { border-color: var(--link); }
[type='radio'] { margin: 0 2px 0 0; vertical-align: -1px; }
[type='search'] { flex: 1 1 200px; }

.rows { padding: 0; overflow: hidden; }
/* Laid out once, when all of it has been parsed. */
.rows:last-child { display: none; }
.task { margin-top: -1px; border-top: 1px solid var(--line); }
.task:nth-child(n + 100):not([open]) { content-visibility: auto; contain-intrinsic-size: auto 37px; }
.task > summary { display: flex; gap: 10px; align-items: baseline; padding: 8px 14px; outline-offset: -2px; border-radius: 7px; }
.task > summary::-webkit-details-marker { display: none; }
.task > summary::before { content: '›' / ''; color: var(--muted); }
.task[open] > summary::before { rotate: 90deg; }
.task > summary:hover { background: var(--well); }
.name { flex: 1; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.figure { flex: 0 0 7.5em; color: var(--muted); font-size: 13px; text-align: right; white-space: nowrap; }
.body { padding: 0 14px 12px 54px; scroll-margin-top: 40px; }
.facts { margin: 0 0 10px; font-size: 13px; }
.facts > div { display: grid; grid-template-columns: 7em 1fr; }
.facts dd { margin: 0; }
.attempt { margin: 8px 0; padding: 4px 12px; border: 1px solid var(--line); border-radius: 8px; }
.criteria { margin: 8px 0; padding: 2px 12px; border: 1px dashed var(--wire); border-radius: 6px; }
.criteria ul { margin: 0; padding: 0; list-style: none; }
.criteria li p { margin: 0 0 6px 1.4em; }

.diff { padding: 0; }
.diff span { display: block; padding: 0 12px; }
.diff .file { padding-block: 4px; color: var(--muted); background: var(--card); }
.diff .file::first-line { color: var(--ink); font-weight: 700; }
.diff .hunk { color: var(--link); }
.diff .added { background: color-mix(in srgb, var(--green) 18%, var(--well)); }
.diff .removed { background: color-mix(in srgb, var(--red) 18%, var(--well)); }

.plot { max-width: 620px; margin: 10px 0; }
.plot text { fill: var(--muted); font-size: 12px; }
.plot .failed { fill: var(--red); font-size: 15px; }
.plot .rule { stroke: var(--line); }
.plot .target { stroke: var(--link); stroke-dasharray: 5 4; }
.plot .climb { stroke: var(--green); stroke-width: 2; }
.plot .kept { fill: var(--green); }
.plot .undone { fill: var(--card); stroke: var(--muted); stroke-width: 1.5; }

@media (max-width: 640px) {
  body { padding-inline: 10px; }
  h1 { font-size: 20px; }
  nav { gap: 12px; font-size: 13px; }
  .body { padding-inline: 10px; }
  .figure:not(:nth-last-child(2)), .axis :nth-child(even) { display: none; }
  .figure { flex-basis: auto; }
}
`;

;// CONCATENATED MODULE: ./build/src/report/html/attempt.js







function attemptCard(attempt, { isLatest, isRunning, limits }) {
    const { number, start, end, model, judgement, mark, scored } = attempt;
    const usage = (0,report_usage/* summarizeUsage */.v3)(attempt.spending);
    const unfinished = isRunning ? 'running' : 'interrupted';
    const traits = [
        failureOf(attempt),
        end
            ? `${start.agent ? 'agent' : 'body'} ${(0,journal_evidence/* describeExit */.KE)(end.exit)} after ${(0,support_text/* formatDuration */.a3)(end.exit.ms)}`
            : unfinished,
        scored && `score ${scored.value ?? 'unknown'}, ${scored.kept ? 'kept' : 'rolled back'}`,
        start.agent && shorten(model ? `${start.agent} (${model})` : start.agent),
        usage && (0,report_usage/* formatUsage */.pK)(usage),
    ];
    const remark = (name, text) => text && html `<p><b>${name}:</b> ${(0,support_text/* clip */.$Q)(text, limits.characters)}</p>`;
    const outcome = end
        ? icon(wentWell(attempt) ? 'passed' : 'failed')
        : icon(isRunning ? 'running' : 'cancelled', unfinished);
    return html `<details class="attempt"${isLatest && html ` open`}>
    <summary>${outcome} <b>Attempt ${number}</b> <span class="muted">${separated(traits, ' · ')}</span></summary>${[
        remark('Fault', end?.fault),
        remark('Not counted', end?.excused && `cut short by ${end.excused === 'outage' ? 'an outage' : 'the budget'}`),
        remark('No score', scored?.problem),
        remark('Verdict', judgement && `${judgement.verdict}. ${judgement.reasoning}`),
        remark('Marked', mark && `${mark.status}. ${mark.reasoning ?? ''}`),
        foldedText('Prompt', start.prompt, limits),
        end && (foldedText('Output', end.exit.output, limits, !(0,journal_evidence/* succeeded */.gq)(end.exit)) || mutedNote('It printed nothing.')),
        evidenceList(attempt.evidence, limits),
        criteriaList(attempt.verification, limits),
        foldedDiff('Diff', end?.patch, limits),
    ]}</details>`;
}
/** The checks decide the outcome. The body's exit code counts only if no check ran. */
function wentWell(attempt) {
    const { end, evidence, scored } = attempt;
    if (!end || failureOf(attempt) || scored?.kept === false)
        return false;
    return evidence !== undefined || (0,journal_evidence/* succeeded */.gq)(end.exit);
}
function failureOf({ end, evidence, verification }) {
    if (end?.fault)
        return shorten(end.fault, 80);
    if (evidence && !(0,journal_evidence/* holds */.v9)(evidence))
        return shorten((0,journal_evidence/* describeFailures */.ng)(evidence), 80);
    return verification?.findings.some(({ verdict }) => verdict === 'fail') ? 'criteria not met' : undefined;
}

;// CONCATENATED MODULE: ./build/src/report/html/score-plot.js


const MOST_POINTS = 200;
const MOST_WAVE_LABELS = 10;
const HEIGHT = 204;
const PLOT = { top: 14, bottom: 160, leftPercent: 20, widthPercent: 76 };
/** Horizontal positions are percentages, so that the plot fits any width and its text stays one size. */
function scorePlot(all, aim) {
    const points = all.slice(-MOST_POINTS);
    const values = [...points, { value: aim?.target }].flatMap(({ value }) => value ?? []);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const x = (index) => `${(PLOT.leftPercent + (PLOT.widthPercent * index) / Math.max(1, points.length - 1)).toFixed(1)}%`;
    const y = (value) => Math.round(PLOT.bottom - (PLOT.bottom - PLOT.top) * (high > low ? (value - low) / (high - low) : 0.5));
    const levels = values.length > 0 ? [...new Set([low, (low + high) / 2, high])] : [];
    const rule = (kind, value) => html `<line class="${kind}" x1="17%" x2="100%" y1="${y(value)}" y2="${y(value)}"/>`;
    const grid = levels.map((value) => html `${rule('rule', value)}<text x="15%" y="${y(value) + 4}" text-anchor="end">${rounded(value)}</text>`);
    const gains = points.flatMap(({ value, kept }, index) => (kept && value !== undefined ? { index, value } : []));
    const climb = gains.map(({ index, value }, place) => {
        const next = gains[place + 1] ?? { index: points.length - 1, value };
        return html `<line class="climb" x1="${x(index)}" x2="${x(next.index)}" y1="${y(value)}" y2="${y(value)}"/>
      <line class="climb" x1="${x(next.index)}" x2="${x(next.index)}" y1="${y(value)}" y2="${y(next.value)}"/>`;
    });
    const labelEvery = Math.ceil(points.length / MOST_WAVE_LABELS);
    const marks = points.map((point, index) => {
        const { wave, value, kept } = point;
        const tip = html `<title>${describe(point)}</title>`;
        return [
            value === undefined
                ? html `<text class="failed" x="${x(index)}" y="${PLOT.bottom + 20}" text-anchor="middle">✗${tip}</text>`
                : html `<circle class="${kept ? 'kept' : 'undone'}" cx="${x(index)}" cy="${y(value)}" r="4.5">${tip}</circle>`,
            index % labelEvery === 0 && html `<text x="${x(index)}" y="${HEIGHT - 6}" text-anchor="middle">${wave}</text>`,
        ];
    });
    return html `<figure class="plot"><figcaption><b>Score by wave</b> <span class="muted">
    ${aim && `· ${aim.direction === 'max' ? 'higher' : 'lower'} is better`}
    ${aim?.target !== undefined && `· target ${aim.target}, dashed`}</span></figcaption>
    <svg width="100%" height="${HEIGHT}" role="img" aria-label="${points.map(describe).join('; ')}">
    ${grid}${aim?.target !== undefined && rule('target', aim.target)}${climb}${marks}</svg>
    <p class="muted"><span class="passed">●</span> kept · ○ rolled back · <span class="failed">✗</span> no score</p>
    ${leftOut(all.length - points.length, 'earlier wave')}</figure>`;
}
function describe({ wave, value, kept }) {
    return `wave ${wave}: ${value ?? 'no score'}, ${kept ? 'kept' : 'rolled back'}`;
}
function rounded(value) {
    const notation = Math.abs(value) >= 100_000 ? 'compact' : 'standard';
    return value.toLocaleString('en', { notation, maximumSignificantDigits: 5 });
}

;// CONCATENATED MODULE: ./build/src/report/html/task.js










const MOST_LINKS = 12;
const MOST_EAGER_TASKS = 200;
/** The anchor is inside the row, so that a browser opens the row for a link even with no script. */
function taskRow(view, task, box, limits) {
    const { id, title, status, note, attempts, ms, usage } = task;
    const about = separated([title !== id && shorten(title, 100), note && shorten(note, 140)], ' · ');
    const cost = usage && (usage.usd === null ? 'cost unknown' : (0,report_usage/* formatCost */.BD)(usage));
    const body = limits === NOTHING
        ? mutedNote('Details left out to keep this page small. See baton inspect.')
        : [taskFacts(view, task, limits), task_history(view, task, limits)];
    return html `<details class="task" data-status="${status}" data-box="${box}"><summary>${icon(status)}
    <span class="name"><b>${shorten(id)}</b> <span class="muted">${about}</span></span>
    <span class="figure">${attempts > 0 && counted(attempts, 'attempt')}</span>
    <span class="figure">${ms > 0 && (0,support_text/* formatDuration */.a3)(ms)}</span>
    <span class="figure">${cost}</span></summary><div id="${view.anchorOf(id)}" class="body">${deferIfLarge(view, body)}</div></details>`;
}
/**
 * Keeps a large page quick to load. With scripts on, a browser treats `noscript` as text, which the page's script
 * parses when the row opens. With scripts off, the browser shows it as usual.
 */
function deferIfLarge({ summary }, body) {
    return summary.tasks.length > MOST_EAGER_TASKS ? html `<noscript>${body}</noscript>` : body;
}
function taskFacts(view, { id, status, note, usage, leftBehind, unpublished }, limits) {
    const { graph } = view.run;
    const task = graph.get(id);
    const { worker, reopening } = view.run.stateOf(id);
    const most = Math.min(MOST_LINKS, limits.entries);
    const links = (tasks) => {
        const shown = tasks.slice(0, most).map((other) => view.taskLink(other.id));
        return tasks.length > 0 && [separated(shown, ', '), tasks.length > most && ` and ${tasks.length - most} more`];
    };
    const vars = Object.entries(task.vars).map(([name, value]) => `${name}=${value}`);
    return facts('facts', [
        ['State', (0,support_text/* clip */.$Q)(note ? `${status}: ${note}` : status, limits.characters)],
        ['File', shorten(task.location.file)],
        ['Ran on', worker && view.jobLink(worker)],
        ['Part of', task.parent && view.taskLink(task.parent)],
        ['Needs', links(graph.needsOf(task))],
        ['Needed by', links(graph.dependentsOf(task))],
        ['Children', links(graph.childrenOf(task))],
        ['Vars', (0,support_text/* clip */.$Q)(vars.join(', '), limits.characters)],
        ['Reopened', reopening && shorten(`${reopening.cause}: ${reopening.detail}`)],
        ['Usage', usage && (0,report_usage/* formatUsage */.pK)(usage)],
        ['Left behind', (0,support_text/* clip */.$Q)((0,support_text/* listSome */.XT)(leftBehind, most), limits.characters)],
        ['Ignored, and not published', (0,support_text/* clip */.$Q)((0,support_text/* listSome */.XT)(unpublished, most), limits.characters)],
    ]);
}
function task_history({ run }, { id, status, scores }, limits) {
    const { attempts, evidence, verification, plan, reviews, hooks, work } = run.stateOf(id);
    const { body, score } = run.graph.get(id);
    const last = attempts.at(-1);
    const latest = (entries, noun, render) => [
        leftOut(entries.length - limits.entries, `earlier ${noun}`),
        entries.slice(-limits.entries).map(render),
    ];
    const hasNewerEvidence = evidence && evidence !== last?.evidence && evidence.checks.length + evidence.outputs.length > 0;
    return [
        scores && scorePlot(scores, score),
        body.kind === 'shell' && foldedText('Script', body.script, limits),
        foldedText('Plan', plan?.plan, limits),
        latest(attempts, 'attempt', (attempt) => {
            const isLatest = attempt === last;
            return attemptCard(attempt, { isLatest, isRunning: isLatest && status === 'running', limits });
        }),
        hasNewerEvidence && [html `<p><b>Latest checks</b></p>`, evidenceList(evidence, limits)],
        verification !== last?.verification && criteriaList(verification, limits),
        flakeList((0,flakes/* flakesOf */.i)(run, id), limits),
        latest(hooks, 'hook', ({ hook, exit }) => commandResult('Hook', hook, exit, limits)),
        latest(reviews, 'review', ({ decision, feedback }) => html `<p><b>Review: ${decision}.</b> ${(0,support_text/* clip */.$Q)(feedback, limits.characters)}</p>`),
        latest(work, 'diff', ({ merged, patch }) => foldedDiff(merged ? 'Diff, merged' : 'Diff, not merged', patch, limits)),
    ];
}

;// CONCATENATED MODULE: ./build/src/report/html/task-list.js







/** Urgent tasks have their own size limit, so that thousands of passes cannot crowd out a failure's output. */
const task_list_MOST_BYTES = { urgent: 2_000_000, others: 6_000_000 };
function taskList(view, boxOf) {
    const { tasks } = view.summary;
    const render = (task, limits) => taskRow(view, task, boxOf.get(task.id)?.key, limits);
    const others = tasks.filter((task) => !needsAttention(task));
    const rows = new Map([
        ...fitWithin(task_list_MOST_BYTES.urgent, tasks.filter(needsAttention), render),
        ...fitWithin(task_list_MOST_BYTES.others, others, render),
    ]);
    return html `${filters(tasks)}<div class="card rows">${tasks.map((task) => rows.get(task))}</div>
    ${mutedNote(html `Long text is cut where it says so. <code>baton inspect</code> prints all that the journal holds of a task.`)}`;
}
/** The filters are hidden until the page's script has run, because they do nothing without it. */
function filters(tasks) {
    const byStatus = (0,collections/* groupBy */.$z)(tasks, ({ status }) => status);
    const choices = report_summary/* STATUS_ORDER */.QD.filter((status) => byStatus.has(status)).map((status) => html `<label><input type="radio" name="status" value="${status}">
      <span aria-hidden="true">${icon(status)}</span> ${status}
      <span class="muted">${byStatus.get(status)?.length.toLocaleString('en')}</span></label>`);
    return html `<form id="filters" role="search" autocomplete="off" hidden>
    <input type="search" name="words" aria-label="Filter tasks" placeholder="Filter tasks ( / )">
    <div role="radiogroup" aria-label="State"><label><input type="radio" name="status" value="" checked> all</label>${choices}</div>
    <output name="shown" class="muted"></output><button type="button" name="showAll" hidden>Show all</button></form>`;
}

;// CONCATENATED MODULE: ./build/src/report/html/timeline.js




const MOST_OPEN_ROWS = 24;
const timeline_MOST_ROWS = 500;
const MOST_BARS = 10_000;
/** Fractions of the timeline's width. */
const THINNEST_BAR = 0.004;
const ROOM_FOR_SYMBOL = 0.015;
const ROOM_FOR_NAME = 0.05;
const TICKS = [0, 0.25, 0.5, 0.75, 1];
const OUTCOMES = { cancelled: 'interrupted', pending: 'went on later' };
function timeline(view, spans, elapsed) {
    if (spans.length === 0)
        return mutedNote('No task has started.');
    const total = Math.max(1, elapsed);
    const rows = [...(0,collections/* groupBy */.$z)(spans, ({ worker }) => worker)].map(([worker, own]) => ({
        worker,
        bars: mergeThinBars(own, total),
        isUrgent: own.some(({ status }) => status === 'failed' || status === 'cancelled'),
    }));
    const kept = rows.toSorted((a, b) => Number(b.isUrgent) - Number(a.isUrgent)).slice(0, timeline_MOST_ROWS);
    const barsEach = Math.floor(MOST_BARS / kept.length);
    const draw = (chosen) => rows
        .filter((row) => chosen.includes(row))
        .map(({ worker, bars }) => html `<div class="lane"><span>${view.jobLink(worker)}</span>
          <svg height="24">${bars.slice(-barsEach).map((bar) => drawBar(view, bar, total))}</svg></div>`);
    const more = kept.slice(MOST_OPEN_ROWS);
    const ticks = TICKS.map((share) => html `<span>${share === 0 ? 0 : (0,support_text/* formatDuration */.a3)(Math.round(total * share))}</span>`);
    const legend = [...new Set(spans.map(({ status }) => status))].map((status) => html `<span class="${status}">${symbolOf(status)}</span> ${OUTCOMES[status] ?? status}`);
    return [
        html `<div class="card timeline"><div class="lane"><span></span><div class="axis muted">${ticks}</div></div>
      ${draw(kept.slice(0, MOST_OPEN_ROWS))}${more.length > 0 && disclosure(counted(more.length, 'more job'), draw(more))}</div>`,
        mutedNote([separated(legend, ' · '), ' · time between a stop and the next start is cut out']),
        leftOut(rows.length - kept.length, 'more job'),
        leftOut(kept.reduce((count, { bars }) => count + Math.max(0, bars.length - barsEach), 0), 'earlier bar'),
    ];
}
/** Consecutive spans with the same status become one bar, if each is too thin to see. */
function mergeThinBars(spans, total) {
    const bars = [];
    for (const span of spans.toSorted((a, b) => a.start - b.start)) {
        const last = bars.at(-1);
        const joins = last?.status === span.status &&
            span.status !== 'failed' &&
            (last.end - last.start) / last.turns < total * THINNEST_BAR &&
            span.end - last.end < total * THINNEST_BAR;
        if (joins)
            Object.assign(last, { end: Math.max(last.end, span.end), turns: last.turns + 1 });
        else
            bars.push({ ...span, turns: 1 });
    }
    // Failures are drawn last, so that no neighbour covers one.
    return bars.sort((a, b) => Number(a.status === 'failed') - Number(b.status === 'failed'));
}
/** Bars are not tab stops: there can be thousands, and the task list leads to the same places. */
function drawBar(view, { task, occasion, status, start, end, turns }, total) {
    const share = Math.max(THINNEST_BAR, (end - start) / total);
    const percent = (part) => `${(part * 100).toFixed(2)}%`;
    const subject = `${shorten(task ?? "the playbook's checks", 80)}${occasion ? ` (${occasion})` : ''}`;
    const name = turns > 1 ? counted(turns, 'turn') : subject;
    const label = share >= ROOM_FOR_SYMBOL && `${symbolOf(status)} ${share >= ROOM_FOR_NAME ? name : ''}`;
    const anchor = task === undefined ? 'gate' : view.anchorOf(task);
    return html `<a class="${status}" href="#${turns > 1 ? 'tasks' : anchor}" tabindex="-1">
    <title>${name}: ${OUTCOMES[status] ?? status}, ${(0,support_text/* formatDuration */.a3)(end - start)}</title>
    <svg x="${percent(Math.min(start / total, 1 - share))}" width="${percent(share)}"><rect width="100%" height="24" rx="3"/>
    ${label && html `<text x="4" y="16">${label}</text>`}</svg></a>`;
}

// EXTERNAL MODULE: ./build/src/report/failures.js
var failures = __webpack_require__(61473);
// EXTERNAL MODULE: ./build/src/report/lost-files.js
var lost_files = __webpack_require__(83214);
// EXTERNAL MODULE: ./build/src/report/warnings.js
var warnings = __webpack_require__(9915);
;// CONCATENATED MODULE: ./build/src/report/html/verdict.js











const MOST_FAILURES = 5;
const MOST_REMARKS = 20;
function verdict({ run, summary }, elapsed) {
    const { playbook, status, reason, tasks, usage, jobs, branch } = summary;
    const { request, source, spending } = run.state;
    const isUndercounted = spending.uncounted > 0 && spending.uncounted < spending.calls;
    const origin = [
        'Baton',
        run.playbook.key && shorten(run.playbook.key),
        request && `started ${new Date(request.at).toUTCString()}`,
        source && `from ${source.commit.slice(0, 7)}`,
        branch && `work on ${shorten(branch)}`,
    ];
    return html `<header>${mutedNote(separated(origin, ' · '))}
    <h1><span class="verdict ${status}"><span aria-hidden="true">${icon(status)}</span> ${status}</span> ${shorten(playbook)}${status === 'passed' && (0,idle_tasks/* idleCaveat */.hF)(tasks)}</h1>
    ${reason && html `<p>${(0,support_text/* clip */.$Q)(reason, BRIEF.characters)}</p>`}
    ${!run.isWhole && mutedNote('Only some of the tasks were selected.')}
    ${run.request.stub && mutedNote('Stubs ran in place of the real bodies.')}
    ${facts('tiles', [
        ['Tasks', (0,report_summary/* tally */.N4)(tasks)],
        ['Elapsed', (0,support_text/* formatDuration */.a3)(elapsed)],
        ['In bodies and checks', (0,support_text/* formatDuration */.a3)(summary.ms)],
        ['Jobs', jobs],
        ['Tokens', usage && `${isUndercounted ? 'at least ' : ''}${(0,report_usage/* formatTokens */._y)(usage)}`],
        ['Cost', usage ? (0,report_usage/* formatCost */.BD)(usage) : 'no agent calls'],
    ])}</header>`;
}
/** What failed, earliest first, then what waits for a person and what else the reader should know. */
function attentionCards(view) {
    const { run, summary } = view;
    const failed = summary.tasks
        .flatMap((task) => {
        const { failure } = run.stateOf(task.id);
        return failure && task.status !== 'skipped' ? { task, failure } : [];
    })
        .sort((a, b) => a.failure.at - b.failure.at);
    const cards = failed.slice(0, MOST_FAILURES).map(({ task, failure }, index) => {
        const detail = (0,failures/* failuresOf */.d)(run, { tasks: [task] }).find(({ title }) => title === task.id)?.detail;
        return html `<div class="card failure"><h3>${icon('failed')} ${view.taskLink(task.id)}
      ${index === 0 && failed.length > 1 && html `<span class="muted">failed first</span>`}</h3>
      <p>${(0,support_text/* clip */.$Q)(failure.message, BRIEF.characters)}</p>${detail && textBlock(detail, BRIEF)}</div>`;
    });
    const gate = (0,failures/* failuresOf */.d)(run, { tasks: [] }).map(({ title, detail }) => html `<div class="card failure"><h3>${icon('failed')} <a href="#gate">${title}</a></h3>${textBlock(detail, BRIEF)}</div>`);
    const remarks = [
        ...summary.tasks.flatMap(({ id, question }) => question === undefined
            ? []
            : html `${icon('waiting')} ${view.taskLink(id)} asks: ${(0,support_text/* clip */.$Q)(question, BRIEF.characters)}`),
        ...summary.tasks
            .filter(({ id }) => ['review', 'budget'].includes(run.stateOf(id).waitingFor ?? ''))
            .map(({ id, note }) => html `${icon('waiting')} ${view.taskLink(id)}: ${note}`),
        ...(0,warnings/* latestWarnings */.p)(summary.warnings).map((warning) => html `<b class="waiting">Warning:</b> ${(0,support_text/* clip */.$Q)(warning, BRIEF.characters)}`),
        ...run.state.losses.map(({ job, reason }) => html `Job ${view.jobLink(job)} was lost: ${shorten(reason, 500)}`),
        ...(0,lost_files/* describeLostFiles */.b)(summary.tasks).map((sentence) => (0,support_text/* clip */.$Q)(sentence, BRIEF.characters)),
    ];
    if (cards.length + gate.length + remarks.length === 0)
        return undefined;
    return [
        cards,
        failed.length > cards.length &&
            mutedNote(`${counted(failed.length - cards.length, 'later failure')} in the task list.`),
        gate,
        remarks.slice(0, MOST_REMARKS).map((remark) => html `<p class="card">${remark}</p>`),
        leftOut(remarks.length - MOST_REMARKS, 'more note'),
    ];
}

;// CONCATENATED MODULE: ./build/src/report/html/page.js















/** The whole report as one page, which loads nothing and can run no script but its own. */
function renderHtml(run, events) {
    const view = new View(run);
    const { playbook, status, tasks } = view.summary;
    const { spans, elapsed } = spansOf(events, status !== 'running');
    const boxOf = boxTasks(view);
    const candidates = [
        ['attention', 'Needs attention', attentionCards(view)],
        ['graph', 'Graph', tasks.length > 0 && graphFigure(view, boxOf)],
        ['timeline', 'Timeline', timeline(view, spans, elapsed)],
        ['cost', 'Cost', costTables(view, events)],
        ['gate', 'Playbook checks', gateResults(run, events)],
        ['tasks', 'Tasks', taskList(view, boxOf)],
    ];
    const sections = candidates.filter(([, , body]) => body);
    const policy = `default-src 'none'; style-src ${hashOf(STYLESHEET)}; script-src ${hashOf(SCRIPT)}; base-uri 'none'; form-action 'none'`;
    return html `<!doctype html>
    <html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${symbolOf(status)} ${shorten(playbook)} ${status}${status === 'passed' && (0,idle_tasks/* idleCaveat */.hF)(tasks)} · Baton</title>
    <style>${new Html(STYLESHEET)}</style></head>
    <body>${verdict(view, elapsed)}
    <nav aria-label="Sections">${sections.map(([id, title]) => html `<a href="#${id}">${title}</a>`)}</nav>
    <main>${sections.map(([id, title, body]) => section(id, title, body))}</main>
    <script>${new Html(SCRIPT)}</script></body></html>
  `.source;
}
function hashOf(text) {
    return `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(text).digest('base64')}'`;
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


/***/ })

};
