import type { Connection, ReadOptions } from './connection.ts';
import { ProblemError } from './failures.ts';
import type { ImportProgress, ImportReport, ImportSettings, Problem } from './wire.ts';

export interface ImportOptions extends ImportSettings, ReadOptions {
  onProgress?: (progress: ImportProgress) => void;
}

export function importFile(connection: Connection, file: Blob, options: ImportOptions = {}): Promise<ImportReport> {
  const { signal, onProgress, map, status, ...settings } = options;
  const pairs = (all = {}): string[] => Object.entries<string>(all).map((pair) => pair.join('='));
  const query = { ...settings, map: pairs(map), status: pairs(status) };
  const call = { query, signal, body: file, headers: { Accept: 'application/x-ndjson' }, untimed: true };

  return connection.send('POST', 'imports', call, async ({ body }) => {
    for await (const line of lines(body as ReadableStream<Uint8Array>)) {
      const { progress, report, problem } = JSON.parse(line) as Partial<{
        progress: ImportProgress;
        report: ImportReport;
        problem: Problem;
      }>;
      if (report) return report;
      if (problem) throw new ProblemError(problem);
      if (progress) onProgress?.(progress);
    }
    throw new Error('the reply ended before its report');
  });
}

async function* lines(body: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const whole = (rest + decoder.decode(chunk.value, { stream: true })).split('\n');
    rest = whole.pop() ?? '';
    yield* whole.filter(Boolean);
  }
}
