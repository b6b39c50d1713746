import type { Errors } from '#validation';
import { copied } from '../input/json.ts';
import { bytesOf, limits } from '../input/shapes.ts';
import type { Memory, Progress, StoredMemory } from '../model/record.ts';

/**
 * The `remembered` of gates and hooks. A shipment sees its own commands and those sent to the whole order. Without
 * `shipment`, each name has the latest command, whichever shipment it went to.
 */
export function memoryOf({ memory }: Progress, shipment?: number): Memory {
  if (!memory) return {};
  const own = memory.filter((one) => shipment === undefined || (one.shipment ?? shipment) === shipment);
  // A copy, so that a gate or a hook that changes it changes nothing that is written.
  return Object.fromEntries(
    own.map(({ name, data, actor, at, times }) => [name, { data: copied(data), actor, at, times }]),
  );
}

/** Checks that the data which these moves would remember fits within the limits of the order's memory. */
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
