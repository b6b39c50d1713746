import type { Draft } from '../draft.ts';
import { carryOut } from '../hook-rules.ts';
import { Problem } from '../problem.ts';

/** They exist to use the address. Any other hook, such as `book_income` or a team's refund, still has its work to do. */
const ADDRESSED_HOOKS = ['pick_list', 'shipping_label', 'ups_pickup', 'send_tracking_code'];

/** Records that a finished order's personal data goes. A second time it records nothing. Throws a `Problem`. */
export function erase(draft: Draft): void {
  const { state, finished, erased } = draft.record.progress;
  if (erased) return;
  if (!finished) {
    const detail = `The order is ${state}, so it is still on its way and needs its personal data. Finish or cancel it, then erase it.`;
    throw new Problem('invalid_transition', detail, { members: { state } });
  }
  draft.append({ type: 'order.erased' });
  carryOut(draft, {
    queue: [],
    revive: [],
    watch: [],
    drop: draft.hooks.filter(({ hook }) => ADDRESSED_HOOKS.includes(hook)),
  });
}
