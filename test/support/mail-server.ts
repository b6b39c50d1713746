import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import PostalMime, { type Email } from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { freePort } from './free-port.ts';

/** A real SMTP server on loopback, which can go down and come back on the same port. */
export class MailServer {
  readonly inbox: (Email & { recipients: string[] })[] = [];
  /** The reply code with which a recipient is turned away. */
  readonly refusals = new Map<string, number>();
  readonly turnedAway: string[] = [];
  private server?: SMTPServer;

  private constructor(private readonly port: number) {}

  static async start(): Promise<MailServer> {
    const mail = new MailServer(await freePort());
    await mail.resume();
    return mail;
  }

  get url(): string {
    return `smtp://127.0.0.1:${this.port}`;
  }

  to(address: string) {
    return this.inbox.filter(({ recipients }) => recipients.includes(address));
  }

  async resume(): Promise<void> {
    this.server = new SMTPServer({
      disabledCommands: ['AUTH', 'STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 1,
      onRcptTo: ({ address }, _, done) => {
        const responseCode = this.refusals.get(address);
        if (responseCode) this.turnedAway.push(address);
        done(responseCode ? Object.assign(new Error('Mailbox unavailable'), { responseCode }) : null);
      },
      onData: async (stream, { envelope }, done) => {
        const recipients = envelope.rcptTo.map(({ address }) => address);
        const whole = await buffer(stream).catch(() => undefined);
        if (!whole) return done(new Error('The message was cut off'));
        this.inbox.push({ ...(await PostalMime.parse(whole)), recipients });
        done();
      },
    });
    // A client that is killed resets its connection, which is no fault of the server.
    this.server.on('error', () => {});
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
  }

  async stop(): Promise<void> {
    const { server } = this;
    this.server = undefined;
    if (server) await new Promise<void>((resolve) => server.close(resolve));
  }
}
