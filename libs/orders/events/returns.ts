import { defineEvent } from '../model/event.ts';
import type { Units } from '../model/order.ts';
import type { NextRecord, StoredReturn } from '../model/record.ts';

export interface Requested extends Pick<StoredReturn, 'lines' | 'credited' | 'warehouse' | 'sending'> {
  return: number;
}

export function changeReturn({ progress }: NextRecord, number: number, changes: Partial<StoredReturn>): void {
  progress.returns = progress.returns?.map((one) => (one.number === number ? { ...one, ...changes } : one));
}

export const returnEvents = {
  'return.requested': defineEvent<Requested, { reason?: string }>({
    title: 'Return requested',
    fold({ progress }, { data, personal, command }) {
      const { return: number, lines, warehouse, sending } = data;
      const reason = personal?.reason ?? null;
      // `credited` stays undefined for an imported return and for one of 0.2.0, which recorded no command. Their
      // credits may not be tied to them.
      const credited = data.credited ?? (command && !data.imported ? [] : undefined);
      progress.returns = [
        ...(progress.returns ?? []),
        { number, state: 'requested', lines, reason, credited, warehouse, sending },
      ];
    },
  }),

  'return.received': defineEvent<{ return: number; lines: Units[] }>({
    title: 'Return received',
    fold: (record, { data }) => changeReturn(record, data.return, { state: 'received', lines: data.lines }),
  }),

  'return.settled': defineEvent<
    { return: number; amount_credited: number; amount_refunded: number },
    { reason: string }
  >({
    title: 'Return settled',
    fold(record, { data: { return: number, amount_credited, amount_refunded } }) {
      changeReturn(record, number, { settled: true, amount_credited, amount_refunded });
    },
  }),

  'return.cancelled': defineEvent<{ return: number }>({
    title: 'Return cancelled',
    fold: (record, { data }) => changeReturn(record, data.return, { state: 'cancelled' }),
  }),
};
