import type { Errors } from '#validation';
import type { z } from 'zod';
import type { Draft } from '../draft/draft.ts';
import type { RecordedCommand } from '../model/event.ts';
import type { Notice, Order } from '../model/order.ts';
import type { WantedHook } from '../model/queued-hook.ts';
import type { OrderRecord } from '../model/record.ts';
import type { CommandContext, Setup } from '../model/setup.ts';

/** What every command takes. */
export interface Versioned {
  expected_version?: number;
}

/** A command's data once the workflow's gates have accepted it. */
export interface Passed<Checked> extends Pick<RecordedCommand, 'transformed'> {
  data: Checked;
  /** The workflow's hooks on the command. */
  queue: WantedHook[];
}

/**
 * Declared as a method, whose parameters TypeScript checks loosely, so that commands with different data fit in one
 * list.
 */
type Condition<Checked> = { holds(data: Checked, setup: Setup): boolean }['holds'];

/** Something that can be done to an order, other than placing it or a transition: one of ours, or a team's own. */
export interface Command<Checked extends Versioned = Versioned, Input = unknown> {
  /** The name under which the log records the command. */
  name: string;
  shape: z.ZodType<Checked, Input>;
  /** Lets a packer send it: always, or when the function says so. By default a packer is refused. @internal */
  packers?: true | Condition<Checked>;
  /** Whether the order already is as the command asks. A repeat succeeds and writes nothing. @internal */
  isRepeat?(record: OrderRecord, data: Checked): boolean;
  /** Adds every broken rule to `errors`. It throws a `Problem` when a state forbids the command. @internal */
  check(record: OrderRecord, data: Checked, errors: Errors, setup: Setup, now: string): void;
  /** Fills in the defaults of data that has passed `check`. Gates see the result, and the log records it. @internal */
  complete?(record: OrderRecord, data: Checked, setup: Setup): Checked;
  /** Notices for the sender, where the command does something that they may not expect. @internal */
  notices?(record: OrderRecord, data: Checked): Notice[];
  /** The order as the workflow's gates see it. By default, whole. @internal */
  seenAs?(order: Order, data: Checked): Order;
  /**
   * The commands that this one includes, by name and with their data, such as an edit's refund. The workflow's gates on
   * those commands are asked too, and their hooks join `queue`. @internal
   */
  brings?(record: OrderRecord, data: Checked): Record<string, object | undefined>;
  /** Asks its gates. By default, those that the workflow puts on the command's name. @internal */
  askGates?(at: CommandContext, data: Checked, errors: Errors, setup: Setup): Promise<Passed<Checked>>;
  /** Appends its events. `queue` goes on the event that stands for the command. @internal */
  write(draft: Draft, data: Checked, setup: Setup, queue: WantedHook[]): void;
}

/** The part of an order that a command is for. */
export type Part = 'shipment' | 'return' | 'hold';

/** How a built-in command is reached. Its route, its OpenAPI operation and its methods are made from this. */
export interface Reached<Method extends string = string, Of extends Part | undefined = Part | undefined> {
  /** The name of the command's method, on the library's `orders` and on the client's. */
  method: Method;
  /** The field of the data that the method's second argument, and the path's `{number}`, stand for. */
  part?: Of;
  /** `name` is OpenAPI's `operationId`, and `path` is below the order's own. */
  route: { name: string; method?: 'patch'; path: string };
  summary: string;
  description?: string;
}

export function builtInCommand<
  Checked extends Versioned,
  Input,
  const Method extends string,
  const Of extends Part | undefined = undefined,
>(command: Command<Checked, Input> & Reached<Method, Of>): Command<Checked, Input> & Reached<Method, Of> {
  return command;
}
