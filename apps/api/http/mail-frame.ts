import type { RequestHandler } from 'express';
import { createHash } from 'node:crypto';

const SCRIPT = 'onmessage = ({ source, data }) => source === parent && (document.documentElement.innerHTML = data)';

const POLICY = [
  'sandbox allow-scripts',
  "default-src 'none'",
  `script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`,
  "style-src 'unsafe-inline'",
  'img-src data:',
  "frame-ancestors 'self'",
].join(';');

/**
 * A page that shows the HTML that the console posts to it. A mail needs inline styles, which the console's own policy
 * forbids. The sandbox gives it an origin of its own, and no script in the mail runs.
 */
export const mailFrame: RequestHandler = (_, res) => {
  res.set('Content-Security-Policy', POLICY).type('html').send(`<!doctype html><script>${SCRIPT}</script>`);
};
