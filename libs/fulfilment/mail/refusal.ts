import { PermanentFailure } from '#engine';

export interface SmtpError extends Error {
  response?: string;
  command?: string;
}

/** For each command, the replies that are about this mail alone: by enhanced status (RFC 3463), else by reply code. */
const FINAL: Record<string, { status: RegExp; code: RegExp }> = {
  // No such mailbox or domain, or a mailbox that is closed or full.
  'RCPT TO': { status: /^5\.(1\.([1-46]|10)|2\.[1-3])$/, code: /^(501|55[0-3])$/ },
  // Too large, or content that the server cannot take.
  DATA: { status: /^5\.(2\.3|3\.4|6\.\d+)$/, code: /^552$/ },
};
/** Words of a refusal that is about the sender. A server without enhanced statuses gives a 550 for those too. */
const ABOUT_THE_SENDER = /relay|rcpthosts|sender|sending|auth|quota|limit|too many|block|listed|denied|policy/i;

/**
 * Only a refusal that is plainly about this recipient or this message is final. Any other may be about the sender (its
 * sign-in, its right to relay, its quota), which time or a setting mends.
 */
export function failureOf(error: SmtpError): Error {
  return isFinal(error)
    ? new PermanentFailure(`The mail server refused the message: ${error.message}`)
    : new Error(`The mail server at SMTP_URL did not take the message: ${error.message}`, { cause: error });
}

function isFinal({ command = '', response = '' }: SmtpError): boolean {
  const final = FINAL[command];
  const [, code, status] = /^(5\d\d)(?:[ -]#?(\d\.\d+\.\d+))?/.exec(response) ?? [];
  if (!final || !code) return false;
  if (status) return final.status.test(status);
  const words = response.split(' ').filter((word) => !word.includes('@'));
  return final.code.test(code) && !ABOUT_THE_SENDER.test(words.join(' '));
}
