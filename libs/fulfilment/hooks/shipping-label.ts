import { type HookContext, type HookDefinition, inline } from '#engine';
import { buyLabel } from '../carriers/buy-label.ts';
import type { Assignment, Carriers } from '../carriers/carriers.ts';
import type { LookAgain } from '../carriers/strays.ts';

type Assign = (context: Pick<HookContext, 'order' | 'input'>) => Assignment;

/** The hook that buys a label. `assign` chooses the carrier and what it ships: by default, the hook's own shipment. */
export function shippingLabel(
  carriers: Carriers,
  lookAgain: LookAgain,
  assign: Assign = ({ order }) => carriers.assign(order),
): HookDefinition {
  return {
    timeoutMs: 120_000,
    run: inline(({ order, attempt, input, signal }) => {
      const purchase = { orderId: order.id, reference: input.reference as string, attempt, signal };
      return buyLabel(carriers, lookAgain, () => assign({ order, input }), purchase);
    }, carriers.onlyBuiltIn),
  };
}
