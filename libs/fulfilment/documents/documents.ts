import type { IssuedLabel } from '../carriers/carrier.ts';
import type { PickList } from '../hooks/pick-list.ts';
import { type MailOutcome, renderMessage } from '../mail/mailer.ts';
import type { Paper } from '../settings.ts';

export interface DocumentKind {
  /** The hook from whose result it is made. */
  hook: string;
  mediaType: string;
  extension: string;
  render(result: unknown, paper: Paper): Promise<Buffer>;
}

const pdf = { mediaType: 'application/pdf', extension: 'pdf' };

/** What can be printed for an order. The PDF and barcode libraries are large, so they load with the first document. */
export const documentKinds = {
  pick_list: {
    ...pdf,
    hook: 'pick_list',
    render: async (result, paper) => (await import('./pick-list-pdf.ts')).renderPickList(result as PickList, paper),
  },
  shipping_label: {
    ...pdf,
    hook: 'shipping_label',
    render: async (result) => (await import('./label-pdf.ts')).renderLabel(result as IssuedLabel),
  },
  tracking_mail: {
    hook: 'send_tracking_code',
    mediaType: 'message/rfc822',
    extension: 'eml',
    render: (result) => renderMessage((result as MailOutcome).message),
  },
} satisfies Record<string, DocumentKind>;
