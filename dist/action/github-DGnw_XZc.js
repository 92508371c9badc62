export { t as context, n as getOctokit } from "./github-HtYyG_mX.js";
