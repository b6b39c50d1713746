import { orderWorkflow } from '#orders';
import { toMermaid, type Workflow } from '#state-machine';
import { Command } from 'commander';
import { SetupError } from '../setup-error.ts';
import { loadConfig } from './config-file.ts';
import { readSettings } from './settings.ts';

export const diagram = new Command('diagram')
  .description('Print a workflow as a Mermaid state diagram. It needs no database')
  .argument('[workflow]', 'a name, or a name and a version such as order@2; by default, the one that new orders get')
  .addHelpText('after', '\nExample:\n  waybill diagram order > order.mmd')
  .action(async (wanted: string | undefined) => {
    const { workflows = [orderWorkflow] } = await loadConfig(readSettings().WAYBILL_CONFIG);
    process.stdout.write(toMermaid(choose(workflows, wanted)));
  });

function choose(workflows: readonly Workflow[], wanted?: string): Workflow {
  const key = ({ name, version }: Workflow): string => `${name}@${version}`;
  const name = wanted ?? (workflows.find((one) => one.name === 'order') ?? workflows[0])?.name;
  const [newest] = workflows
    .filter((one) => one.name === name || key(one) === name)
    .sort((a, b) => b.version - a.version);
  if (!newest) throw new SetupError(`There is no workflow "${name}". Choose from ${workflows.map(key).join(', ')}.`);
  return newest;
}
