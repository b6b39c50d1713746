import { PermanentFailure } from '#engine';
import type { CarrierLabel } from '../carrier.ts';
import { serviceOf } from './easypost-rates.ts';
import type { EasyPostParcel } from './easypost-replies.ts';

/**
 * EasyPost has a name for each kind of account, such as `UPSDAP` and `FedExDefault`. Each begins with the carrier's.
 */
const KNOWN_CARRIER = /^(usps|ups|fedex|dhl)/i;
/** Four by six inches. */
const PAGE = { width: 288, height: 432 };

const FOR_CUSTOMS = ['commercial_invoice', 'nafta_certificate_of_origin'];
const ON_THE_PARCEL = ['cn22', 'cod_return_label', 'high_value_report'];

const isPdf = (file: Buffer): boolean => file.subarray(0, 5).toString() === '%PDF-';
const isPng = (file: Buffer): boolean => file.subarray(1, 4).toString() === 'PNG';
const isZpl = (file: Buffer): boolean => !isPdf(file) && !isPng(file) && file.includes('^XA');

type Download = (url: string) => Promise<Buffer>;

/** The label of parcels that were bought. Its files are downloaded and kept, because EasyPost's links expire. */
export async function labelOf(parcels: EasyPostParcel[], download: Download): Promise<CarrierLabel> {
  const numbers = parcels.map(({ tracking_code }) => tracking_code ?? '');
  const [tracking_number = ''] = numbers;
  const labels: Buffer[] = [];
  for (const { postage_label } of parcels) labels.push(await download(postage_label?.label_url ?? ''));
  const forms = await formsOf(parcels, FOR_CUSTOMS, download);
  // A form that goes on the parcel is printed with the label, if both are ZPL or neither is. Otherwise it joins the
  // invoice.
  const isThermal = labels.every(isZpl);
  for (const form of await formsOf(parcels, ON_THE_PARCEL, download))
    (isThermal === isZpl(form) ? labels : forms).push(form);

  const rate = parcels[0]?.selected_rate;
  const links = parcels.flatMap(({ tracker }) => tracker?.public_url ?? []);
  return {
    tracking_number,
    tracking_numbers: numbers,
    service: rate ? serviceOf(rate) : undefined,
    delivered_by: rate ? (KNOWN_CARRIER.exec(rate.carrier)?.[0].toLowerCase() ?? rate.carrier) : undefined,
    tracking_links: links.length === parcels.length ? links : undefined,
    document: isThermal
      ? { format: 'zpl', file: Buffer.concat(labels).toString('base64') }
      : { format: 'pdf', file: await onePdf(labels, tracking_number) },
    invoice: forms.length > 0 ? await onePdf(forms, tracking_number) : undefined,
  };
}

async function formsOf(parcels: EasyPostParcel[], types: string[], download: Download): Promise<Buffer[]> {
  const forms = parcels.flatMap(({ forms }) => forms ?? []).filter(({ form_type }) => types.includes(form_type));
  const files: Buffer[] = [];
  for (const url of new Set(forms.map(({ form_url }) => form_url))) if (url) files.push(await download(url));
  return files;
}

/** Joins files into one PDF. Some may be PNGs, which a carrier sends if it lacks the format that was asked for. */
async function onePdf(files: Buffer[], trackingNumber: string): Promise<string> {
  const [first] = files;
  if (first && files.length === 1 && isPdf(first)) return first.toString('base64');
  const { PDFDocument } = await import('@cantoo/pdf-lib');
  const pdf = await PDFDocument.create();
  try {
    for (const file of files) {
      if (isPng(file)) {
        const image = await pdf.embedPng(file);
        pdf.addPage([PAGE.width, PAGE.height]).drawImage(image, image.scaleToFit(PAGE.width, PAGE.height));
      } else {
        const other = await PDFDocument.load(file);
        for (const page of await pdf.copyPages(other, other.getPageIndices())) pdf.addPage(page);
      }
    }
  } catch {
    throw new PermanentFailure(
      `The label ${trackingNumber} is bought, but its file cannot be read. Print it from EasyPost.`,
    );
  }
  return pdf.saveAsBase64();
}
