import { PermanentFailure } from '#engine';
import type { EasyPostSettings } from '../../settings.ts';
import { type CarrierCall, CarrierUnavailable, Exchange } from '../exchange.ts';
import { errorReply } from './easypost-replies.ts';

export class EasyPostClient {
  private readonly exchange: Exchange;
  private readonly authorization: string;

  constructor(private readonly settings: EasyPostSettings) {
    const encoded = Buffer.from(`${settings.apiKey}:`).toString('base64');
    this.authorization = `Basic ${encoded}`;
    this.exchange = new Exchange('EasyPost', settings.timeoutMs, errorReply, [settings.apiKey, encoded]);
  }

  async call<Reply>({ purpose, method, path, body, reply }: CarrierCall<Reply>, signal: AbortSignal): Promise<Reply> {
    const headers = { authorization: this.authorization, ...(body && { 'content-type': 'application/json' }) };
    const request = { method, headers, body: body && JSON.stringify(body), signal };
    const answer = await this.exchange.send(purpose, `${this.settings.baseUrl}/v2${path}`, request);
    return this.exchange.read(purpose, answer, reply);
  }

  /** Downloads a label's file. It is on another host, so the API key is not sent. */
  async download(url: string, signal: AbortSignal): Promise<Buffer> {
    if (!url.startsWith('https://') && !url.startsWith(`${this.settings.baseUrl}/`)) {
      throw new PermanentFailure("EasyPost gave the label's file an address that is not https. Print it from there.");
    }
    const { status, bytes, retryAfterMs } = await this.exchange.send("the request for the label's file", url, {
      signal,
    });
    if (status === 200) return bytes;
    throw new CarrierUnavailable(`EasyPost could not give the label's file now: HTTP ${status}`, retryAfterMs);
  }
}
