import { currentCatalogue } from './translations.ts';

/**
 * The locale with translations that best suits an `Accept-Language` header, or `en`.
 *
 * @example negotiateLocale('ja, fr-CH;q=0.9, de;q=0.8') // 'fr'
 */
export function negotiateLocale(header: string | null | undefined): string {
  if (!header) return 'en';
  const catalogue = currentCatalogue();
  const wishes = header.split(',').map(parseWish);
  const refused = new Set(wishes.filter(({ weight }) => weight === 0).map(({ tag }) => tag));
  for (const { tag } of wishes.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight)) {
    const locale = (tag === '*' ? catalogue.locales() : catalogue.serving(tag)).find((each) => !refused.has(each));
    if (locale) return locale;
  }
  return 'en';
}

function parseWish(text: string): { tag: string; weight: number } {
  const [tag = '', ...parameters] = text.split(';').map((part) => part.trim().toLowerCase());
  return { tag, weight: Number(parameters.find((parameter) => parameter.startsWith('q='))?.slice(2) ?? 1) };
}
