import { fileURLToPath } from 'node:url';
import { Router, static as files } from 'express';
import helmet from 'helmet';
import { built } from './built.ts';
import { openApiDocument } from './openapi.ts';
import { sendJson } from './reply.ts';
import type { Route } from './route.ts';

const secured = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'self'"],
      imgSrc: ["'self'", 'data:'],
      styleSrc: ["'self'", "'unsafe-inline'"],
      frameAncestors: ["'none'"],
    },
  },
  strictTransportSecurity: false,
});

/** Every address is relative, so that it works wherever the router is mounted. */
const page = (folder: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Waybill API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${folder}swagger-ui.css">
<div id="docs"></div>
<script src="${folder}swagger-ui-bundle.js"></script>
<script src="${folder}start.js"></script>
</html>`;

const start = `SwaggerUIBundle({
  url: new URL('../openapi.json', document.currentScript.src).href, dom_id: '#docs', validatorUrl: null,
});`;

/** `/openapi.json`, and Swagger UI at `/docs`. The build copies Swagger UI beside this file, so it needs no network. */
export function docsRouter(routes: Route[]): Router {
  let document: string | undefined;
  return Router()
    .get('/openapi.json', (_, res) => sendJson(res, 200, (document ??= JSON.stringify(openApiDocument(routes)))))
    .use('/docs', secured)
    .get('/docs', (req, res) => void res.type('html').send(page(req.path.endsWith('/') ? '' : 'docs/')))
    .get('/docs/start.js', (_, res) => void res.type('js').send(start))
    .use('/docs', files(fileURLToPath(built('api/http/swagger-ui')), { index: false }));
}
