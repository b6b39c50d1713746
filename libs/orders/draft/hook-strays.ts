import { type StrayLabels, VOID_STRAY_LABEL } from '../model/queued-hook.ts';
import type { Draft } from './draft.ts';

/** Queues the void of a stray label. It counts as a command's hook, so no state pauses it and no cancel skips it. */
export function requestVoid(draft: Draft, data: StrayLabels): void {
  const input = { command: VOID_STRAY_LABEL, references: [data.reference] };
  draft.append({ type: 'label.void_requested', data, queue: [{ hook: VOID_STRAY_LABEL, input }] });
}
