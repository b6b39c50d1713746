import type { Brand } from '../brand/brand.ts';
import type { Paper } from '../settings.ts';
import { DamagedGif } from './gif.ts';
import { drawLabel, type Label } from './label-pdf.ts';
import { drawList, type GoodsList } from './list-pdf.ts';
import { Sheet } from './sheet.ts';

/**
 * A carrier's own PDF is in base64. `of` names the shipment, should its carrier's file be unreadable.
 * The slips of one shop share one `brand` object, so its logo is copied to the printer's thread once.
 */
export type Part = { list: GoodsList; paper?: Paper; brand?: Brand } | { label: Label; of: string } | { pdf: string; of: string };

/** One PDF. Each part starts on a page of its own, and all share the embedded fonts. */
export interface PrintJob {
  title: string;
  /** Of the lists that name none. */
  paper: Paper;
  parts: Part[];
}

/** The file, or the orders whose carriers' files could not be read. */
export type Printed = Uint8Array | { unreadable: string[] };

/** What the printer's threads run. */
export default async function draw({ title, paper, parts }: PrintJob): Promise<Printed> {
  const sheet = new Sheet(title);
  const inserts = [];
  const unreadable = [];
  for (const part of parts) {
    if ('list' in part) drawList(sheet, part.list, part.paper ?? paper, part.brand);
    else if ('label' in part) unreadable.push(...(tryLabel(sheet, part.label) ? [] : [part.of]));
    else inserts.push({ ...part, afterPages: sheet.pdf.bufferedPageRange().start });
  }
  const file = await sheet.finish();
  const merged =
    inserts.length > 0 ? await (await import('./merge.ts')).insertPdfs(file, inserts) : { file, unreadable: [] };
  unreadable.push(...merged.unreadable);
  return unreadable.length > 0 ? { unreadable } : merged.file;
}

function tryLabel(sheet: Sheet, label: Label): boolean {
  try {
    drawLabel(sheet, label);
    return true;
  } catch (error) {
    if (error instanceof DamagedGif) return false;
    throw error;
  }
}
