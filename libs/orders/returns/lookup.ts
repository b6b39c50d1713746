import type { Errors } from '#validation';
import { checkUnits, unitsWithout } from '../contents/units.ts';
import { Problem } from '../input/problem.ts';
import { limits } from '../input/shapes.ts';
import type { OrderReturn, Units } from '../model/order.ts';
import type { OrderRecord, StoredReturn } from '../model/record.ts';
import { unitsWhere } from '../shipments/lookup.ts';

/** Finds a return. Throws a `Problem` unless it exists and is in the state `requested`. */
export function requestedReturn({ progress }: OrderRecord, number: number, action: string): StoredReturn {
  const found = progress.returns?.[number - 1];
  if (!found) throw Problem.notFound('return');
  if (found.state === 'requested') return found;
  throw Problem.forbiddenBy(found, `Return ${number} is ${found.state}, and only a requested one can be ${action}.`);
}

/**
 * Checks that no more units come back than were shipped, counting parcels that were given up for lost. When a return is
 * received, `own` is that return, whose announced units must not count against it.
 */
export function checkReturnable(record: OrderRecord, units: Units[], errors: Errors, own?: OrderReturn): void {
  const others = record.progress.returns?.filter((one) => one !== own) ?? [];
  const taken = others.flatMap(({ state, lines }) => (state === 'cancelled' ? [] : lines));
  const shipped = unitsWhere(record, ({ shipped_at }) => shipped_at);
  const bound = { attribute: 'lines', lines: record.contents.lines, available: unitsWithout(shipped, taken) };
  // A count may find none of something that was announced.
  checkUnits(units, { ...bound, excess: 'not_returnable', least: own ? 0 : 1 }, errors);
  if (units.every(({ quantity }) => own && quantity === 0)) errors.add('lines', 'blank');
  if (others.reduce((sum, { lines }) => sum + lines.length, units.length) > limits.listedLines) {
    errors.add('base', 'too_many_listed_lines', { count: limits.listedLines });
  }
}
