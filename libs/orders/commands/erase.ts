import type { Draft } from '../draft/draft.ts';
import { carryOut, NO_PLAN } from '../draft/hook-plans.ts';
import { rulesOf } from '../hooks/built-in.ts';
import { Problem } from '../input/problem.ts';

/** Records the erasure of a finished order's personal data, unless it is erased already. Throws a `Problem`. */
export function erase(draft: Draft): void {
  const { progress } = draft.record;
  if (progress.erased) return;
  if (!progress.finished) {
    const detail = `The order is ${progress.state}, so it is still on its way and needs its personal data. Finish or cancel it, then erase it.`;
    throw Problem.forbiddenBy(progress, detail);
  }
  draft.accept({ name: 'erase', ungated: true });
  draft.append({ type: 'order.erased', data: {} });
  carryOut(draft, { ...NO_PLAN, drop: draft.hooks.filter(({ hook }) => rulesOf(hook).needsAddress) });
}
