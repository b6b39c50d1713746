import type { Order } from '#client';
import { subjectName } from '../order/action.ts';
import { hasOwnLabel } from '../order/keep-back.ts';
import { printFile } from '../ui/print-file.ts';
import { saveFile } from '../ui/save-file.ts';
import type { BenchStore } from './bench-state.ts';
import { asksToPrint } from './stored.ts';

/** Downloads or prints a packed shipment's papers. */
export async function printPapers(bench: BenchStore, order: Order, number: number, wanted: string[]): Promise<void> {
  const { client } = bench.server;
  const shipment = order.shipments[number - 1];
  if (!order.requires_shipping || !shipment?.lines.length) return;
  const printouts = wanted.filter((one) => !(one === 'shipping_label' && hasOwnLabel(shipment)));
  // A parcel without its invoice is held at customs.
  const made = printouts.includes('shipping_label') ? await client.orders.documents(order.id).all() : [];
  const isInvoiced = made.some((one) => one.name === 'commercial_invoice' && one.shipment === number);
  if (isInvoiced) printouts.push('commercial_invoice');
  let isDialogOpen = false;
  const deliver = (file: File): void => {
    if (!asksToPrint() || file.type !== 'application/pdf') return saveFile(file);
    if (isDialogOpen) return bench.set({ unprinted: [...(bench.state.unprinted ?? []), file] });
    isDialogOpen = true;
    printFile(file);
  };
  for (const printout of printouts) {
    await client.orders.document(order.id, printout, { shipment: number }).then(deliver, (error: Error) => {
      const name = subjectName({ order, shipment });
      throw new Error(`${name} is packed, but not printed. Scan its pick list to try again. ${error.message}`);
    });
  }
}
