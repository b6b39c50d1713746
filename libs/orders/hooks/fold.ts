import type { Entry } from '../event.ts';
import { merged } from '../merged.ts';
import type { Folds, OrderRecord } from '../record.ts';
import { changeShipment } from '../shipments/fold.ts';
import { shipmentAt } from '../shipments/lookup.ts';
import { rulesOf } from './built-in.ts';
import type { HookData } from './queued-hook.ts';

/** Any event may queue hooks. */
export function foldQueuedHooks(record: OrderRecord, { data }: Entry): void {
  const { progress } = record;
  const { hooks, hook_shipments } = data as { hooks?: string[]; hook_shipments?: (number | null)[] };
  hooks?.forEach((hook, index) => {
    progress.hooks_queued++;
    const [rules, number] = [rulesOf(hook), hook_shipments?.[index] ?? 1];
    const changes = rules.queued?.();
    if (changes) changeShipment(progress, number, merged(changes, rules.fixed?.(record, shipmentAt(progress, number))));
  });
}

export const hookFolds: Folds = {
  'hook.succeeded'({ progress }, { data }) {
    const { hook, shipment = 1, result } = data as HookData;
    const changes = result && rulesOf(hook).succeeded?.(shipmentAt(progress, shipment), result);
    if (changes) changeShipment(progress, shipment, changes);
  },

  'hook.failed'({ progress }, { data }) {
    const { hook_id } = data as HookData;
    if (!progress.dead_hooks?.includes(hook_id)) progress.dead_hooks = [...(progress.dead_hooks ?? []), hook_id];
  },

  'hook.skipped'(record, { data }) {
    const { hook, shipment = 1 } = data as HookData;
    const changes = rulesOf(hook).skipped?.(shipmentAt(record.progress, shipment), data as HookData, record);
    if (changes) changeShipment(record.progress, shipment, changes);
    forgetDeath(record, data as HookData);
  },

  'hook.retried'(record, { data }) {
    const { hook, shipment = 1 } = data as HookData;
    const changes = rulesOf(hook).queued?.();
    if (changes) changeShipment(record.progress, shipment, changes);
    forgetDeath(record, data as HookData);
  },
};

function forgetDeath({ progress }: OrderRecord, { hook_id }: HookData): void {
  progress.dead_hooks = progress.dead_hooks?.filter((id) => id !== hook_id);
}
