import { z } from 'zod';
import { copied, type Json, type JsonObject } from '../input/json.ts';
import { type MadeLabel, UnusableResult } from '../model/queued-hook.ts';
import { collectedByNewLabel } from '../money/cash-on-delivery.ts';
import { labelReference, liveLabel } from '../shipments/labels.ts';
import type { HookRules } from './hook-rules.ts';

const including = (list: string[] = [], item: string): string[] => (list.includes(item) ? list : [...list, item]);

const labelShape = z.object({
  tracking_number: z.string().min(1).max(64),
  tracking_numbers: z.array(z.string()).optional(),
  carrier: z.string().optional(),
  // A team's own hook may have other things under these names.
  service: z.string().max(255).optional().catch(undefined),
  delivered_by: z.string().max(64).optional().catch(undefined),
  tracking_links: z
    .array(z.url({ protocol: /^https?$/ }).max(2000))
    .optional()
    .catch(undefined),
  wrong_sender: z.literal(true).optional().catch(undefined),
  collect: z.unknown().optional(),
  document: z
    .object({ format: z.literal('zpl') })
    .optional()
    .catch(undefined),
});

/**
 * The part of a label that stays in the log after erasure. `hook` names the hook that made it, for the error message.
 */
export function lastingLabel(hook: string, result: Json, input: JsonObject): MadeLabel {
  const { data } = labelShape.safeParse(result);
  if (!data) throw new UnusableResult(`${hook} must return { tracking_number }, of 1 to 64 characters.`);
  const { tracking_number, tracking_numbers = [tracking_number], carrier = 'other', collect, document, ...more } = data;
  const label = {
    reference: input.reference as string,
    carrier,
    tracking_number,
    tracking_numbers,
    ...more,
    ...document,
  };
  return input.collect && collect !== input.collect ? { ...label, uncollected: true } : label;
}

export const shippingLabelRules: HookRules = {
  isPerShipment: true,
  needsWarehouse: true,
  needsAddress: true,
  needsShipping: true,
  isWanted: ({ record, shipment, unfinished }) =>
    !shipment.own_tracking && !liveLabel(record.id, shipment) && unfinished.length === 0,
  input: ({ id }, shipment) => ({
    reference: labelReference(id, shipment),
    ...(shipment.collect && { collect: shipment.collect }),
  }),

  lasting: (result, input) => lastingLabel('shipping_label', result, input),

  queued: () => ({ labelled: true, label_skipped: undefined }),
  fixed: (record, shipment) => ({ collect: collectedByNewLabel(record, shipment) || undefined }),

  succeeded({ labels = [], unvoided, collect }, result) {
    if (!('tracking_number' in result)) return {};
    const { uncollected, ...label } = result;
    return {
      collect: uncollected ? undefined : collect,
      labels: [...labels.filter(({ reference }) => reference !== label.reference), label],
      unvoided: including(unvoided, label.reference),
    };
  },

  // An attempt may have made a label whose reply was lost. When the hook was superseded, its void is queued already.
  skipped(shipment, { attempts, superseded }, { id }) {
    if (superseded) return {};
    const unvoided = attempts > 0 ? including(shipment.unvoided, labelReference(id, shipment)) : shipment.unvoided;
    return { label_skipped: true, unvoided };
  },
};

export const voidLabelRules: HookRules = {
  isPerShipment: true,
  runsWhileHeld: true,
  needsShipping: true,
  input: (_, { labels = [] }) => ({ labels: labels.map((label) => copied({ ...label })) }),
  lasting: (_, { references }) => ({ references: references as string[] }),

  succeeded({ labels, unvoided }, result) {
    const references = 'references' in result ? result.references : [];
    return {
      labels: labels?.map((label) => (references.includes(label.reference) ? { ...label, voided: true } : label)),
      unvoided: unvoided?.filter((reference) => !references.includes(reference)),
    };
  },
};
