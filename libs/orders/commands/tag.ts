import { z } from 'zod';
import { caseless, effectOnTags, type TagChange } from '../contents/tags.ts';
import { checkTags, writeTags } from '../draft/desk.ts';
import { commandFields, limits, list, optional, tagShape } from '../input/shapes.ts';
import { builtInCommand } from './command.ts';

const tags = optional(list(tagShape, limits.tags));

export const tag = builtInCommand({
  name: 'tag',
  method: 'tag',
  route: { name: 'tagOrder', path: '/tags' },
  summary: 'Add and remove tags',
  description: 'Letter case does not count. A request that changes no tag writes nothing.',
  shape: z.strictObject({ add: tags, remove: tags, ...commandFields }),

  isRepeat({ contents }, data) {
    const { add, remove } = effectOnTags(contents.tags, data);
    return add.length + remove.length === 0 && !objectionTo(data);
  },

  check(record, data, errors) {
    const objection = objectionTo(data);
    if (objection) errors.add('base', objection);
    checkTags(record, data, errors);
  },

  write: (draft, data, _, queue) => writeTags(draft, data, { occurred_at: data.occurred_at, queue }),
});

function objectionTo({ add = [], remove = [] }: TagChange): string | undefined {
  if (add.length + remove.length === 0) return 'no_tags';
  const removed = new Set(remove.map(caseless));
  return add.some((one) => removed.has(caseless(one))) ? 'added_and_removed' : undefined;
}
