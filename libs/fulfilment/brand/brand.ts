import { documented } from '#engine';
import { en, limits } from '#orders';
import { z } from 'zod';
import { isMailAddress, senderAddress } from '../mail/address.ts';
import { logoFaults, logoLimits } from './logo.ts';

type Fault = keyof typeof en.errors.messages;

/**
 * An issue that serves both readers of this shape. The API translates `params.error`. A mistake in an option is
 * reported by `message`.
 */
function issue(error: Fault, count?: number): { code: 'custom'; params: object; message: string } {
  const message = en.errors.messages[error].replace('%{count}', String(count));
  return { code: 'custom', params: { error, count }, message };
}

const line = z.string().trim().max(limits.text);
const hasDomain = (address = ''): boolean => /@([^.]+\.)+[^.]+$/.test(address);

/** How a shop appears on its mail and packing slips. */
export const brandShape = documented({
  name: line
    .refine((name) => /^\P{Cc}+$/u.test(name), issue('not_one_line'))
    .optional()
    .describe('As its customers know it.'),
  mail_from: line
    .refine((from) => hasDomain(senderAddress(from)), issue('not_a_sender'))
    .optional()
    .describe("Such as `Tea & Co <hello@tea.example>`. A bare address gets the brand's name. By default, `MAIL_FROM`."),
  reply_to: line
    .refine((address) => isMailAddress(address) && hasDomain(address), issue('not_a_mail_address'))
    .optional()
    .describe("Where customers' answers go."),
  footer: z.string().trim().max(1000).optional().describe('Plain text, at the end of each mail and slip.'),
  logo: z
    .string()
    .superRefine((logo, context) => {
      for (const fault of logoFaults(logo))
        context.addIssue(issue(fault, fault === 'logo_too_large' ? logoLimits.kilobytes : logoLimits.pixels));
    })
    .optional()
    .describe(
      `A PNG or JPEG as a \`data:\` URL in base64, of at most ${logoLimits.kilobytes} KB and ${logoLimits.pixels} pixels a side.`,
    ),
});

export type Brand = z.output<typeof brandShape>;
