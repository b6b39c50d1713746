import { z } from 'zod';
import type { JsonObject } from '../input/json.ts';
import { jsonObjectShape } from '../input/shapes.ts';
import { merged } from './merged.ts';
import type { NextRecord, OrderRecord } from './record.ts';
import { roles } from './sender.ts';

const recordedCommand = z.object({
  name: z.string().describe("`place`, `transition`, a built-in command's name, or `command.<name>` for a team's own."),
  role: z.enum(roles).optional().describe("The role of the command's sender."),
  input: jsonObjectShape
    .optional()
    .describe("The command's input, as its gates saw it. Erasure removes it, unless nothing in it is personal."),
  transformed: z.literal(true).optional().describe("`input.data` is what the workflow's schema made of what was sent."),
  ungated: z.literal(true).optional().describe('No gate was asked, as for imported history.'),
});

export const eventSchema = z
  .object({
    id: z.string().meta({ format: 'uuid' }),
    order_id: z.string().meta({ format: 'uuid' }),
    seq: z.int().describe("Counts the order's events, from 1."),
    version: z.int().describe("The order's version once this event had happened."),
    type: z.string(),
    occurred_at: z.string().meta({ format: 'date-time' }),
    recorded_at: z.string().meta({ format: 'date-time' }),
    actor: z.string(),
    request_id: z.string().nullable(),
    data: jsonObjectShape,
    command: recordedCommand.optional().describe("On a command's first event, unless 0.2.0 or earlier wrote it."),
  })
  .meta({ id: 'Event' });

/** An event as callers and hooks see it. After erasure, `data` lacks its personal part. */
export interface OrderEvent extends z.infer<typeof eventSchema> {}

/** The command that wrote an event, and the events that follow under the same version. */
export interface RecordedCommand extends z.infer<typeof recordedCommand> {}

export type LedgerEntry = { account: string; currency: string; debit: number; credit: number };

/** Where an event came from, unless it was decided here. */
export interface Origin {
  /** The event is part of an order's past, imported from a file or a shop. */
  imported?: true;
  /** The event happened in the shop, and not in the warehouse. */
  elsewhere?: true;
  /** Imported history whose balance is still open. */
  unsettled?: true;
  /** The part of imported history's balance that was settled elsewhere. By default, all of it. */
  settled?: number;
}

/** What the data of any event may have. */
export interface CommonData extends Origin {
  /** The rule that caused the event. */
  rule?: string;
  /** The hooks that the event queued. `hook_shipments` has each one's shipment, and is left out if none names one. */
  hooks?: string[];
  hook_shipments?: (number | null)[];
  /** What the event changed in the ledger. */
  entries?: LedgerEntry[];
}

/** An event as the fold reads it. `data` is in the log for good; `personal` is kept beside it and can be erased. */
export interface Entry<Lasting = object, Personal = object> {
  seq: number;
  version: number;
  type: string;
  occurred_at: string;
  recorded_at: string;
  data: Lasting & CommonData;
  personal?: Personal;
  command?: RecordedCommand;
  /** The command's input has nothing personal, so it is in the log for good. */
  isInputLasting?: boolean;
}

/** One type of event: its lasting data, its personal data, its title for people, and what it does to the order. */
export interface EventType<Lasting = object, Personal = object> {
  title: string;
  /** `record` is a shallow copy of `before`. A fold replaces its fields, and changes nothing inside them. */
  fold?(record: NextRecord, event: Entry<Lasting, Personal>, before: OrderRecord): void;
}

export const defineEvent = <Lasting extends object, Personal extends object = never>(
  type: EventType<Lasting, Personal>,
): EventType<Lasting, Personal> => type;

/**
 * The event type of a team's own command. The command is recorded under the same name, which no built-in one can have.
 */
export const ownCommandType = (name: string): `command.${string}` => `command.${name}`;

/** The name of the team's own command that a type stands for, if it does. */
export const ownCommandIn = (type: string): string | undefined =>
  type.startsWith('command.') ? type.slice('command.'.length) : undefined;

/** A stored event keeps its command under this key, in its lasting part and its personal part. */
export const COMMAND_KEY = '$command';

/** An event's two parts as they are stored. */
export function storedParts({ data, personal, command, isInputLasting }: Entry): { data: object; personal?: object } {
  if (!command) return { data, personal };
  if (isInputLasting || !command.input) return { data: merged(data, { [COMMAND_KEY]: command }), personal };
  const { input, ...lasting } = command;
  return { data: merged(data, { [COMMAND_KEY]: lasting }), personal: { ...personal, [COMMAND_KEY]: input } };
}

/** The reverse of `storedParts`. */
export function entryParts(
  stored: { [COMMAND_KEY]?: RecordedCommand },
  storedPersonal?: { [COMMAND_KEY]?: JsonObject },
): Pick<Entry, 'data' | 'personal' | 'command'> {
  if (!stored[COMMAND_KEY]) return { data: stored, personal: storedPersonal };
  const { [COMMAND_KEY]: command, ...data } = stored;
  if (!storedPersonal?.[COMMAND_KEY]) return { data, personal: storedPersonal, command };
  const { [COMMAND_KEY]: input, ...personal } = storedPersonal;
  return { data, personal, command: { ...command, input } };
}
