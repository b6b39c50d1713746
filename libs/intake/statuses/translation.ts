import { keyword, quote } from '#shops';
import type { Workflow } from '#state-machine';
import type { ReadOptions } from '../read-options.ts';
import { UnreadableFile } from '../unreadable-file.ts';
import { stageIn } from './stage.ts';

/** Gives the state that the option `status` names for a file's own word. */
export type Translate = (status: string | undefined) => string | undefined;

/** Case, spaces and punctuation do not count, unless a status has nothing else, as `✓`. */
const keyOf = (status: string): string => keyword(status) || status.trim();

export function translation({ status = {} }: ReadOptions): Translate {
  const states = new Map(Object.entries(status).map(([word, state]) => [keyOf(word), state.trim()]));
  return (word) => (word === undefined || states.size === 0 ? undefined : states.get(keyOf(word)));
}

export function checkTranslation({ status = {} }: ReadOptions, workflows: readonly Workflow[]): void {
  for (const [word, state] of Object.entries(status)) {
    if (workflows.some((workflow) => stageIn(workflow, state))) continue;
    const states = [...new Set(workflows.flatMap(({ states }) => states))].join(', ');
    throw new UnreadableFile(
      `The option status gives ${quote(word)} the state ${quote(state)}. Use one of: ${states}.`,
      'status',
    );
  }
}

export function translationAdvice(status: string): string {
  return `To say what the status means, set the option status to ${status.slice(0, 200)}=STATE`;
}
