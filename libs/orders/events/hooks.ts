import { rulesOf } from '../hooks/built-in.ts';
import type { Json } from '../input/json.ts';
import { defineEvent, type Entry } from '../model/event.ts';
import { merged } from '../model/merged.ts';
import { type HookData, RETURN_HOOKS } from '../model/queued-hook.ts';
import type { NextRecord } from '../model/record.ts';
import { netPaid } from '../money/balance.ts';
import { shipmentAt } from '../shipments/lookup.ts';
import { changeReturn } from './returns.ts';
import { changeShipment } from './shipments.ts';

/** Any event may queue hooks. */
export function foldQueuedHooks(record: NextRecord, { data: { hooks, hook_shipments } }: Entry): void {
  const { progress } = record;
  hooks?.forEach((hook, index) => {
    progress.hooks_queued++;
    const [rules, number] = [rulesOf(hook), hook_shipments?.[index] ?? 1];
    const changes = rules.queued?.();
    if (changes) changeShipment(progress, number, merged(changes, rules.fixed?.(record, shipmentAt(progress, number))));
  });
}

export const hookEvents = {
  'hook.succeeded': defineEvent<HookData, { result: Json }>({
    title: 'Hook succeeded',
    fold(record, { data: { hook, shipment = 1, return: back, result } }) {
      const { contents, progress } = record;
      if (!result) return;
      if (back && 'tracking_number' in result) changeReturn(record, back, { label: result });
      const changes = rulesOf(hook).succeeded?.(shipmentAt(progress, shipment), result);
      if (changes) changeShipment(progress, shipment, changes);
      if (!('entries' in result)) return;
      const cash = result.entries.find(({ account }) => account === 'cash');
      progress.booked = true;
      if (cash?.debit === contents.total && netPaid(record) !== contents.total) progress.booked_as_paid = true;
    },
  }),

  'hook.failed': defineEvent<HookData, { error: string | null }>({
    title: 'Hook gave up',
    fold({ progress }, { data: { hook_id } }) {
      if (!progress.dead_hooks?.includes(hook_id)) progress.dead_hooks = [...(progress.dead_hooks ?? []), hook_id];
    },
  }),

  'hook.skipped': defineEvent<HookData>({
    title: 'Hook skipped',
    fold(record, { data }) {
      const { hook, shipment = 1 } = data;
      const changes = rulesOf(hook).skipped?.(shipmentAt(record.progress, shipment), data, record);
      if (changes) changeShipment(record.progress, shipment, changes);
      if (data.return && hook === RETURN_HOOKS.make && data.attempts > 0)
        changeReturn(record, data.return, { attempted: true });
      clearDeadHook(record, data);
    },
  }),

  'hook.retried': defineEvent<HookData & { new_address?: true }>({
    title: 'Hook retried',
    fold(record, { data }) {
      const changes = rulesOf(data.hook).queued?.();
      if (changes) changeShipment(record.progress, data.shipment ?? 1, changes);
      clearDeadHook(record, data);
    },
  }),
};

function clearDeadHook({ progress }: NextRecord, { hook_id }: HookData): void {
  progress.dead_hooks = progress.dead_hooks?.filter((id) => id !== hook_id);
}
