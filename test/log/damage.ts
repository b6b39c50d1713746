// Each is done to a received order, which has 11 events, after `keepRow` has copied its row at the ninth.

const change = (set: string) => `UPDATE events SET ${set} WHERE order_id = :id AND seq = 2`;
const removeLast = 'DELETE FROM events WHERE order_id = :id AND seq > 9';
const forgetInFeed = 'UPDATE feed SET order_id = gen_random_uuid() WHERE order_id = :id AND seq > 9';
const windBack = (columns: string) =>
  `UPDATE orders o SET ${columns.replace(/\w+/g, '$& = k.$&')} FROM kept_rows k WHERE k.id = o.id AND o.id = :id`;
const copy = (seq: number, as: number) =>
  `CREATE TEMPORARY TABLE forged AS SELECT * FROM events WHERE order_id = :id AND seq = ${seq};
   UPDATE forged SET seq = ${as}, id = gen_random_uuid(); INSERT INTO events TABLE forged`;

export const keepRow = `CREATE TABLE IF NOT EXISTS kept_rows (LIKE orders);
  INSERT INTO kept_rows SELECT * FROM orders WHERE id = :id`;
export const replayRow = windBack('state, finished, progress, head, seal');

/** The name, the SQL, the `seq` that must be named first, and what must be said. Rebuilding cannot mend these. */
export const damageToEvents: [string, string, number, RegExp][] = [
  ['a changed amount', change(`data = replace(data::text, '3300', '33')::json`), 2, /signature/],
  ['data that is no longer an object', change(`data = 'null'`), 2, /signature/],
  ['a changed type', change(`type = 'order.erased'`), 2, /signature/],
  ['a changed actor', change(`actor = 'key:someone'`), 2, /signature/],
  ['a changed id', change('id = order_id'), 2, /signature/],
  ['a changed version', change('version = 9'), 2, /signature/],
  ['a changed format', change('format = 2'), 2, /signature/],
  ['a changed request id', change('request_id = NULL'), 2, /signature/],
  ['an added trace', change(`trace = '00'`), 2, /signature/],
  [
    'a time that is a millisecond out',
    change(`occurred_at = timezone('UTC', timezone('UTC', occurred_at) + interval '1 ms')`),
    2,
    /signature/,
  ],
  ['a time that JavaScript cannot hold', change(`recorded_at = 'infinity'`), 2, /signature/],
  ['a signature made without the secret', change('signature = sha256(data::text::bytea)'), 2, /signature/],
  ['a changed key id', change(`key_id = 'other'`), 2, /unknown secret/],
  ['a removed first event', 'DELETE FROM events WHERE order_id = :id AND seq = 1', 1, /Event 1 was removed/],
  ['removed events', 'DELETE FROM events WHERE order_id = :id AND seq IN (4, 5)', 4, /Events 4 to 5 were removed/],
  [
    'a removed event whose gap was closed',
    `DELETE FROM events WHERE order_id = :id AND seq = 10; UPDATE events SET seq = 10 WHERE order_id = :id AND seq = 11`,
    10,
    /signature/,
  ],
  [
    'two events that changed places',
    `UPDATE events SET seq = -seq WHERE order_id = :id AND seq IN (4, 6);
     UPDATE events SET seq = 10 + seq WHERE order_id = :id AND seq < 0`,
    4,
    /signature/,
  ],
  ['an event inserted at the end', copy(10, 12), 12, /signature/],
  ['an event inserted before the first', copy(2, 0), 0, /inserted/],
  [
    'an event inserted in the middle',
    `UPDATE events SET seq = 12 WHERE order_id = :id AND seq = 11; ${copy(10, 11)}`,
    11,
    /signature/,
  ],
  ['a removed last event', 'DELETE FROM events WHERE order_id = :id AND seq = 11', 11, /Event 11 was removed/],
  [
    'removed last events that the feed has forgotten too',
    `${removeLast}; ${forgetInFeed}`,
    10,
    /10 to 11 were removed/,
  ],
  [
    'removed last events, with the row wound back and the feed made to forget',
    `${removeLast}; ${forgetInFeed}; ${windBack('state, finished, progress, head')}`,
    10,
    /seal/,
  ],
  ['removed last events, with an old copy of the row put back', `${removeLast}; ${replayRow}`, 10, /removed/],
  ['removed last events, with the row removed', `${removeLast}; DELETE FROM orders WHERE id = :id`, 10, /removed/],
  ['an order without any event', 'DELETE FROM events WHERE order_id = :id', 1, /Events 1 to 11 were removed/],
  [
    'an order without its row and its events',
    'DELETE FROM events WHERE order_id = :id; DELETE FROM orders WHERE id = :id',
    1,
    /removed/,
  ],
  [
    'a changed address',
    `UPDATE personal_data SET data = replace(data::text, 'Main', 'Back')::json WHERE order_id = :id AND seq = 1`,
    1,
    /personal data of event 1 was changed/,
  ],
  ['personal data that is gone', 'DELETE FROM personal_data WHERE order_id = :id AND seq = 1', 1, /never erased/],
  ['added personal data', `INSERT INTO personal_data VALUES (:id, 2, '', '{"to":"lost"}')`, 2, /personal data/],
];

const changeRow = (set: string) => `UPDATE orders SET ${set} WHERE id = :id`;

/** The name, the SQL, and what must be said. Rebuilding mends these. */
export const damageBesideEvents: [string, string, RegExp][] = [
  ['a changed state', changeRow(`state = 'cancelled'`), /row disagrees with its events in state\./],
  ['a changed total', changeRow(`contents = jsonb_set(contents::jsonb, '{total}', '1')`), /in total\./],
  ['a changed customer', changeRow(`contents = replace(contents::text, 'Test', 'Mock')::json`), /in customer\./],
  ['a changed version', changeRow(`progress = jsonb_set(progress::jsonb, '{version}', '2')`), /in version\./],
  ['a changed seq', changeRow(`progress = jsonb_set(progress::jsonb, '{seq}', '40')`), /in seq\./],
  ['an added fact', changeRow(`progress = progress::jsonb || '{"erased":true}'`), /a field that they do not give/],
  ['a false need of attention', changeRow('needs_attention = true'), /in needs_attention\./],
  ['a row of nonsense', changeRow(`contents = 'null', progress = '[1]', deadline_at = 'infinity'`), /row disagrees/],
  ['an old copy of the row', replayRow, /row disagrees/],
  ['a removed row', 'DELETE FROM orders WHERE id = :id', /row is missing/],
  ['a changed ledger entry', `UPDATE ledger_entries SET debit = 1 WHERE order_id = :id AND account = 'cash'`, /ledger/],
  ['removed ledger entries', 'DELETE FROM ledger_entries WHERE order_id = :id', /ledger/],
  ['an added ledger entry', `INSERT INTO ledger_entries VALUES (:id, now(), 5, 0, 'bonus', 'USD')`, /ledger/],
  ['removed search words', 'DELETE FROM order_words WHERE order_id = :id', /search index/],
  ['a reference that was set free', 'DELETE FROM order_names WHERE order_id = :id', /does not lead to it/],
];
