import { caseless, changedTags, type TagChange } from '../contents/tags.ts';
import { defineEvent } from '../model/event.ts';
import { merged } from '../model/merged.ts';
import type { CarrierChoice } from '../model/order.ts';
import type { Progress } from '../model/record.ts';
import { isOpen } from '../shipments/lookup.ts';

/** Bounds the size of the record. It is far more than an order's tags and the rules together. */
const MOST_DECIDED = 2000;

/** Adds keys to `progress.decided`, which keeps rules from overriding a person or repeating an action. */
export function markDecided(progress: Progress, keys: string[]): void {
  if (keys.length > 0) progress.decided = [...new Set([...(progress.decided ?? []), ...keys])].slice(-MOST_DECIDED);
}

export const deskEvents = {
  'order.commented': defineEvent<{ rule?: string }, { text: string }>({
    title: 'Comment',
    fold(record, { data: { rule }, personal }) {
      const { contents, progress } = record;
      if (personal) record.contents = { ...contents, comments: [...(contents.comments ?? []), personal.text] };
      if (rule) markDecided(progress, [`comment:${rule}`]);
    },
  }),

  'order.tagged': defineEvent<TagChange & { rule?: string }>({
    title: 'Tags changed',
    fold(record, { data }) {
      const { contents, progress } = record;
      record.contents = { ...contents, tags: changedTags(contents.tags ?? [], data) };
      markDecided(progress, data.remove?.map((tag) => `tag:${caseless(tag)}`) ?? []);
    },
  }),

  'hold.added': defineEvent<{ hold: number; until?: string; rule?: string }, { reason: string }>({
    title: 'Held',
    fold({ progress }, { data: { hold: number, until = null, rule }, personal }) {
      progress.holds = [
        ...(progress.holds ?? []),
        { number, reason: personal?.reason ?? null, until, released_at: null },
      ];
      if (rule) markDecided(progress, [`hold:${rule}`]);
    },
  }),

  'hold.released': defineEvent<{ hold: number }>({
    title: 'Hold released',
    fold({ progress }, { data, occurred_at: released_at }) {
      progress.holds = progress.holds?.map((one) => (one.number === data.hold ? { ...one, released_at } : one));
    },
  }),

  /** `null` takes back what the rule had chosen. */
  'shipping.chosen': defineEvent<{
    rule: string;
    ship_with?: CarrierChoice | null;
    box?: string | null;
    box_lines?: number[];
  }>({
    title: 'Carrier or box chosen',
    fold({ progress }, { data: { rule, ship_with, box, box_lines: lines = [] } }) {
      if (box !== undefined)
        progress.presets = { ...progress.presets, box: box ? { value: box, rule, lines } : undefined };
      if (ship_with === undefined) return;
      progress.presets = { ...progress.presets, ship_with: ship_with ? { value: ship_with, rule } : undefined };
      progress.shipments = progress.shipments.map((one) =>
        isOpen(one) ? merged(one, { ship_with: ship_with ?? undefined }) : one,
      );
    },
  }),

  'rule.failed': defineEvent<{ rule: string; action: string; reason: string }>({
    title: 'Rule could not act',
    fold({ progress }, { data }) {
      progress.failed_rules = [...new Set([...(progress.failed_rules ?? []), data.rule])];
    },
  }),
};
