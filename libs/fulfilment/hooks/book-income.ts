import { type HookDefinition, inline } from '#engine';
import { incomeEntries } from '#orders';

export function bookIncome(): HookDefinition {
  return { run: inline(({ order }) => ({ entries: incomeEntries(order) })) };
}
