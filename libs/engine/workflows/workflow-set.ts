import { Problem, type Progress } from '#orders';
import { type Workflow, WorkflowError } from '#state-machine';
import { unavailable } from '../commands/outage.ts';
import type { HookSet } from '../hooks/definition.ts';

const workflowKey = ({ name, version }: { name: string; version: number }): string => `${name}@${version}`;

/** The workflow versions that this process knows. */
export class WorkflowSet {
  /** `order@1`, … */
  readonly keys: string[];
  private readonly byKey = new Map<string, Workflow>();
  private readonly newest = new Map<string, Workflow>();

  constructor(
    readonly all: readonly Workflow[],
    hooks: HookSet,
  ) {
    for (const workflow of all) {
      const { name, version } = workflow;
      const mistakes = [...missingHooks(workflow, hooks)];
      if (this.byKey.has(workflowKey(workflow)))
        mistakes.push(`version ${version} is listed twice: give one a new \`version\`.`);
      if (mistakes.length > 0) throw new WorkflowError(name, mistakes);
      this.byKey.set(workflowKey(workflow), workflow);
      if (version > (this.newest.get(name)?.version ?? 0)) this.newest.set(name, workflow);
    }
    this.keys = [...this.byKey.keys()];
  }

  /** The version that new orders get. Without a name: of `order`, or else of the first workflow. */
  current(name = this.newest.has('order') ? 'order' : this.all[0]?.name): Workflow {
    const workflow = this.newest.get(name ?? '');
    if (!workflow) throw Problem.on('workflow', 'not_one_of', { list: [...this.newest.keys()].join(', ') });
    return workflow;
  }

  /** The newest version, which stands in for one that was dropped. */
  newestOf(name: string): Workflow | undefined {
    return this.newest.get(name);
  }

  find(workflow: Progress['workflow']): Workflow | undefined {
    return this.byKey.get(workflowKey(workflow));
  }

  /**
   * An order's workflow version. Undefined for a finished order whose version was dropped. For an open order with an
   * unknown version it throws `unavailable`, since another process must have that version.
   */
  of({ workflow, finished }: Progress): Workflow | undefined {
    const known = this.find(workflow);
    if (known || finished) return known;
    throw unavailable(`This process does not know version ${workflow.version} of "${workflow.name}" yet. Try again.`);
  }
}

/** The names of the hooks on a workflow's transitions and commands. */
export function hooksOf({ transitions, commands, ownCommands }: Workflow): string[] {
  return [
    ...new Set(
      [...transitions, ...Object.values(commands), ...ownCommands.values()].flatMap((one) => one?.hooks ?? []),
    ),
  ];
}

function* missingHooks(workflow: Workflow, hooks: HookSet): Generator<string> {
  for (const hook of hooksOf(workflow)) {
    if (!hooks.has(hook)) yield `the hook "${hook}" has no function: add one to \`hooks\` in the configuration.`;
  }
}
