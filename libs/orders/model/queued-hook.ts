import type { LedgerEntry } from './event.ts';
import type { Label } from './order.ts';

export type BuiltInHook =
  'pick_list' | 'shipping_label' | 'ups_pickup' | 'send_tracking_code' | 'book_income' | 'flag' | 'void_label';

export type HookStatus = 'pending' | 'running' | 'succeeded' | 'dead' | 'skipped';

/** What a hook was queued with. */
export interface HookInput {
  /** Left out for a built-in hook of the first shipment. */
  shipment?: number;
  /** The command that the hook is on. Left out for a transition's hook. */
  command?: string;
  /** The return whose label the hook handles. */
  return?: number;
  /** The labels that `void_label` is to void. */
  references?: string[];
}

export interface WantedHook {
  hook: string;
  input?: HookInput | null;
}

/** One hook of one order, as the queue holds it. */
export interface QueuedHook {
  /** Counts the order's hooks, from 1. */
  number: number;
  /** The `seq` of the event that queued the hook. */
  seq: number;
  hook: string;
  status: HookStatus;
  attempts: number;
  prior_attempts: number;
  superseded: boolean;
  input: HookInput | null;
  error: string | null;
  /**
   * When the hook is due, or its lease ends. Null while it is paused or waits its turn, and once it is dead or
   * finished.
   */
  due_in_ms: number | null;
  outcome_seq?: number;
}

/** Why a hook with `once` did not run. */
export interface SkipReason {
  /** `before_import`: the order made its transition before it was imported. */
  reason: 'ran_already' | 'before_import';
  /** The id of the run that succeeded. */
  ran_as?: string;
}

/** The data of a `hook.*` event. */
export interface HookData extends Partial<SkipReason> {
  hook: string;
  hook_id: string;
  attempts: number;
  /** Left out while the order has only one shipment. */
  shipment?: number;
  return?: number;
  superseded?: true;
  result?: LastingResult;
}

/** `uncollected`: the label was to collect cash on delivery, but the hook's result did not confirm that amount. */
export type MadeLabel = Label & { uncollected?: true };

/** The part of a result that the order is folded from: a label, the labels that were voided, or a booking. */
export type LastingResult = MadeLabel | { references: string[] } | { entries: LedgerEntry[] };

export const hookId = (orderId: string, number: number): string => `${orderId}-${number}`;

/** A hook returned something that the order cannot take up. Another attempt would return the same. */
export class UnusableResult extends Error {}

/**
 * The hook that tells an order's shop which goods have left. No workflow names it, so turning it on needs no new
 * workflow version. It counts as a command's hook, so no state pauses it and no shipment's hook waits for it.
 */
export const WRITE_BACK = 'write_back';

/** The hook that voids a label which a carrier made too late. No workflow names it either. */
export const VOID_STRAY_LABEL = 'void_stray_label';

/** The hooks for a return's label. No workflow names them. Each return's hooks run in a sequence of their own. */
export const RETURN_HOOKS = {
  make: 'make_return_label',
  mail: 'mail_return_label',
  void: 'void_return_label',
} as const;

export type StrayLabel = { carrier: string; tracking_number: string; tracking_numbers?: string[] };

/**
 * The labels that a carrier holds under a reference, and that no shipment has. `labels` is left out when the carrier
 * could not be asked.
 */
export type StrayLabels = { reference: string; labels?: StrayLabel[] };
