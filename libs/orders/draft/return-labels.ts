import { RETURN_HOOKS, type WantedHook } from '../model/queued-hook.ts';
import { returnReference } from '../shipments/labels.ts';
import type { Draft } from './draft.ts';
import { type HookPlan, NO_PLAN } from './hook-plans.ts';

/** A hook for a return's label. It counts as a command's hook, so no state or hold pauses it. */
export const forReturn = (hook: string, number: number, references?: string[]): WantedHook => ({
  hook,
  input: { command: hook, return: number, references },
});

/** A return that has arrived needs no label that is still to be made or mailed. */
export function planReturnReceipt({ hooks }: Draft, number: number): HookPlan {
  return { ...NO_PLAN, drop: hooks.filter(({ input }) => input?.return === number) };
}

/** Voids a cancelled return's label. That includes a label which an attempt may have bought, or is buying now. */
export function planReturnCancel(draft: Draft, number: number): HookPlan {
  const plan = planReturnReceipt(draft, number);
  const isAttempted = plan.drop.some(({ hook, attempts }) => hook === RETURN_HOOKS.make && attempts > 0);
  const { label, attempted } = draft.record.progress.returns?.[number - 1] ?? {};
  if (!label && !attempted && !isAttempted) return plan;
  return { ...plan, queue: [forReturn(RETURN_HOOKS.void, number, [returnReference(draft.id, number)])] };
}
