import type { Draft, GroupDraft } from './field.ts';

const isGroup = (draft: Draft): draft is GroupDraft => typeof draft === 'object' && !Array.isArray(draft);

/** What was typed over the first values `before`, over `after` instead. An input that was left alone takes its new value. */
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
