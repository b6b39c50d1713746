import type { Order } from '#orders';
import { printedName } from '../brand/brands.ts';
import { type FileType, pdf, zpl } from './file-types.ts';
import type { Printers } from './printer.ts';
import { NoDocument, type Sources, UNREADABLE } from './sources.ts';

/** A return's label, to download or to mail. */
export async function returnLabelFile(
  sources: Sources,
  printers: Printers,
  order: Order,
  number: number,
  signal?: AbortSignal,
): Promise<{ file: Buffer; type: FileType } | NoDocument> {
  const source = await sources.readReturnLabel(order, number);
  if (source instanceof NoDocument) return source;
  const { tracking_numbers, document } = source;
  if ('file' in document)
    return { file: Buffer.from(document.file, 'base64'), type: document.format === 'zpl' ? zpl : pdf };
  const parts = [{ label: { tracking_numbers, document }, of: order.id }];
  const file = await printers.single.print({ title: `Return label ${printedName(order)}`, paper: 'a4', parts }, signal);
  return Buffer.isBuffer(file) ? { file, type: pdf } : UNREADABLE;
}
