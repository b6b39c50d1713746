import type { Draft, GroupDraft } from './field.ts';

const isGroup = (draft: Draft): draft is GroupDraft => typeof draft === 'object' && !Array.isArray(draft);

/**
 * Moves a draft from the values that it was typed over (`before`) to newer ones (`after`). Inputs that were changed
 * keep what was typed, and the others take their new value.
 */
export function rebase(typed: GroupDraft, before: GroupDraft, after: GroupDraft): GroupDraft {
  const names = Object.keys({ ...typed, ...after });
  return Object.fromEntries(
    names.map((name) => {
      const [mine, was = {}, is = {}] = [typed[name], before[name], after[name]];
      if (isGroup(mine) && isGroup(was) && isGroup(is)) return [name, rebase(mine, was, is)];
      return [name, JSON.stringify(mine) === JSON.stringify(before[name]) ? after[name] : mine];
    }),
  );
}
