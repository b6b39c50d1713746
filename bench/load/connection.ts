import { once } from 'node:events';
import { connect, type Socket } from 'node:net';

export interface Reply {
  status: number;
  body: string;
}

export const API_KEY = 'the-benchmark-key-which-guards-nothing';
const PATIENCE_MS = 60_000;
const scratch = Buffer.allocUnsafe(256 * 1024);

/**
 * One keep-alive HTTP connection with one request in flight. It is written on a bare socket because it shares two
 * cores with what it measures, and `fetch` would cost more than Express does.
 */
export class Connection {
  private readonly socket: Socket;
  private received = '';
  private waiting?: { resolve(reply: Reply): void; reject(error: Error): void };

  private constructor(port: number) {
    const callback = (length: number): boolean => {
      this.received += scratch.toString('latin1', 0, length);
      this.settle();
      return true;
    };
    this.socket = connect({ host: '127.0.0.1', port, noDelay: true, onread: { buffer: scratch, callback } })
      .setTimeout(PATIENCE_MS, () => this.socket.destroy(new Error(`No reply within ${PATIENCE_MS} ms`)))
      .on('error', (error) => this.waiting?.reject(error))
      .on('close', () => this.waiting?.reject(new Error('The server closed the connection')));
  }

  static async open(port: number): Promise<Connection> {
    const connection = new Connection(port);
    await once(connection.socket, 'connect');
    return connection;
  }

  /** `body` is ASCII, and each of `headers` ends in CRLF. */
  post(path: string, body: string, headers = ''): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (this.socket.destroyed) return reject(new Error('The server closed the connection'));
      this.waiting = { resolve, reject };
      this.socket.write(
        `POST ${path} HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer ${API_KEY}\r\n${headers}` +
          `Content-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n${body}`,
        'latin1',
      );
    });
  }

  close(): void {
    this.socket.destroy();
  }

  private settle(): void {
    const bodyStart = this.received.indexOf('\r\n\r\n') + 4;
    if (bodyStart < 4) return;
    const length = /^content-length: (\d+)/im.exec(this.received)?.[1];
    if (length === undefined) return void this.socket.destroy(new Error('A reply came without Content-Length'));
    if (this.received.length < bodyStart + Number(length)) return;
    const reply = { status: Number(this.received.slice(9, 12)), body: this.received.slice(bodyStart) };
    this.received = '';
    this.waiting?.resolve(reply);
  }
}

/** Runs `work` once on each of `clients` new connections, all at the same time. */
export async function withClients(
  port: number,
  clients: number,
  work: (connection: Connection) => Promise<void>,
): Promise<void> {
  await Promise.all(
    Array.from({ length: clients }, async () => {
      const connection = await Connection.open(port);
      await work(connection).finally(() => connection.close());
    }),
  );
}
