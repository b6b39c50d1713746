import { Problem } from '#orders';
import express, { type RequestHandler, Router } from 'express';
import helmet from 'helmet';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { built } from './built.ts';
import { mailFrame } from './mail-frame.ts';

/** The page holds an API key. So it runs only our own script, talks only to its own origin, and turns no text into markup. */
const secured = helmet({
  // HSTS is left to the proxy that holds the host's certificate.
  strictTransportSecurity: false,
  xFrameOptions: { action: 'deny' },
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'none'"],
      scriptSrc: ["'self'"],
      styleSrc: ["'self'"],
      imgSrc: ["'self'", 'blob:'],
      fontSrc: ["'self'"],
      connectSrc: ["'self'"],
      // A PDF is printed from a frame, which inherits this policy.
      frameSrc: ["'self'", 'blob:'],
      objectSrc: ['blob:'],
      baseUri: ["'self'"],
      formAction: ["'none'"],
      frameAncestors: ["'none'"],
      requireTrustedTypesFor: ["'script'"],
      trustedTypes: ["'none'"],
    },
  },
});

/** Serves the console at `/admin`, without authentication: its files hold no data. Every address in it is relative. */
export function consoleRouter(): Router {
  const assets = express.static(fileURLToPath(built('admin/assets')), {
    immutable: true,
    maxAge: '1y',
    redirect: false,
  });
  return Router({ strict: true })
    .get('/admin', (_, res) => res.redirect('admin/'))
    .get('/admin/mail-frame', mailFrame)
    .use('/admin', secured)
    .use('/admin/assets', assets, noSuchFile)
    .get('/admin/{*page}', page);
}

const noSuchFile: RequestHandler = () => {
  throw Problem.notFound('file');
};

/** Every page gets the same HTML. Its `<base>` is set to lead from the page's address up to the console's folder. */
const page: RequestHandler = async (req, res) => {
  const depth = req.path.split('/').length - '/admin/'.split('/').length;
  const html = await readFile(built('admin/index.html'), 'utf8').catch((cause: unknown) => {
    throw new Problem('unavailable', 'The console is not built. Run `npm run build`.', { cause });
  });
  res.set('Cache-Control', 'no-cache').type('html');
  res.send(html.replace('<base href="./"', `<base href="./${'../'.repeat(depth)}"`));
};
