import { useWaybill } from '../../support/waybill.ts';

const waybill = useWaybill({ runWorker: false });

test('a running process stops being ready when a newer release migrates its database', async () => {
  const { api, sql } = waybill;
  expect((await api.get('/readyz')).status).toBe(200);
  await sql("INSERT INTO waybill.migrations (timestamp, name) VALUES (9999999999999, 'Later9999999999999')");
  expect(await api.get('/readyz')).toMatchObject({
    status: 503,
    body: { detail: expect.stringContaining('A newer Waybill has migrated the database') },
  });
  expect((await api.get('/healthz')).status).toBe(200);
});
