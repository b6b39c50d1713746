// What a bench keeps in its browser, so that a reload or a look at another page loses nothing.

export const PRINTOUTS = { shipping_label: 'Label', packing_slip: 'Packing slip' };
export type Printout = keyof typeof PRINTOUTS;

const PRINTS = 'waybill.printouts';
const PACKED = 'waybill.packed';

const wordsIn = (key: string, fallback = ''): string[] =>
  (localStorage.getItem(key) ?? fallback).split(' ').filter(Boolean);

export const storedPrintouts = (): Printout[] => wordsIn(PRINTS, 'shipping_label' satisfies Printout) as Printout[];
export const storePrintouts = (printouts: Printout[]): void => localStorage.setItem(PRINTS, printouts.join(' '));

/** The shipments that were packed here and not yet handed over, as an order's id, a slash and a number. */
export const storedPacked = (): string[] => wordsIn(PACKED);

export function keepPacked(id: string, number: number): void {
  localStorage.setItem(PACKED, [...new Set([...storedPacked(), `${id}/${number}`])].join(' '));
}

export function forgetPacked(keys: string[]): void {
  localStorage.setItem(
    PACKED,
    storedPacked()
      .filter((key) => !keys.includes(key))
      .join(' '),
  );
}
