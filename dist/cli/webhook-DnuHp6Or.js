import { n as pRetry, t as AbortError } from "./p-retry-BYHRUTAM.js";
import "./markdown-syntax-D902by4g.js";
import "./mermaid-COCc6QRu.js";
import "./score-charts-CIg_S-32.js";
import { a as tally } from "./summary-CTeXqeTB.js";
import { i as oneLine } from "./style--npf5mDf.js";
import { a as messageOf } from "./errors-0LEbIyXW.js";
// src/report/markdown.ts
/** `passed`, `is running` and so on. */
function verdictOf({ status, isWhole, fix }) {
	if (status === "passed" && fix?.checks.length === 0) return "ended, with nothing to check it";
	if (status === "passed") return isWhole ? "passed" : "passed the selected tasks";
	return {
		failed: "failed",
		running: "is running",
		paused: "is paused",
		cancelled: "was cancelled"
	}[status];
}
// src/features/notify/webhook.ts
const TIMEOUT_MS = 1e4;
/**
* Tells a webhook that a run has ended or needs a person. On failure, returns a warning that omits the secret address.
*/
async function notify(address, { on, format }, notice) {
	if (!address || !on.some((status) => status === notice.report.status)) return void 0;
	if (!/^https?:\/\//.test(address) || !URL.canParse(address)) return "The notification address is not an http or https URL.";
	const isSlack = format === "slack" || format === "auto" && new URL(address).hostname === "hooks.slack.com";
	const body = JSON.stringify(isSlack ? slackMessage(notice) : plainMessage(notice));
	const post = async () => {
		const { ok, status } = await fetch(address, {
			method: "POST",
			headers: { "content-type": "application/json" },
			body,
			redirect: "manual",
			signal: AbortSignal.timeout(TIMEOUT_MS)
		});
		if (!ok) throw status >= 500 || status === 429 ? /* @__PURE__ */ new Error(`HTTP ${status}`) : new AbortError(`HTTP ${status}`);
	};
	return pRetry(post, {
		retries: 2,
		minTimeout: 500
	}).then(() => void 0, (error) => `The notification could not be sent: ${messageOf(error).replaceAll(address, "***")}.`);
}
function sentence({ report, place }) {
	return oneLine(`${place}: ${report.playbook} ${verdictOf(report)} (${tally(report.tasks)}). ${report.reason?.slice(0, 500) ?? ""}`);
}
function plainMessage(notice) {
	const { playbook, status, reason, usage, git } = notice.report;
	return {
		text: sentence(notice),
		playbook,
		status,
		reason,
		usage,
		branch: git?.branch,
		place: notice.place,
		url: notice.url
	};
}
/** Slack reads mentions and links only between angle brackets. */
function slackMessage(notice) {
	const text = sentence(notice).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
	return { text: notice.url ? `${text} <${notice.url}|Open>` : text };
}
export { notify };
