import { t as UserError } from "./errors-0LEbIyXW.js";
import { i as lastLine } from "./text-DZijibhz.js";
import { t as runAcpAgent } from "./client-tlmLgeP1.js";
import { r as withInstructions, t as Session } from "./session-CanvguNQ.js";
// src/agents/backends/acp.ts
const CANNOT_RUN = [126, 127];
/** Any agent that speaks the Agent Client Protocol on stdin and stdout. */
const ask = async (request) => {
	const { command, model, apiKey, baseUrl } = request.provider;
	if (!command) throw new UserError("The acp provider has no command. Set its \"command\" in project.yaml.");
	const session = new Session(request);
	const exit = await runAcpAgent(request, session, {
		file: "bash",
		args: ["-c", command],
		env: {
			BATON_MODEL: model,
			BATON_API_KEY: apiKey,
			BATON_BASE_URL: baseUrl
		}
	}, {
		prompt: withInstructions(request, []),
		model
	});
	if (CANNOT_RUN.includes(exit.code)) throw new UserError(`The ACP command cannot run: ${lastLine(exit.output)}. Install it, or correct its path.`);
	return session.reply(exit, "Check the key that the provider's command reads.");
};
export { ask };
