import type { Connection, ReadOptions } from '../connection.ts';
import { download } from '../download.ts';
import type { MailPreview, NewShop } from '../wire.ts';

/** A saved shop, or a brand that is not saved yet. */
interface PreviewOf {
  shop?: string;
  warehouse?: string;
  brand?: NewShop['brand'];
}

/** What a customer would get, for a sample order. Nothing is sent or saved. */
export interface Previews {
  mail(of: PreviewOf, options?: ReadOptions): Promise<MailPreview>;
  packingSlip(of: PreviewOf, options?: ReadOptions): Promise<File>;
}

export function previews(connection: Connection): Previews {
  return {
    mail: (body, options) => connection.json('POST', 'previews/mail', { ...options, body }),
    packingSlip: (body, options) => download(connection, 'previews/packing_slip', { ...options, body }),
  };
}
