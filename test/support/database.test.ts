import { createDatabase, query } from './database.ts';

test('each test database is its own, and is gone once dropped', async () => {
  const [first, second] = await Promise.all([createDatabase(), createDatabase()]);
  await query(first.url, 'CREATE TABLE only_here ()');
  await expect(query(second.url, 'TABLE only_here')).rejects.toThrow('"only_here" does not exist');
  await Promise.all([first.drop(), second.drop()]);
  await expect(query(first.url, 'SELECT')).rejects.toThrow('does not exist');
});
