import { z } from 'zod';
import { limits, list, optional, present, reports, settingNameShape, tagShape, textShape } from '../input/shapes.ts';

export const OPS = [
  'is',
  'is_not',
  'in',
  'contains',
  'starts_with',
  'at_least',
  'at_most',
  'is_blank',
  'differs_from',
] as const;

export type Op = (typeof OPS)[number];

export const ruleLimits = { rules: 500, conditions: 20, actions: 20, values: 1000, workingDays: 365, bytes: 65_536 };

const plainValue = z.union([textShape, z.number(), z.boolean()]);

const conditionShape = z.strictObject({
  field: textShape.describe('A path in the order, such as `total` or `lines.sku`. GET /v1/rule-fields lists them.'),
  op: z.enum(OPS),
  value: optional(z.union([plainValue, list(plainValue, ruleLimits.values)])).describe(
    'A list for `in`, another field for `differs_from`, and nothing or `false` for `is_blank`. Money is in minor units.',
  ),
});

const name = present(z.string().trim().max(64));

const actionShape = z.discriminatedUnion('action', [
  z.strictObject({ action: z.literal('tag'), tag: tagShape }),
  z.strictObject({ action: z.literal('hold'), reason: present(z.string().max(limits.reason)) }),
  z.strictObject({ action: z.literal('comment'), text: present(z.string().max(limits.reason)) }),
  z.strictObject({ action: z.literal('priority') }),
  z.strictObject({ action: z.literal('ship_by'), working_days: z.int().min(0).max(ruleLimits.workingDays) }),
  z.strictObject({ action: z.literal('ship_with'), carrier: name.toLowerCase(), service: name.optional() }),
  z.strictObject({ action: z.literal('box'), box: name }),
  z.strictObject({ action: z.literal('warehouse'), warehouse: settingNameShape }),
]);

export const ruleFields = {
  when: list(conditionShape, ruleLimits.conditions).describe('All must hold. With none, the rule acts on every order.'),
  then: list(actionShape, ruleLimits.actions).refine((actions) => actions.length > 0, reports('blank')),
};

export type Condition = z.output<typeof conditionShape>;
export type Action = z.output<typeof actionShape>;

/** What a business wants done with the orders that meet some conditions. */
export interface Rule {
  name: string;
  enabled: boolean;
  when: Condition[];
  then: Action[];
}
