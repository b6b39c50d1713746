/** Who supplies a value: the user's program (`in`), Waybill (`out`), or either, for a type that is only named. */
export type Flow = 'in' | 'out' | 'named';

/** Of a function that Waybill supplies the program supplies the arguments, and the other way round. */
export const reversed = (flow: Flow): Flow => ({ in: 'out', out: 'in', named: 'named' })[flow] as Flow;

/** Programs hand these back to Waybill but do not make them, so they may gain fields, as classes may. */
export const MADE_BY_WAYBILL = [
  'Order',
  'OrderEvent',
  'OrderShipment',
  'GateRecord',
  'ModelInfo',
  'Transition',
  'Problem',
  'OrderVocabulary',
];
