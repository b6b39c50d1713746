import type { Order } from '#orders';
import { type FileType, pdf, zpl } from './file-types.ts';
import { nameOf } from './goods-lists.ts';
import type { Printers } from './printer.ts';
import { Lack, type Sources, UNREADABLE } from './sources.ts';

/** A return's label, to download or to mail. */
export async function returnLabelFile(
  sources: Sources,
  printers: Printers,
  order: Order,
  number: number,
  signal?: AbortSignal,
): Promise<{ file: Buffer; type: FileType } | Lack> {
  const source = await sources.readReturnLabel(order, number);
  if (source instanceof Lack) return source;
  const { tracking_numbers, document } = source;
  if ('file' in document)
    return { file: Buffer.from(document.file, 'base64'), type: document.format === 'zpl' ? zpl : pdf };
  const parts = [{ label: { tracking_numbers, document }, of: order.id }];
  const file = await printers.single.print({ title: `Return label ${nameOf(order)}`, paper: 'a4', parts }, signal);
  return Buffer.isBuffer(file) ? { file, type: pdf } : UNREADABLE;
}
