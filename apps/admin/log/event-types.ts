import type { Workflow } from '#client';
import { EVENT_TITLES } from './event-titles.generated.ts';

/** Every type of event that these workflows can write. */
export function eventTypes(workflows: Workflow[]): string[] {
  const states = workflows.flatMap(({ transitions }) => transitions.filter(({ back }) => !back).map(({ to }) => to));
  const ofOrders = ['placed', ...states, 'resumed'].map((name) => `order.${name}`);
  const ofShipments = [...states, 'cancelled', 'resumed'].map((name) => `shipment.${name}`);
  const ofOwnCommands = workflows.flatMap(({ own_commands = [] }) => own_commands.map(({ name }) => `command.${name}`));
  return [...new Set([...ofOrders, ...ofOwnCommands, ...Object.keys(EVENT_TITLES), ...ofShipments])];
}
