import { keyword } from '#shops';
import type { Layout } from '../tables/layout.ts';
import { amazonAllOrders, amazonOrderReport } from './amazon.ts';
import { ebayLayout } from './ebay.ts';
import { etsyLayout } from './etsy.ts';
import { bestMatch } from './best-match.ts';
import { plainLayout } from './plain.ts';
import { shopifyLayout } from './shopify.ts';
import { squarespaceLayout } from './squarespace.ts';
import { wooCommerceLayout } from './woocommerce.ts';

const layouts = [
  shopifyLayout,
  squarespaceLayout,
  etsyLayout,
  amazonAllOrders,
  amazonOrderReport,
  ebayLayout,
  wooCommerceLayout,
];
const knownHeadings = new Set(
  [plainLayout, ...layouts].flatMap(({ headings }) => Object.values(headings).flat().map(keyword)),
);

/** The shop's layout that these headings belong to, if any. */
export function recognise(headings: string[]): Layout | undefined {
  return bestMatch(layouts, headings);
}

export function isUnquoted(headings: string[]): boolean {
  return recognise(headings)?.unquoted ?? false;
}

export function isHeading(text: string, map: Record<string, string>): boolean {
  const word = keyword(text);
  return knownHeadings.has(word) || Object.values(map).some((heading) => heading && keyword(heading) === word);
}
