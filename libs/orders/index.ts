export type * from './order.ts';
export * from './currency.ts';
