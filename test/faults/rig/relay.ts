import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Server, type Socket } from 'node:net';

type Moment = 'before' | 'after';

interface Trap {
  marker: string;
  /** Without one, the connection is not cut. */
  moment?: Moment;
  spring(): void;
}

/** Passes loopback connections on to a server, and breaks them on request. */
export class Relay {
  private readonly server: Server = createServer({ noDelay: true }, (client) => this.pass(client));
  private readonly sockets = new Set<Socket>();
  private readonly silenced = new WeakSet<Socket>();
  private trap?: Trap;
  private onVisit?: () => void;
  private mode: 'pass' | 'refuse' | 'hang' = 'pass';

  private constructor(public target: URL) {}

  static async to(url: string): Promise<Relay> {
    const relay = new Relay(new URL(url));
    await once(relay.server.listen(0, '127.0.0.1'), 'listening');
    return relay;
  }

  /** The target's address, by way of this relay. */
  get url(): string {
    return Object.assign(new URL(this.target), { port: (this.server.address() as AddressInfo).port }).href;
  }

  get origin(): string {
    return new URL(this.url).origin;
  }

  /**
   * Cuts the connection that next sends `marker`: before the target sees it, or after the target has acted and before
   * its answer is passed back. `meanwhile` runs just before the cut. Resolves when the cut is made.
   */
  cutAt(marker: string, moment: Moment, meanwhile?: () => void): Promise<void> {
    return new Promise((resolve) => (this.trap = { marker, moment, spring: () => resolve(meanwhile?.()) }));
  }

  /** Runs `act` when a client next sends `marker`, before the target sees it. */
  actAt(marker: string, act: () => void): Promise<void> {
    return new Promise((resolve) => (this.trap = { marker, spring: () => resolve(act()) }));
  }

  /** Resolves when a client next connects or sends. */
  nextVisit(): Promise<void> {
    return new Promise((resolve) => (this.onVisit = resolve));
  }

  cutAll(): void {
    for (const socket of this.sockets) socket.destroy();
  }

  /** Drops every connection, and each new one until `mend`. */
  refuse(): void {
    this.mode = 'refuse';
    this.cutAll();
  }

  /** Like a host that lost power: what is open now, or opens before `mend`, never hears anything again. */
  hang(): void {
    this.mode = 'hang';
    for (const socket of this.sockets) this.silenced.add(socket);
  }

  mend(): void {
    this.mode = 'pass';
    this.trap = undefined;
  }

  async stop(): Promise<void> {
    this.refuse();
    await once(this.server.close(), 'close');
  }

  private pass(client: Socket): void {
    this.onVisit?.();
    if (this.mode === 'refuse') return void client.destroy();
    this.track(client);
    if (this.mode === 'hang') return void client.resume();
    const target = this.track(
      connect({ host: this.target.hostname, port: Number(this.target.port || 5432), noDelay: true }),
    );
    let awaitingAnswer: Trap | undefined;
    const cut = (trap: Trap): void => {
      trap.spring();
      client.destroy();
      target.destroy();
    };

    client.on('data', (chunk) => {
      this.onVisit?.();
      if (this.silenced.has(client)) return;
      const trap = this.takeTrap(chunk);
      if (trap?.moment === 'before') return cut(trap);
      if (trap?.moment === 'after') awaitingAnswer ??= trap;
      else trap?.spring();
      target.write(chunk);
    });
    target.on('data', (chunk) => {
      if (awaitingAnswer) cut(awaitingAnswer);
      else if (!this.silenced.has(client)) client.write(chunk);
    });
    client.on('close', () => target.end());
    target.on('close', () => this.silenced.has(client) || client.end());
  }

  private takeTrap(chunk: Buffer): Trap | undefined {
    const { trap } = this;
    if (!trap || !chunk.includes(trap.marker)) return undefined;
    this.trap = undefined;
    return trap;
  }

  private track(socket: Socket): Socket {
    this.sockets.add(socket);
    return socket.on('error', () => undefined).on('close', () => this.sockets.delete(socket));
  }
}
