import { useWaybill } from '../support/waybill.ts';
import { notesOf, row, sees, useConsole } from './operator.ts';

const waybill = useWaybill({ runWorker: false });
const open = useConsole();

test("the log's filters offer the actors, take whole days and minutes, and say when a date is half typed", async () => {
  await waybill.api.place({ reference: 'ADMIN-1' });
  const { key } = (await waybill.api.post('/v1/keys', { name: 'Otto Berg', role: 'operator' })).body;
  const { id } = await waybill.api.place({ reference: 'OTTO-1' });
  await waybill.api.post(`/v1/orders/${id}/comments`, { text: 'Call first' }, { authorization: `Bearer ${key}` });
  const [{ recorded_at }] = (await waybill.api.get('/v1/events?sort=newest')).body.data;
  const minuteBefore = new Date(Date.parse(recorded_at) - 60_000).toISOString();

  const page = await open(waybill.api, 'events');
  const main = page.getByRole('main');
  const input = (name: string) => page.getByLabel(name, { exact: true });
  await sees(main, 'ADMIN-1');
  await input('Actor').selectOption('key:Otto Berg');
  await row(page, 'ADMIN-1').waitFor({ state: 'detached' });

  async function upTo(day: string, time: string): Promise<void> {
    await input('Recorded to').fill(day);
    await input('Recorded to, time of day').fill(time);
  }
  await upTo('2020-01-01', '');
  await sees(main, 'No events');
  await upTo(recorded_at.slice(0, 10), '');
  await sees(main, 'OTTO-1');
  await upTo(minuteBefore.slice(0, 10), minuteBefore.slice(11, 16));
  await sees(main, 'No events');
  await upTo(recorded_at.slice(0, 10), recorded_at.slice(11, 16));
  await sees(main, 'OTTO-1');

  await input('Recorded from').pressSequentially('0301');
  expect(await notesOf(input('Recorded from'))).toBe('This date is not complete, so it is not applied.');
  await page.keyboard.type('2020');
  expect(await notesOf(input('Recorded from'))).toBe('');
  expect(page.url()).toContain('from=2020-03-01');
});
