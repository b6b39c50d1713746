import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { hostOf, PrivateTarget, retryAfterToMs, type Targets } from '#engine';

/** `error` is set unless the status was 2xx. It never quotes the receiver's reply, which could hold personal data. */
export interface Answer {
  status?: number;
  error?: string;
  retryAfterMs?: number;
}

/** Under the 5 s for which many servers keep an idle connection, so that we do not send on one as it closes. */
const IDLE_MS = 2000;
const MOST_BYTES_READ = 65_536;

const causes: Record<string, string> = {
  ECONNREFUSED: 'The connection was refused',
  ECONNRESET: 'The connection was closed before an answer',
  ENOTFOUND: 'The host name is not known',
  EAI_AGAIN: 'The host name could not be looked up',
};

/**
 * Sends requests with `node:http`, which follows no redirect, takes no proxy, and lets us choose the address. Unlike
 * undici's `request`, it can also be ended while it still connects, so a request never outlasts its lease.
 */
export class Connections {
  private readonly plain: http.Agent;
  private readonly secure: https.Agent;

  constructor(
    private readonly targets: Targets,
    private readonly timeoutMs: number,
  ) {
    const options = { keepAlive: true, timeout: IDLE_MS, lookup: targets.lookup };
    this.plain = new http.Agent(options);
    this.secure = new https.Agent(options);
  }

  /** Never throws: a failure is an answer too. */
  async post(address: string, headers: Record<string, string>, body: Buffer): Promise<Answer> {
    try {
      const url = new URL(address);
      // A socket does not call `lookup` for an IP address, so check it here.
      if (isIP(hostOf(url))) await this.targets.resolve(hostOf(url));
      return await this.exchange(url, headers, body);
    } catch (error) {
      if (error instanceof PrivateTarget) return { error: error.message };
      const { code = 'no code' } = error as NodeJS.ErrnoException;
      return { error: `${causes[code] ?? 'The request failed'} (${code}).` };
    }
  }

  /** Closes every connection, which fails the requests that are open. */
  hangUp(): void {
    this.plain.destroy();
    this.secure.destroy();
  }

  /** Resolves only when the connection is free or closed, so that endless replies cannot pile up connections. */
  private exchange(url: URL, headers: Record<string, string>, body: Buffer): Promise<Answer> {
    const [client, agent] = url.protocol === 'https:' ? [https, this.secure] : [http, this.plain];
    return new Promise((resolve, reject) => {
      let answer: Answer | undefined;
      const request = client.request(url, { method: 'POST', agent, headers }, (response) => {
        answer = toAnswer(response);
        discard(response);
      });
      const timer = setTimeout(() => {
        resolve(answer ?? { error: `No answer within ${this.timeoutMs} ms.` });
        request.destroy();
      }, this.timeoutMs);
      request.on('error', (error) => answer ?? reject(error));
      request.on('close', () => {
        clearTimeout(timer);
        resolve(answer ?? { error: `${causes.ECONNRESET}.` });
      });
      request.end(body);
    });
  }
}

function toAnswer({ statusCode: status = 0, headers }: IncomingMessage): Answer {
  if (status >= 200 && status < 300) return { status };
  const advice = status >= 300 && status < 400 ? ' Redirects are not followed: give the endpoint its final URL.' : '';
  return {
    status,
    error: `The endpoint answered ${status}.${advice}`,
    retryAfterMs: retryAfterToMs(headers['retry-after']),
  };
}

function discard(response: IncomingMessage): void {
  let bytes = 0;
  response.on('data', (chunk: Buffer) => {
    if ((bytes += chunk.length) > MOST_BYTES_READ) response.destroy();
  });
}
