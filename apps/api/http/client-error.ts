import { STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { Problem } from '#orders';
import { PROBLEM_TYPE, problemMembers } from './reply.ts';

/** Answers a request that Node's HTTP parser refused. Express never sees it, and Node's own answer has no body. */
export function answerClientError({ code }: NodeJS.ErrnoException, socket: Duplex): void {
  // If an earlier request's reply is being sent on this socket, an answer would land in the middle of it.
  const isReplying = (socket as { _httpMessage?: { headersSent: boolean } })._httpMessage?.headersSent;
  if (!socket.writable || isReplying) return void socket.destroy();
  const problem =
    code === 'HPE_HEADER_OVERFLOW'
      ? new Problem('too_large', 'The request line and headers are over the limit of 16 KiB.')
      : new Problem('malformed_request', `The request is not well-formed HTTP, or came too slowly (${code}).`);
  const body = JSON.stringify(problemMembers(problem));
  const head = [
    `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status]}`,
    `Content-Type: ${PROBLEM_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    'Connection: close',
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}
