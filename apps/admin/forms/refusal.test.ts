import { withoutRow } from './refusal.ts';

test('when a row is removed, its messages go and those of later rows move up', () => {
  const paths = ['lines', 'lines[0].name', 'lines[1].name', 'lines[2]', 'lines[10].parts[1]', 'add[2].name'];
  const { beside } = withoutRow({ beside: new Map(paths.map((path) => [path, [path]])), above: [] }, 'lines', 1);
  expect(Object.fromEntries(beside)).toEqual({
    lines: ['lines'],
    'lines[0].name': ['lines[0].name'],
    'lines[1]': ['lines[2]'],
    'lines[9].parts[1]': ['lines[10].parts[1]'],
    'add[2].name': ['add[2].name'],
  });
});
