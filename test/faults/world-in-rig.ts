import { taskOfCommit } from '../../src/report/commit-message.js';
import { WORKFLOW } from '../support/actions.js';
import { drivenBy } from '../support/drivers.js';
import { DIR, playbook, prompt } from '../support/playbooks.js';
import { exampleFiles, spec, specAgent } from '../support/specs.js';
import type { Feature, World } from './team-week.js';

const BUILD = `set -- $(sed -n 's/.*Build \\(f[0-9]*\\) at \\([0-9]*\\).*/\\1 \\2/p' "$prompt" | head -1)
echo "version $2 call $(wc -l < "$OUTSIDE/tally")" > "$1.txt"`;

const checkOf = ({ name, version }: Feature) => `grep -q "version ${version} " ${name}.txt`;
const textOf = ({ name, version }: Feature) => `Build ${name} at ${version}.`;
const FORMS = {
  playbook: {
    branch: 'baton/default',
    files: playbook({}),
    fileOf: ({ id }: Feature) => `${DIR}/tasks/${id}/TASK.md`,
    contentOf: (feature: Feature) => prompt(textOf(feature), { check: checkOf(feature) }),
  },
  specs: {
    branch: 'baton/docs-specs',
    files: {},
    fileOf: ({ id }: Feature) => `docs/specs/${id}.md`,
    contentOf: (feature: Feature) =>
      spec(`**Status:** Ready\n\n${textOf(feature)}`, [`\`${checkOf(feature)}\` passes`]),
  },
};

/** The Action, and with that driver the app, on the stand-in for GitHub. */
export async function worldInRig(driver: string, form: keyof typeof FORMS): Promise<World> {
  const { branch, files, fileOf, contentOf } = FORMS[form];
  const workflow = exampleFiles('specs')[WORKFLOW].replace('[docs/**]', `[docs/**, ${DIR}/**]`);
  const repo = await drivenBy(driver, { [WORKFLOW]: workflow }, { agent: specAgent(BUILD) });
  const { github, owner } = repo;
  const git = async (...args: string[]) => (await github.repository.git(...args)).trim();
  const openPull = () => github.pulls.find(({ state }) => state === 'open');
  const settled = async (_action: unknown) => void (await repo.settle());
  let pushed: Feature[] = [];

  return {
    async push(features) {
      const changes = { ...files };
      for (const old of pushed) if (!features.some(({ id }) => id === old.id)) changes[fileOf(old)] = null;
      for (const feature of features.filter((each) => !pushed.includes(each))) {
        const old = pushed.find(({ name, version }) => name === feature.name && version === feature.version);
        // A rename moves the file as it is on the base, where a merge may have marked it complete.
        changes[fileOf(feature)] = old ? `${await git('show', `main:${fileOf(old)}`)}\n` : contentOf(feature);
      }
      pushed = features;
      await settled(owner.push(changes));
    },
    moveBase: (file, content) => settled(owner.push({ [file]: content })),
    commitOnBranch: (file) => settled(owner.push({ [file]: 'mine' }, { branch })),
    revise: (id) => settled(owner.comment(openPull(), `/baton revise ${id} Again.`)),
    merge: (method) => settled(owner.merge(openPull(), method)),
    close: (deletesBranch) => settled(deletesBranch ? owner.deleteBranch(branch) : owner.close(openPull())),
    calls: () => repo.project.tally.filter((call) => call.startsWith('work ')).length,
    async pull() {
      const pull = openPull();
      if (!pull) return undefined;
      const names = (await git('diff', '--name-only', `main...${branch}`, '--', '*.txt')).split('\n').filter(Boolean);
      const messages = (await git('log', '-z', '--format=%B', `main..${branch}`)).split('\0');
      const tip = github.repository.resolve(branch);
      const verdict =
        driver === 'app'
          ? repo.checks.findLast(({ head_sha }) => head_sha === tip)?.conclusion
          : repo.status(branch)?.state;
      const shown = `${pull.body}\n${github.comments.filter(({ issue }) => issue === pull.number).map(({ body }) => body)}`;
      return {
        isGreen: !pull.draft && verdict === 'success',
        files: new Map(
          await Promise.all(names.map(async (name) => [name, await git('show', `${branch}:${name}`)] as const)),
        ),
        reported: shown.match(/\bf\d+x*\b/g) ?? [],
        commitTasks: messages.flatMap((message) => taskOfCommit(message) ?? []),
      };
    },
  };
}
