import { inRounds, onGitHub } from './actions.js';
import type { Project } from './project.js';

interface Options {
  env?: Record<string, string>;
  agent?: string;
  rounds?: number;
}

const agentFlag = (agent) => (agent ? ['--agent-command', agent] : []);

/** The three ways to run a playbook. Each gives the summary, all that was printed, and the resulting files. */
export const ways = {
  async 'in place'(project: Project, { env, agent }: Options = {}) {
    Object.assign(project.env, env);
    const summary = await project.run(...agentFlag(agent));
    return {
      ...summary,
      ok: summary.code === 0,
      log: summary.stderr,
      file: async (file) => project.read(file).trimEnd(),
    };
  },

  async isolated(project: Project, { env, agent }: Options = {}) {
    Object.assign(project.commit().env, env);
    const summary = await project.run('--isolated', ...agentFlag(agent));
    return {
      ...summary,
      ok: summary.code === 0,
      log: summary.stderr,
      file: async (file) => project.git('show', `baton/default:${file}`),
    };
  },

  async 'as the Action'(project: Project, { env, agent = '', rounds = 8 }: Options = {}) {
    const hosted = await onGitHub(project, inRounds(rounds, { work: { 'agent-command': agent } }));
    const run = await hosted.run({ env });
    return {
      ...hosted.summary(run),
      ok: run.conclusion === 'success',
      log: run.jobs.map((job) => job.log).join('\n'),
      file: hosted.published,
    };
  },
};

export const everyWay = Object.entries(ways);
export const localWays = everyWay.slice(0, 2);
