import { keyword } from '#shops';
import type { Layout } from '../tables/layout.ts';

/** Any file may share one or two headings with a shop's export. */
const FEWEST_MATCHES = 3;

/** The kind of export that has most of its own headings among these. The earlier wins a tie. */
export function bestMatch<Kind extends Pick<Layout, 'ownHeadings'>>(
  kinds: Kind[],
  headings: string[],
): Kind | undefined {
  const words = new Set(headings.map(keyword));
  const found = (own: string | RegExp): number =>
    typeof own === 'string' ? Number(words.has(keyword(own))) : headings.filter((one) => own.test(one)).length;
  const scores = kinds.map(({ ownHeadings }) => ownHeadings.reduce((score, own) => score + found(own), 0));
  const best = Math.max(...scores);
  return best >= FEWEST_MATCHES ? kinds[scores.indexOf(best)] : undefined;
}
