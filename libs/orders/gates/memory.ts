import type { Errors } from '#validation';
import { copied } from '../input/json.ts';
import { bytesOf, limits } from '../input/shapes.ts';
import type { Memory, Progress, StoredMemory } from '../model/record.ts';

/** A shipment remembers its own commands and the whole order's. The order remembers the latest of any shipment's. */
export function memoryOf({ memory }: Progress, shipment?: number): Memory {
  if (!memory) return {};
  const own = memory.filter((one) => shipment === undefined || (one.shipment ?? shipment) === shipment);
  // A copy, so that a gate or a hook that changes it changes nothing that is written.
  return Object.fromEntries(
    own.map(({ name, data, actor, at, times }) => [name, { data: copied(data), actor, at, times }]),
  );
}

/** The order has room for what these moves would remember. */
export function checkMemory(
  { memory = [], shipments }: Progress,
  moves: { step: { remember?: string }; shipment?: number; data?: object }[],
  errors: Errors,
): void {
  const added = moves.filter(({ step, data }) => step.remember !== undefined && data);
  if (added.length === 0) return;
  const isReplaced = ({ name, shipment }: StoredMemory): boolean =>
    added.some((move) => move.step.remember === name && (shipments.length === 1 || move.shipment === shipment));
  const sizes = added.map(({ data }) => bytesOf(data));
  const all = memory.reduce((sum, one) => sum + (isReplaced(one) ? 0 : bytesOf(one.data)), 0);
  const room = Math.floor(Math.max(0, limits.memoryBytes - all) / added.length);
  const count = Math.min(limits.rememberedBytes, room);
  if (sizes.some((size) => size > count)) errors.add('data', 'too_large', { count });
}
