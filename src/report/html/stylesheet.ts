/** A status is a class that sets `--tone`, which text, borders and shapes then take. */
export const STYLESHEET = `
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
