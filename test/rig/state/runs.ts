import type { Host } from '../host.js';
import { found } from '../server/http.js';
import { Sightings } from '../sightings.js';
import type { AttemptOptions } from '../types.js';
import { WorkflowRun } from '../workflow/run.js';
import type { Trigger } from '../workflow/trigger.js';

/** A run that a pull request of `GITHUB_TOKEN` asked for, and that waits for a person. */
export interface UnapprovedRun {
  path: string;
  approve(): WorkflowRun;
}

export class Runs {
  readonly started = new Sightings<WorkflowRun>();
  readonly unapproved: UnapprovedRun[] = [];
  readonly #workflowIds = new Map<string, number>();

  constructor(private readonly host: Host) {}

  /** Oldest first. */
  get all(): WorkflowRun[] {
    return this.started.items;
  }

  get(id: number): WorkflowRun {
    return found(this.all.find((run) => run.id === id));
  }

  workflowId(path: string): number {
    if (!this.#workflowIds.has(path)) this.#workflowIds.set(path, this.host.nextId());
    return this.#workflowIds.get(path) as number;
  }

  /** A test that passes options awaits the run itself. The errors of any other run count as problems. */
  start(trigger: Trigger, options?: AttemptOptions): WorkflowRun {
    const number = this.all.filter(({ path }) => path === trigger.workflow.path).length + 1;
    const run = new WorkflowRun(this.host, this.host.site.nextId('run'), number, trigger);
    this.started.add(run);
    run.begin(options);
    return run;
  }

  holdForApproval(trigger: Trigger): void {
    const waiting = {
      path: trigger.workflow.path,
      approve: () => {
        this.unapproved.splice(this.unapproved.indexOf(waiting), 1);
        return this.start(trigger);
      },
    };
    this.unapproved.push(waiting);
  }

  get active(): WorkflowRun[] {
    return this.all.filter(({ status }) => status !== 'completed');
  }
}
