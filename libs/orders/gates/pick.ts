import { type Errors, Validator } from '#validation';
import { ships } from '../contents/lines.ts';
import type { GateRecord } from './gate-record.ts';

type Picking = Pick<GateRecord, 'picked' | 'lines'>;

/** What was picked, if it is given, equals the lines. A line may be picked in several parts. */
export class PickValidator extends Validator<Picking> {
  validate(order: Picking, errors: Errors): void {
    if (!order.picked) return;
    const { picked, lines } = order;
    const counted = new Map<number, number>();
    for (const [index, { line, quantity }] of picked.entries()) {
      if (line < lines.length) counted.set(line, (counted.get(line) ?? 0) + quantity);
      else errors.add(`picked[${index}].line`, 'less_than', { count: lines.length });
    }
    for (const [line, one] of lines.entries()) {
      const { name } = one;
      const quantity = ships(one) ? one.quantity : 0;
      const found = counted.get(line) ?? 0;
      if (found !== quantity) errors.add('picked', 'mispicked', { line, name, ordered: quantity, picked: found });
    }
  }
}
