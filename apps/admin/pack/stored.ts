// What a bench keeps in its browser, so that a reload or a look at another page loses nothing.

export const PRINTOUTS = { shipping_label: 'Label', packing_slip: 'Packing slip' };
export type Printout = keyof typeof PRINTOUTS;

const PRINTS = 'waybill.printouts';
const ASKS = 'waybill.print-dialog';
const WAREHOUSE = 'waybill.warehouse';
const BENCH = 'waybill.bench';
const packedIn = (warehouse: string): string => `waybill.packed.${warehouse}`;

const wordsIn = (key: string, fallback = ''): string[] =>
  (localStorage.getItem(key) ?? fallback).split(' ').filter(Boolean);

export const storedPrintouts = (): Printout[] => wordsIn(PRINTS, 'shipping_label' satisfies Printout) as Printout[];
export const storePrintouts = (printouts: Printout[]): void => localStorage.setItem(PRINTS, printouts.join(' '));

/** Whether PDFs go to the browser's print dialog, and not to the download folder. */
export const asksToPrint = (): boolean => navigator.pdfViewerEnabled && localStorage.getItem(ASKS) === 'true';
export const storeAsksToPrint = (asks: boolean): void => localStorage.setItem(ASKS, String(asks));

export const storedWarehouse = (): string | undefined => localStorage.getItem(WAREHOUSE) ?? undefined;
export const storeWarehouse = (name = ''): void => localStorage.setItem(WAREHOUSE, name);

/** Each tab is a bench, so that packers who share a key are still warned of each other. */
export function benchId(): string {
  const id = sessionStorage.getItem(BENCH) ?? Math.random().toString(36).slice(2);
  sessionStorage.setItem(BENCH, id);
  return id;
}

/** The shipments that were seen on a warehouse's pile, as an order's id, a slash and a number. */
export const storedPacked = (warehouse: string): string[] => wordsIn(packedIn(warehouse));

export function updatePacked(
  warehouse: string,
  { add = [], remove = [] }: { add?: string[]; remove?: string[] },
): void {
  const keys = new Set([...storedPacked(warehouse), ...add]);
  for (const key of remove) keys.delete(key);
  localStorage.setItem(packedIn(warehouse), [...keys].join(' '));
}
