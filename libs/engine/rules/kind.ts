import { type Business, bytesOf, checkAction, checkConditions, type Rule, ruleFields, ruleLimits } from '#orders';
import { z } from 'zod';
import { resourceFields, type ResourceKind, type ResourceType } from '../resources/kind.ts';

const ruleShape = z.strictObject({ ...resourceFields, ...ruleFields });

export type NewRule = z.input<typeof ruleShape>;

export const ruleType: ResourceType<Rule> = { noun: 'rule', most: ruleLimits.rules, shape: ruleShape };

export function ruleKind(business: () => Business): ResourceKind<Rule> {
  return {
    ...ruleType,
    check(rule, errors, { before, sent }) {
      const { enabled } = rule;
      // Every process keeps every rule in memory.
      if (bytesOf(rule) > ruleLimits.bytes) errors.add('when', 'too_large', { count: ruleLimits.bytes });
      // Only what is sent is judged, so a rule whose warehouse has gone can still be turned off or moved.
      const { when, then = enabled && !before?.enabled ? before?.then : undefined } = sent as Record<string, unknown>;
      checkConditions(validItems(ruleFields.when, when), business(), errors);
      for (const [index, action] of validItems(ruleFields.then, then).entries())
        if (action) checkAction(action, `then[${index}].`, business(), errors);
    },
  };
}

/** Each item by itself, so that a mistake in one does not hide those in the others. */
function validItems<Item>(shape: z.ZodType<Item[]>, items: unknown): (Item | undefined)[] {
  return Array.isArray(items)
    ? items.slice(0, ruleLimits.conditions).map((item) => shape.safeParse([item]).data?.[0])
    : [];
}
