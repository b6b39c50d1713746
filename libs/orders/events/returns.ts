import { defineEvent } from '../model/event.ts';
import type { OrderReturn, Units } from '../model/order.ts';
import type { NextRecord } from '../model/record.ts';

function settle({ progress }: NextRecord, number: number, changes: Partial<OrderReturn>): void {
  progress.returns = progress.returns?.map((one) => (one.number === number ? { ...one, ...changes } : one));
}

export const returnEvents = {
  'return.requested': defineEvent<{ return: number; lines: Units[] }, { reason?: string }>({
    title: 'Return requested',
    fold({ progress }, { data: { return: number, lines }, personal }) {
      const reason = personal?.reason ?? null;
      progress.returns = [...(progress.returns ?? []), { number, state: 'requested', lines, reason }];
    },
  }),

  'return.received': defineEvent<{ return: number; lines: Units[] }>({
    title: 'Return received',
    fold: (record, { data }) => settle(record, data.return, { state: 'received', lines: data.lines }),
  }),

  'return.cancelled': defineEvent<{ return: number }>({
    title: 'Return cancelled',
    fold: (record, { data }) => settle(record, data.return, { state: 'cancelled' }),
  }),
};
