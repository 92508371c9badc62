import { randoms } from './campaign.js';

/**
 * A random week of a team around one playbook, and what must be true after each of its days.
 *
 * The team writes features. The agent of a feature's task writes the file `<name>.txt`, and puts the feature's version in it.
 */

export interface Feature {
  name: string;
  /** The task's id. A rename changes only this. */
  id: string;
  version: number;
}

export type MergeMethod = 'squash' | 'rebase' | 'merge';

/** The open pull request. Each commit has its task's id, or none if it is a person's or the run's own. */
export interface PullView {
  isGreen: boolean;
  files: Map<string, string>;
  reported: string[];
  commitTasks: string[];
}

/** A repository with Baton in it. Each action returns when all that it started has ended. */
export interface World {
  /** Pushes the playbook with exactly these features. */
  push(features: Feature[]): Promise<void>;
  /** Pushes a change that is no part of the playbook to the base branch. `null` removes the file. */
  moveBase(file: string, content: string | null): Promise<void>;
  commitOnBranch(file: string): Promise<void>;
  revise(id: string): Promise<void>;
  merge(method: MergeMethod): Promise<void>;
  close(deletesBranch: boolean): Promise<void>;
  pull(): Promise<PullView | undefined>;
  /** How often an agent has been called to work. */
  calls(): number;
}

export async function playWeek(world: World, seed: number, days: number, expect): Promise<string[]> {
  const dice = randoms(days * 3, seed);
  const pick = <Item>(items: Item[]): Item => items[Math.floor(dice.pop() * items.length)];
  const log: string[] = [];
  let features: Feature[] = [];
  let [made, calls] = [0, 0];
  /** The features with work that is not merged, the files that are on the base, and people's files on the branch. */
  const [unmerged, onBase, peoples] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let isOpen = false;

  const pay = (name: string): void => {
    calls += 1;
    unmerged.add(name);
  };
  const push = async (changed: Feature[]): Promise<void> => {
    features = changed;
    await world.push(features);
    isOpen ||= unmerged.size + peoples.size > 0;
  };
  const replace = (feature: Feature, fields: Partial<Feature>) =>
    push(features.map((each) => (each === feature ? { ...each, ...fields } : each)));

  const actions = {
    async add() {
      const name = `f${++made}`;
      pay(name);
      await push([...features, { name, id: name, version: 1 }]);
    },
    async edit(feature: Feature) {
      pay(feature.name);
      await replace(feature, { version: feature.version + 1 });
    },
    rename: (feature: Feature) => replace(feature, { id: `${feature.id}x` }),
    async withdraw(feature: Feature) {
      unmerged.delete(feature.name);
      await push(features.filter((each) => each !== feature));
    },
    moveBase: () => world.moveBase(`base${++made}.md`, 'moved'),
    async removeMerged(feature: Feature) {
      onBase.delete(feature.name);
      await world.moveBase(`${feature.name}.txt`, null);
    },
    async revise(feature: Feature) {
      pay(feature.name);
      await world.revise(feature.id);
    },
    async commitOnBranch() {
      peoples.add(`mine${++made}`);
      await world.commitOnBranch(`mine${made}.txt`);
    },
    async merge() {
      await world.merge(pick<MergeMethod>(['squash', 'rebase', 'merge']));
      for (const name of unmerged) onBase.add(name);
      for (const set of [unmerged, peoples]) set.clear();
      isOpen = false;
    },
    async close() {
      const deletesBranch = pick([true, false]);
      await world.close(deletesBranch);
      if (deletesBranch) peoples.clear();
      isOpen = false;
    },
  };

  for (let day = 0; day < days; day++) {
    const feature = pick(features);
    const hasWork = isOpen && unmerged.size > 0;
    const action = pick<keyof typeof actions>([
      'add',
      ...(feature ? (['add', 'edit', 'rename', 'moveBase'] as const) : []),
      ...(features.length > 1 ? (['withdraw'] as const) : []),
      ...(onBase.has(feature?.name) && !unmerged.has(feature.name) ? (['removeMerged', 'removeMerged'] as const) : []),
      ...(hasWork ? (['merge', 'merge', 'close', 'commitOnBranch'] as const) : []),
      ...(hasWork && unmerged.has(feature.name) ? (['revise'] as const) : []),
    ]);
    log.push(`${action} ${feature?.id ?? ''}`);
    await actions[action](feature);

    const story = `after: ${log.join(', ')}`;
    expect(world.calls(), `no unchanged task is paid for twice, ${story}`).toBe(calls);
    const pull = await world.pull();
    if (!isOpen) continue;
    const expected = [...unmerged, ...peoples].map((name) => `${name}.txt`).sort();
    expect([...(pull?.files.keys() ?? [])].sort(), `nothing merged or withdrawn comes back, ${story}`).toEqual(
      expected,
    );
    if (!pull || expected.length === 0) continue;
    expect(pull.isGreen, `the run passes, ${story}`).toBe(true);
    for (const { name, version } of features.filter((each) => unmerged.has(each.name)))
      expect(pull.files.get(`${name}.txt`), `green is for the current text, ${story}`).toContain(`version ${version} `);
    const unreported = pull.commitTasks.filter((id) => !pull.reported.some((shown) => shown.startsWith(id)));
    expect(unreported, `every commit is in the report, ${story}`).toEqual([]);
  }
  return log;
}
