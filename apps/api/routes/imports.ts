import { Turns } from '#db';
import { type Engine, onceFinished } from '#engine';
import {
  exportFormats,
  exportOrders,
  FileTooLarge,
  type ImportOptions,
  importOrders,
  type ImportReport,
  importReportSchema,
  type ReadOptions,
  readOptionsShape,
  UnreadableFile,
  withEarlierImport,
  withSpooled,
} from '#intake';
import { orderErrors, Problem } from '#orders';
import type { Shops } from '#shops';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { sendDownload } from '../http/download.ts';
import { whileConnected } from '../http/outgoing.ts';
import { PRIVATE, problemDocument, toProblem } from '../http/reply.ts';
import { dryRunQuery, flagParameter, route, type Route } from '../http/route.ts';
import { orderFilters } from './orders.ts';

const NDJSON = 'application/x-ndjson';
const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export function importRoutes(
  engine: Pick<Engine, 'business' | 'database' | 'keyring' | 'gates' | 'store' | 'workflows' | 'orders'>,
  shops: Shops,
  draining: AbortSignal,
): Route[] {
  // One import may take most of a heap of 512 MB, so the others wait on disk.
  const imports = new Turns(1);
  return [
    route({
      name: 'importOrders',
      method: 'post',
      path: '/v1/imports',
      role: 'operator',
      summary: "Import a shop's orders from a file",
      description:
        'The body is the file, of up to 200 MB; its content decides its format. An ambiguous file gets 422, with `errors` under the option that settles it. ' +
        `With \`Accept: ${NDJSON}\` the reply is lines of \`{progress: {done, total}}\`, then \`{report}\` or \`{problem}\`.`,
      query: readOptionsShape.extend(dryRunQuery.shape).extend({
        preview: flagParameter.optional().describe('Adds `preview` to the report, and to the refusal of a table.'),
      }),
      body: { types: ['text/csv', XLSX, 'application/json', NDJSON, 'application/octet-stream'] },
      reply: importReportSchema,
      async handle({ query, call, caller, req, res }) {
        // A dry run is of no use once its caller has left.
        const signal = call.dryRun ? AbortSignal.any([draining, whileConnected(res)]) : draining;
        const run = (onProgress?: ImportOptions['onProgress']): Promise<ImportReport> =>
          withSpooled(uploadOf(req), (file, digest) =>
            onceFinished(engine, call, ['import', digest, query], () =>
              imports.take(async () => {
                const options = { ...query, onProgress, signal, shops: await shops.fresh() };
                const report = await importOrders(engine, file, options, call);
                return withEarlierImport(engine.database.pool, report, { ...query, digest, actor: caller.actor });
              }),
            ),
          ).catch((error: unknown) => refuseFile(error, query));
        return req.headers.accept?.includes(NDJSON) ? streamProgress(run, req, res) : run();
      },
    }),
    route({
      name: 'exportOrders',
      method: 'get',
      path: '/v1/exports/orders',
      role: 'viewer',
      summary: 'Download orders, in a form that imports again',
      query: orderFilters.extend({ format: z.enum(['csv', 'ndjson']).optional().describe('`csv` by default.') }),
      reply: { types: ['text/csv', NDJSON] },
      async handle(exchange) {
        const { format = 'csv', ...filter } = exchange.query;
        const file = { type: exportFormats[format].contentType, filename: `orders.${format}` };
        await sendDownload(exchange, await exportOrders(engine, format, filter), file);
      },
    }),
  ];
}

function uploadOf(req: Request): { chunks: AsyncIterable<Buffer>; size?: number } {
  const {
    'content-type': type = '',
    'content-encoding': encoding = 'identity',
    'content-length': length,
  } = req.headers;
  if (/^multipart\//i.test(type) || encoding !== 'identity') {
    throw new Problem(
      'unsupported_media_type',
      'Send the file itself as the body, as `curl --data-binary @orders.csv` does.',
    );
  }
  if (!req.readable) {
    throw new Problem('malformed_request', 'Other middleware has read the body. Send it as application/octet-stream.');
  }
  async function* chunks(): AsyncGenerator<Buffer> {
    try {
      // Keep the connection open when the file is refused part way, so that the refusal can be sent.
      yield* req.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
    } catch {
      throw new Problem('malformed_request', 'The body was cut off. Nothing was imported.');
    } finally {
      req.resume();
    }
  }
  return { chunks: chunks(), size: length === undefined ? undefined : Number(length) };
}

function refuseFile(error: unknown, options: ReadOptions): never {
  if (error instanceof FileTooLarge) throw new Problem('too_large', error.message);
  if (!(error instanceof UnreadableFile)) throw error;
  const errors = orderErrors();
  errors.add('base', 'unreadable_file', { message: () => error.message });
  const { option, table } = error;
  const wording = option === 'map' ? { message: 'is the option that says what a column holds' } : {};
  if (option) errors.add(option, options[option] === undefined ? 'blank' : 'invalid', wording);
  const members = table && { preview: { ...table, orders: [] } };
  throw new Problem('validation_failed', error.message, { errors, members });
}

/** The first line is written only once the file has proved readable, so that a refusal still gets its own status. */
async function streamProgress(
  run: (onProgress: ImportOptions['onProgress']) => Promise<ImportReport>,
  req: Request,
  res: Response,
): Promise<undefined> {
  const send = (line: object): void => {
    if (!res.headersSent) res.writeHead(200, { ...PRIVATE, 'Content-Type': NDJSON, 'X-Accel-Buffering': 'no' });
    res.write(`${JSON.stringify(line)}\n`);
  };
  try {
    send({ report: await run((done, total) => send({ progress: { done, total } })) });
  } catch (error) {
    const problem = toProblem(error);
    if (!res.headersSent || problem.code !== 'unavailable') throw error;
    send({ problem: problemDocument(problem, req, res) });
  }
  res.end();
  return undefined;
}
