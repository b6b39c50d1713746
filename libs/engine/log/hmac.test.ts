import { createHmac, randomBytes } from 'node:crypto';
import { hmacWith } from './hmac.ts';

test("gives RFC 4231's second case", () => {
  expect(hmacWith(Buffer.from('Jefe'))('what do ya want for nothing?')).toBe(
    '5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843',
  );
});

test.each(['a', 'é', '€', '😀', '\ud83d', '\0'])("agrees with Node's for texts of %j, long and then short", (unit) => {
  const key = randomBytes(32);
  const sign = hmacWith(key);
  for (const length of [20_000, 4097, 4096, 4095, 2048, 65, 64, 56, 55, 1, 0]) {
    const text = unit.repeat(length);
    expect(sign(text)).toBe(createHmac('sha256', key).update(text).digest('hex'));
  }
});
