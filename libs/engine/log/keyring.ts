import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  createSecretKey,
  type KeyObject,
  randomBytes,
} from 'node:crypto';

const SHORTEST_SECRET = 32;

type Use = 'event' | 'seal' | 'request';

/** The keys that one secret gives. Each use has its own, so that no value made for one passes for another. */
export class Key {
  /** Names the secret in each event without revealing it. */
  readonly id: string;
  private readonly keys: Record<Use | 'cipher', KeyObject>;

  constructor(secret: string) {
    if (typeof secret !== 'string' || secret.length < SHORTEST_SECRET) {
      throw new RangeError(
        `A signing secret needs ${SHORTEST_SECRET} or more characters: try \`openssl rand -hex 32\`.`,
      );
    }
    const derive = (use: string): Buffer => createHmac('sha256', secret).update(`waybill ${use}`).digest();
    const key = (use: string): KeyObject => createSecretKey(derive(use));
    this.id = derive('key id').toString('hex', 0, 4);
    this.keys = { event: key('event'), seal: key('seal'), request: key('request'), cipher: key('cipher') };
  }

  /** HMAC-SHA256, in hex. */
  sign(use: Use, text: string): string {
    return createHmac('sha256', this.keys[use]).update(text).digest('hex');
  }

  /** AES-256-GCM: the key's id, the nonce, the tag, then the text. */
  encrypt(text: string): Buffer {
    const nonce = randomBytes(12);
    const cipher = createCipheriv('aes-256-gcm', this.keys.cipher, nonce);
    const body = Buffer.concat([cipher.update(text), cipher.final()]);
    return Buffer.concat([Buffer.from(this.id, 'hex'), nonce, cipher.getAuthTag(), body]);
  }

  decrypt(sealed: Buffer): string {
    const decipher = createDecipheriv('aes-256-gcm', this.keys.cipher, sealed.subarray(4, 16));
    decipher.setAuthTag(sealed.subarray(16, 32));
    return Buffer.concat([decipher.update(sealed.subarray(32)), decipher.final()]).toString();
  }
}

/** The secret that signs, and the earlier ones that still verify what they signed. None is ever in the database. */
export class Keyring {
  readonly current: Key;
  readonly all: readonly Key[];

  constructor(secret: string, previousSecrets: readonly string[] = []) {
    this.current = new Key(secret);
    this.all = [this.current, ...previousSecrets.map((previous) => new Key(previous))];
  }

  find(id: string): Key | undefined {
    return this.all.find((key) => key.id === id);
  }

  /** The key that encrypted `sealed`, if it is on the keyring. */
  keyOf(sealed: Buffer): Key | undefined {
    return this.find(sealed.toString('hex', 0, 4));
  }

  decrypt(sealed: Buffer): string {
    const key = this.keyOf(sealed);
    if (!key) throw new Error('This was encrypted under another secret. Add it to WAYBILL_PREVIOUS_SECRETS.');
    return key.decrypt(sealed);
  }
}
