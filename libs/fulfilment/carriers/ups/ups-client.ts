import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { type HttpReply, PermanentFailure } from '#engine';
import type { UpsSettings } from '../../settings.ts';
import { type CarrierCall, CarrierRefusal, Exchange } from '../exchange.ts';

interface Token {
  value: string;
  renewAt: number;
}

const tokenReply = z.object({ access_token: z.string().regex(/^[!-~]+$/), expires_in: z.coerce.number() });
const errorReply = z
  .object({ response: z.object({ errors: z.array(z.object({ code: z.string(), message: z.string() })) }) })
  .transform(({ response }) => response.errors);

/** Calls UPS's REST API with a cached OAuth token. */
export class UpsClient {
  private readonly exchange: Exchange;
  private token?: Token;
  private renewal?: Promise<Token>;

  constructor(private readonly settings: UpsSettings) {
    this.exchange = new Exchange('UPS', settings.timeoutMs, errorReply, [settings.clientSecret]);
  }

  async call<Reply>(call: CarrierCall<Reply>, signal: AbortSignal): Promise<Reply> {
    const token = await this.liveToken();
    let answer = await this.send(call, token, signal);
    // UPS did nothing with a request that it answers with 401, so even a shipment is safe to send again.
    if (answer.status === 401) {
      if (this.token === token) this.token = undefined;
      answer = await this.send(call, await this.liveToken(), signal);
    }
    return this.exchange.read(call.purpose, answer, call.reply);
  }

  private send(call: CarrierCall<unknown>, token: Token, signal: AbortSignal): Promise<HttpReply> {
    const { purpose, method, path, body } = call;
    const headers = {
      authorization: `Bearer ${token.value}`,
      transId: randomUUID().replaceAll('-', ''),
      transactionSrc: 'waybill',
      ...(body && { 'content-type': 'application/json' }),
    };
    const request = { method, headers, body: body && JSON.stringify(body), signal };
    return this.exchange.send(purpose, this.settings.baseUrl + path, request);
  }

  private async liveToken(): Promise<Token> {
    if (this.token && performance.now() < this.token.renewAt) return this.token;
    this.renewal ??= this.fetchToken().finally(() => (this.renewal = undefined));
    return (this.token = await this.renewal);
  }

  /** Takes no hook's signal, because every waiting hook shares this one request. */
  private async fetchToken(): Promise<Token> {
    const { clientId, clientSecret, account, baseUrl } = this.settings;
    const purpose = 'the sign-in with UPS_CLIENT_ID and UPS_CLIENT_SECRET';
    const answer = await this.exchange.send(purpose, `${baseUrl}/security/v1/oauth/token`, {
      method: 'POST',
      headers: {
        authorization: `Basic ${Buffer.from(`${clientId}:${clientSecret}`).toString('base64')}`,
        'content-type': 'application/x-www-form-urlencoded',
        'x-merchant-id': account,
      },
      body: 'grant_type=client_credentials',
    });
    try {
      const { access_token, expires_in } = this.exchange.read(purpose, answer, tokenReply);
      return { value: access_token, renewAt: performance.now() + expires_in * 1000 * 0.9 };
    } catch (error) {
      // The sign-in's status and codes are dropped, so that a caller does not take them for the answer to its own
      // request.
      throw error instanceof CarrierRefusal ? new PermanentFailure(error.message) : error;
    }
  }
}
