import type { Errors } from '#validation';
import { changedTags, effectOnTags, type TagChange } from '../contents/tags.ts';
import { limits } from '../input/shapes.ts';
import type { Origin } from '../model/event.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import type { Draft, EventOptions } from './draft.ts';
import { hooksOn } from './hook-plans.ts';

// Comments, tags and holds, which both people and rules write. `rule` is set when a rule is the writer.

type Options = EventOptions & { rule?: string };

export function checkComment({ contents, progress }: OrderRecord, text: string, errors: Errors): void {
  const { comments = [] } = contents;
  const length = comments.reduce((sum, one) => sum + one.length, text.length);
  if (progress.erased) errors.add('base', 'erased');
  if (comments.length >= limits.comments || length > limits.commentsLength)
    errors.add('base', 'too_many_comments', { count: limits.comments, length: limits.commentsLength });
}

export function writeComment(draft: Draft, text: string, { rule, ...options }: Options): void {
  draft.append({ type: 'order.commented', data: { rule }, personal: { text }, ...options });
}

export function checkTags({ contents: { tags = [] } }: OrderRecord, change: TagChange, errors: Errors): void {
  if (changedTags(tags, change).length > limits.tags) errors.add('tags', 'too_many', { count: limits.tags });
}

export function writeTags(draft: Draft, change: TagChange, { rule, ...options }: Options): void {
  draft.append({
    type: 'order.tagged',
    data: { ...effectOnTags(draft.record.contents.tags, change), rule },
    ...options,
  });
}

export function checkHold({ progress }: OrderRecord, errors: Errors): void {
  if (progress.holds?.length === limits.holds) errors.add('base', 'too_many_holds', { count: limits.holds });
}

export function writeHold(
  draft: Draft,
  { reason, until }: { reason: string; until?: string },
  { rule, ...options }: Options,
): void {
  const hold = (draft.record.progress.holds?.length ?? 0) + 1;
  draft.append({ type: 'hold.added', data: { hold, until, rule }, personal: { reason }, ...options });
}

/** Releases a hold whose time has come, or whose cause in the shop has gone. No gate is asked. */
export function releaseUnasked(draft: Draft, setup: Setup, hold: number, origin?: Origin): void {
  const name = 'release_hold';
  draft.accept({ name, input: { hold }, isInputLasting: true, ungated: true });
  draft.append({ type: 'hold.released', data: { hold, ...origin }, queue: hooksOn(name, setup) });
}
