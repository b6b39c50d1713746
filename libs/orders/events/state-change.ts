import type { Entry } from '../model/event.ts';
import type { OrderRecord } from '../model/record.ts';
import { isTransition } from './list.ts';

/** An order's change of state, as the overview counts it. */
export interface StateChange {
  order_id: string;
  workflow: string;
  /** Absent when the order is placed. */
  from?: string;
  to: string;
  /**
   * The time spent in `from`, by `occurred_at`. Absent for imported history, for an upgrade that renames the state, and
   * when the times are implausible: a stay of over a year, or a date more than a day in the future.
   */
  stay_ms?: number;
}

const DAY_MS = 86_400_000;
/** A longer stay is a wrong date or a forgotten order, and either would swamp the mean. */
export const LONGEST_STAY_MS = 366 * DAY_MS;

export function stateChange(
  before: OrderRecord | undefined,
  after: OrderRecord,
  entry: Entry,
): StateChange | undefined {
  const { workflow, state } = after.progress;
  if (before?.progress.state === state) return undefined;
  const change: StateChange = { order_id: after.id, workflow: workflow.name, from: before?.progress.state, to: state };
  if (before && isTransition(entry) && !entry.data.imported) {
    const { created_at, entered_at = created_at } = before.progress;
    const [entered, left] = [Date.parse(entered_at), Date.parse(entry.occurred_at)];
    const isOdd = left - entered > LONGEST_STAY_MS || Math.max(entered, left) > Date.parse(entry.recorded_at) + DAY_MS;
    if (!isOdd) change.stay_ms = Math.max(0, left - entered);
  }
  return change;
}
