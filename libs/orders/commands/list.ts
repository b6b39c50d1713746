import type { z } from 'zod';
import type { Edit } from '../contents/edited-contents.ts';
import type { Contents } from '../model/contents.ts';
import { ownCommandIn, type RecordedCommand } from '../model/event.ts';
import type { Payment, Units } from '../model/order.ts';
import { amend, type Amendment } from './amend.ts';
import { cancelReturn } from './cancel-return.ts';
import type { Command } from './command.ts';
import { comment } from './comment.ts';
import { confirmLabel } from './confirm-label.ts';
import { edit } from './edit.ts';
import { hold } from './hold.ts';
import { move } from './move.ts';
import { ownCommand } from './own.ts';
import { payment } from './payment.ts';
import { receiveReturn } from './receive-return.ts';
import { refund } from './refund.ts';
import { releaseHold } from './release-hold.ts';
import { requestReturn } from './request-return.ts';
import { reship } from './reship.ts';
import { settleReturn } from './settle-return.ts';
import { split } from './split.ts';
import { tag } from './tag.ts';

/**
 * Every built-in command under its `name`, except placing, transitions and erasure. The routes and the library's
 * methods are made from this list.
 */
export const commands = {
  amend,
  split,
  reship,
  payment,
  refund,
  edit,
  request_return: requestReturn,
  receive_return: receiveReturn,
  cancel_return: cancelReturn,
  settle_return: settleReturn,
  confirm_label: confirmLabel,
  move,
  comment,
  tag,
  hold,
  release_hold: releaseHold,
};

export type CommandName = keyof typeof commands;

/** What a caller sends. */
export type CommandInput<Name extends CommandName> = z.input<(typeof commands)[Name]['shape']>;

/** What the command's gates see as `data`. */
export type CommandData<Name extends CommandName> = z.output<(typeof commands)[Name]['shape']>;

/** The shipment or return that a command is for, if any. */
export type PartOf<Name extends CommandName> = NonNullable<(typeof commands)[Name]['part']>;

/** What a command's method takes: its data, without the part that the method's second argument names. */
export type InputOf<Name extends CommandName> = [PartOf<Name>] extends [never]
  ? CommandInput<Name>
  : Omit<CommandInput<Name>, PartOf<Name>>;

// The names under which the first releases exported their commands' inputs.
export type Split = InputOf<'split'>;
export type Reshipment = InputOf<'reship'>;
export type NewPayment = InputOf<'payment'>;
export type NewRefund = InputOf<'refund'>;
export type OrderEdit = InputOf<'edit'>;
export type NewReturn = InputOf<'request_return'>;
export type ReturnReceipt = InputOf<'receive_return'>;
export type ReturnCancellation = InputOf<'cancel_return'>;

/** The `data` of the event that queues a workflow's hooks on each command. */
export interface CommandEventData {
  place: Contents;
  amend: Amendment;
  split: { shipment: number; from: number; lines: Units[] };
  reship: { shipment: number; reason: string };
  payment: Payment & { with?: 'edit' };
  refund: Payment & { reason?: string; with?: 'edit' };
  edit: Edit & { reason: string; total: number };
  request_return: { return: number; lines: Units[]; reason: string };
  receive_return: { return: number; lines: Units[] };
  cancel_return: { return: number };
  settle_return: { return: number; amount_credited: number; amount_refunded: number };
  confirm_label: { shipment: number };
  move: { shipment: number; warehouse: string; from_warehouse: string };
  comment: { text: string };
  tag: { add: string[]; remove: string[] };
  hold: { hold: number; reason: string; until?: string };
  release_hold: { hold: number };
}

/** The command that is recorded under this name: a built-in one, or `command.<name>` for a team's own. */
export function commandRecordedAs({ name, transformed }: RecordedCommand): Command | undefined {
  const own = ownCommandIn(name);
  if (own !== undefined) return ownCommand(own, transformed);
  return Object.hasOwn(commands, name) ? commands[name as CommandName] : undefined;
}
