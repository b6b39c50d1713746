import type { Entry } from './event.ts';
import { isTransition } from './evolve.ts';
import type { OrderRecord } from './record.ts';

/** An order's change of state, as the overview counts it. */
export interface Move {
  order_id: string;
  workflow: string;
  /** Absent when the order is placed. */
  from?: string;
  to: string;
  /** The time spent in `from`, by `occurred_at`. Absent for imported history, and when an upgrade renames the state. */
  stay_ms?: number;
}

export function moveBetween(before: OrderRecord | undefined, after: OrderRecord, entry: Entry): Move | undefined {
  const { workflow, state } = after.progress;
  if (before?.progress.state === state) return undefined;
  const move: Move = { order_id: after.id, workflow: workflow.name, from: before?.progress.state, to: state };
  if (before && isTransition(entry) && !('imported' in entry.data)) {
    const { created_at, entered_at = created_at } = before.progress;
    move.stay_ms = Math.max(0, Date.parse(entry.occurred_at) - Date.parse(entered_at));
  }
  return move;
}
