import { toJsonObject } from '../input/json.ts';
import { RETURN_HOOKS } from '../model/queued-hook.ts';
import { returnReference } from '../shipments/labels.ts';
import type { HookRules } from './hook-rules.ts';
import { lastingLabel } from './labels.ts';

/** A team's own hook may have one of these names. Such a hook belongs to no return, so its input is empty. */
const input: HookRules['input'] = ({ id, progress }, _, { return: number = 0 }) => {
  const { sending, label } = progress.returns?.[number - 1] ?? {};
  if (!sending) return {};
  return toJsonObject({
    return: number,
    reference: returnReference(id, number),
    ...sending,
    labels: label ? [label] : [],
  });
};

export const returnLabelRules: Record<string, HookRules> = {
  [RETURN_HOOKS.make]: {
    needsAddress: true,
    input,
    lasting: (result, input) => (input.return ? lastingLabel(RETURN_HOOKS.make, result, input) : undefined),
  },
  [RETURN_HOOKS.mail]: { needsAddress: true, input },
  [RETURN_HOOKS.void]: { input },
};
