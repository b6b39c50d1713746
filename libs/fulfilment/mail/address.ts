import addressparser from 'nodemailer/lib/addressparser';

/** One plain address: nothing that could name a second recipient or start a header. */
export function isMailAddress(text: string): boolean {
  return text.length <= 254 && /^[^\s\p{Cc}@<>()[\],;:"\\]+@[\p{L}\p{M}\p{N}.-]+$/u.test(text);
}

/** The address in `Shop <shop@example.com>`, if the text holds exactly one. */
export function senderAddress(from: string): string | undefined {
  const [first, ...others] = /[\r\n]/.test(from.trim()) ? [] : addressparser(from, { flatten: true });
  return first?.address && others.length === 0 && isMailAddress(first.address) ? first.address : undefined;
}
