import type { Errors } from '#validation';
import { ships } from '../contents/lines.ts';
import { effectOnTags } from '../contents/tags.ts';
import { unitsWithout } from '../contents/units.ts';
import { checkComment, checkHold, checkTags, writeComment, writeHold, writeTags } from '../draft/desk.ts';
import type { Draft } from '../draft/draft.ts';
import { hooksOn } from '../draft/hook-plans.ts';
import { isSameRouting, regroup } from '../draft/warehouses.ts';
import { orderErrors, summarize } from '../input/problem.ts';
import type { Business } from '../model/business.ts';
import type { Contents } from '../model/contents.ts';
import type { WantedHook } from '../model/queued-hook.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Action, Rule } from '../model/rule.ts';
import type { Setup } from '../model/setup.ts';
import { isOpen, isStillHere, unitsIn } from '../shipments/lookup.ts';
import { misplacedGoods, warehouseOf } from '../shipments/warehouses.ts';
import { checkAction } from './check.ts';
import { isDecided, type Match, matchesOf, routesOf, shipBy, warehousesAfter } from './matches.ts';

/**
 * Does what the business's rules want of an order that was just placed, or whose goods or address have changed. No gate
 * is asked, and nothing is refused: an action that cannot be done is recorded, and the order needs attention.
 */
export function applyRules(draft: Draft, setup: Setup): void {
  const { business } = setup;
  if (business?.rules.size && draft.record.progress.shipments.some(isStillHere))
    new RuleRun(draft, setup, business).run();
}

/** Rules run again when one of these changes, or the goods do. */
const RERUN_FIELDS = ['shipping_address', 'billing_address', 'shipping_method'] as const;

/**
 * Runs the rules again and regroups the goods, if a command's changes call for that. Takes the record from before the
 * command.
 */
export function rerunRules(draft: Draft, setup: Setup, { contents: before }: OrderRecord): void {
  const { contents } = draft.record;
  const { lines } = contents;
  const hasNewGoods = lines !== before.lines && JSON.stringify(lines) !== JSON.stringify(before.lines);
  if (hasNewGoods || RERUN_FIELDS.some((field) => (contents[field] ?? null) !== (before[field] ?? null)))
    applyRules(draft, setup);
  if (hasNewGoods) regroup(draft, setup);
}

type Named<Name> = Extract<Action, { action: Name }>;

class RuleRun {
  private readonly before: OrderRecord;
  private readonly matches: Match[];

  constructor(
    private readonly draft: Draft,
    private readonly setup: Setup,
    private readonly business: Business,
  ) {
    this.before = draft.record;
    this.matches = matchesOf(this.before, business);
  }

  run(): void {
    const { contents, progress } = this.before;
    if (this.matches.length === 0 && !contents.routes && !progress.presets) return;
    for (const { rule } of this.matches) {
      for (const action of rule.then) if (!isDecided(this.before, rule, action)) this.act(rule.name, action);
    }
    this.setShipBy();
    if (!progress.shipments.some(isOpen)) return;
    this.route();
    this.chooseCarrier();
    this.chooseBox();
  }

  /**
   * Does an action that adds to the order, and checks a `warehouse` action. Actions that set one value are written
   * later, by `run`, since only the last rule's value counts.
   */
  private act(rule: string, action: Action): void {
    const { draft, setup } = this;
    const { record } = draft;
    const options = (command: string): { rule: string; queue: WantedHook[] } => ({
      rule,
      queue: hooksOn(command, setup),
    });
    if (action.action === 'tag') {
      const change = { add: [action.tag] };
      const isNew = effectOnTags(record.contents.tags, change).add.length > 0;
      if (isNew && this.passes(rule, action, (errors) => checkTags(record, change, errors)))
        this.write(rule, 'tag', change, () => writeTags(draft, change, options('tag')));
    } else if (action.action === 'hold') {
      const hold = { reason: action.reason };
      // An order that is imported may have had this hold in the installation that it comes from.
      const isNew = !this.before.progress.holds?.some(({ reason }) => reason === hold.reason);
      if (isNew && this.passes(rule, action, (errors) => checkHold(record, errors)))
        this.write(rule, 'hold', hold, () => writeHold(draft, hold, options('hold')));
    } else if (action.action === 'comment') {
      const { text } = action;
      if (this.passes(rule, action, (errors) => checkComment(record, text, errors)))
        this.write(rule, 'comment', { text }, () => writeComment(draft, text, options('comment')));
    } else if (action.action === 'priority') {
      if (!record.contents.priority) this.amend(rule, { priority: true });
    } else if (action.action === 'warehouse' && record.progress.shipments.some(isOpen)) {
      this.passes(rule, action, (errors) => checkAction(action, '', this.business, errors));
    }
  }

  private setShipBy(): void {
    const last = this.lastOf('ship_by');
    if (!last || isDecided(this.before, last.rule, last.action)) return;
    const warehouse = warehousesAfter(
      this.before,
      this.matches,
      this.business,
    )(this.before.contents.lines.findIndex(ships));
    const ship_by = shipBy(this.before, warehouse, this.business, last.action.working_days);
    if (ship_by !== this.before.contents.ship_by) this.amend(last.rule.name, { ship_by });
  }

  private amend(rule: string, changes: Pick<Contents, 'priority' | 'ship_by'>): void {
    const data = { fields: Object.keys(changes), ...changes, rule };
    const queue = hooksOn('amend', this.setup);
    this.write(rule, 'amend', changes, () =>
      this.draft.append({ type: 'order.amended', data, personal: { changes: {} }, queue }),
    );
  }

  /**
   * Records the warehouses that rules give to lines. A rule that no longer matches loses its routes. The routes of a
   * rule that is turned off or deleted stay.
   */
  private route(): void {
    const { draft, setup } = this;
    const wanted = routesOf(this.matches, this.business);
    const taken = new Set(wanted.map(({ line }) => line));
    const earlier = this.before.contents.routes ?? [];
    const kept = earlier.filter(({ rule, line }) => rule && !this.isOn(rule) && !taken.has(line));
    const all = [...kept, ...wanted];
    const changes = [...new Set([...earlier, ...wanted].flatMap(({ rule }) => rule ?? []))]
      .map((rule) => ({
        rule,
        routes: all.flatMap(({ rule: its, line, warehouse }) => (its === rule ? { line, warehouse } : [])),
      }))
      .filter(({ rule, routes }) => !isSameRouting(this.before, routes, rule));
    for (const data of changes)
      this.write(data.rule, 'route', undefined, () => draft.append({ type: 'order.routed', data }));

    const { rule } = changes.at(-1) ?? {};
    let isParted = true;
    if (rule) draft.actAs(`rule:${rule}`, () => (isParted = regroup(draft, setup)));
    if (rule && !isParted) this.passes(rule, { action: 'warehouse' }, (errors) => errors.add('base', 'cannot_part'));
  }

  private chooseCarrier(): void {
    const last = this.lastOf('ship_with');
    const isDone =
      last && this.passes(last.rule.name, last.action, (errors) => checkAction(last.action, '', this.business, errors));
    const ship_with = isDone ? { carrier: last.action.carrier, service: last.action.service } : null;
    const current = this.before.progress.presets?.ship_with;
    if (JSON.stringify(ship_with) !== JSON.stringify(current?.value ?? null))
      this.choose(isDone ? last.rule : undefined, current, { ship_with });
  }

  /** Each warehouse that packs some of the matching lines must have the box. A supplier packs as it likes. */
  private chooseBox(): void {
    const last = this.lastOf('box');
    const { record } = this.draft;
    const misplaced = misplacedGoods(record);
    const matching = new Set(last?.lines);
    const packing = record.progress.shipments.filter(isOpen).flatMap((one) => {
      const others = [...(misplaced.get(one.number) ?? [])];
      const own = unitsWithout(
        unitsIn(record, one),
        others.flatMap(([, units]) => units),
      );
      return [[warehouseOf(one), own] as const, ...others].flatMap(([name, units]) =>
        units.some(({ line }) => matching.has(line)) ? name : [],
      );
    });
    const warehouses = [...new Set(packing)].filter((name) => !this.business.warehouses.get(name)?.external);
    const isDone =
      last &&
      warehouses.length > 0 &&
      warehouses.every((name) =>
        this.passes(last.rule.name, last.action, (errors) =>
          checkAction(last.action, '', this.business, errors, [name]),
        ),
      );
    const current = this.before.progress.presets?.box;
    const data = isDone ? { box: last.action.box, box_lines: last.lines } : { box: null };
    if (data.box !== (current?.value ?? null) || String(data.box_lines) !== String(current?.lines))
      this.choose(isDone ? last.rule : undefined, current, data);
  }

  /**
   * Records the choice of the rule `by`. Without `by`, takes back the current choice, unless its rule is off or
   * deleted.
   */
  private choose(by: Rule | undefined, current: { rule: string } | undefined, choice: object): void {
    const rule = by?.name ?? (current && this.isOn(current.rule) ? current.rule : undefined);
    if (rule)
      this.write(rule, 'choose', undefined, () =>
        this.draft.append({ type: 'shipping.chosen', data: { rule, ...choice } }),
      );
  }

  private lastOf<Name extends Action['action']>(name: Name): (Match & { action: Named<Name> }) | undefined {
    const all = this.matches.flatMap((match) => match.rule.then.map((action) => ({ ...match, action })));
    return all.findLast((one): one is Match & { action: Named<Name> } => one.action.action === name);
  }

  private isOn(rule: string): boolean {
    return this.business.rules.get(rule)?.enabled ?? false;
  }

  /** Whether an action passes `check`. If it fails, records why, unless the rule had failed on this order before. */
  private passes(rule: string, { action }: Pick<Action, 'action'>, check: (errors: Errors) => unknown): boolean {
    const errors = orderErrors();
    check(errors);
    if (!errors.isEmpty() && !this.before.progress.failed_rules?.includes(rule)) {
      const data = { rule, action, reason: summarize(errors) };
      this.write(rule, 'rule', undefined, () => this.draft.append({ type: 'rule.failed', data }));
    }
    return errors.isEmpty();
  }

  private write(rule: string, name: string, input: object | undefined, append: () => unknown): void {
    this.draft.actAs(`rule:${rule}`, () => {
      this.draft.accept({ name, input, ungated: true });
      append();
    });
  }
}
