import assert from 'node:assert/strict';
import {
  commandShape,
  DEFAULT_PARCEL_GRAMS,
  GateFailure,
  isObject,
  type JsonObject,
  type NewOrder,
  type Order,
  parse,
  place,
  Problem,
  type Projection,
  runCommand,
  type Sender,
  senderOf,
  type ShippingSettings,
  transition,
  type TransitionCommand,
} from '#orders';
import type { Workflow } from '#state-machine';
import { commandNamed, type NamedCommand, type NamedOwnCommand } from './named-command.ts';
import { afterHistory, checkedOrder, type GivenEvent } from './history.ts';
import { project, type ProjectOptions, type SentQuery } from './projection.ts';

export interface ScenarioOptions extends Partial<ShippingSettings> {
  /** The time of every event, from which deadlines count. */
  now?: string;
  /** Your own hooks that have `perShipment`. */
  shipmentHooks?: string[];
}

/** A type, or a type with the part of the data that matters. */
export type ExpectedEvent = string | { type: string; data?: object };

/** Any command. To test placing, give no events and send `{ command: 'place', ...order }`. */
export type WhenCommand = TransitionCommand | NamedCommand | NamedOwnCommand | ({ command: 'place' } & NewOrder);

/** What a command did: its events and the order after them, or the problem that refused it. */
export interface Outcome {
  events: { type: string; data: JsonObject }[];
  order: Order;
  problem?: Problem;
}

/** An order's past. */
export interface Given {
  when(command: WhenCommand, caller?: Partial<Sender>): Scenario;
  /** Runs a projection's `reset`, and its `apply` over these events. It returns the queries that `apply` sent. */
  project(projection: Projection, options?: ProjectOptions): Promise<SentQuery[]>;
}

/** A command that has been sent to a given order. Each method resolves if its assertion holds, and rejects if not. */
export class Scenario {
  /** @internal */
  constructor(readonly outcome: () => Promise<Outcome>) {}

  /** The command was accepted and made exactly these events. */
  async thenEvents(...expected: ExpectedEvent[]): Promise<void> {
    const { events, problem } = await this.outcome();
    if (problem) assert.fail(`Expected events, but the command was refused: ${problem.message}`);
    const wanted = expected.map((event) => (typeof event === 'string' ? { type: event } : event));
    assert.deepEqual(
      events.map((event, index) => partOf(event, wanted[index])),
      wanted,
    );
  }

  /** The gate refused it with exactly these messages, by attribute. */
  async thenErrors(expected: Record<string, string[]>): Promise<void> {
    const problem = await this.refusal();
    assert.deepEqual({ ...(problem.errors?.messages() ?? assert.fail(problem.message)) }, expected);
  }

  /** The order's state forbids the command. */
  async thenInvalidTransition(): Promise<void> {
    assert.equal((await this.refusal()).code, 'invalid_transition');
  }

  private async refusal(): Promise<Problem> {
    const { events, problem } = await this.outcome();
    return (
      problem ?? assert.fail(`Expected a refusal, but the command made ${events.map(({ type }) => type).join(', ')}.`)
    );
  }
}

/**
 * Tests a workflow without a database, in any test runner. Gates run for real; hooks are queued and do not run.
 *
 * ```ts
 * await scenario(orderWorkflow)
 *   .given({ type: 'order.placed', data: order }, 'order.paid')
 *   .when({ event: 'exception' })
 *   .thenErrors({ reason: ["can't be blank"] });
 * ```
 */
export function scenario(
  workflow: Workflow,
  {
    carrier = { name: 'built_in' },
    defaultParcelGrams = DEFAULT_PARCEL_GRAMS,
    now = new Date().toISOString(),
    shipmentHooks,
  }: ScenarioOptions = {},
): { given(...events: GivenEvent[]): Given } {
  const setup = { workflow, shipping: { carrier, defaultParcelGrams }, shipmentHooks: new Set(shipmentHooks) };

  const after = (events: GivenEvent[], caller?: Partial<Sender>) =>
    afterHistory(setup, events, new Date(now).toISOString(), senderOf(caller));

  async function run(events: GivenEvent[], command: WhenCommand, caller?: Partial<Sender>): Promise<Outcome> {
    const { draft } = after(events, caller);
    const { command: name, ...order } = command as { command?: string };
    if ((name === 'place') !== (events.length === 0))
      throw new Error("Give order.placed first or, to test placing, give nothing and send `{ command: 'place' }`.");
    // An order of the wrong shape throws, as it does in `given`, since the outcome would have no order to show.
    const placed = name === 'place' && checkedOrder(order);
    try {
      if (placed) await place(draft, placed, setup);
      else if ('command' in command) await runCommand(draft, ...commandNamed(workflow, command), setup);
      else await transition(draft, parse(commandShape, command), setup);
    } catch (error) {
      if (!(error instanceof Problem)) throw error instanceof GateFailure ? error.cause : error;
      return { events: [], order: draft.order, problem: error };
    }
    const made = draft.entries.map(({ type, data, personal }) => ({ type, data: { ...data, ...personal } }));
    return JSON.parse(JSON.stringify({ events: made, order: draft.order })) as Outcome;
  }

  return {
    given: (...events) => ({
      when: (command, caller) => new Scenario(() => run(events, command, caller)),
      project: async (projection, options = {}) => project(after(events).history, projection, options),
    }),
  };
}

/** `actual`, cut down to the keys that `expected` has. */
function partOf(actual: unknown, expected: unknown): unknown {
  if (!isObject(actual) || !isObject(expected)) return actual;
  return Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, partOf(actual[key], value)]));
}
