import { currentToken } from './token.js';

/** @import { Compressed, Exchange, Gap, Inspection, Model, Page, Scores, Stripped, Templates } from './types.js' */

const timeoutMs = 30_000;

/** A call that the gateway refused, or that never reached it. */
class GatewayError extends Error {
  /**
   * @param {number} status The HTTP status, or 0 when there was no answer.
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @type {(error: unknown, status: number) => boolean} */
export const hasStatus = (error, status) => error instanceof GatewayError && error.status === status;

/** @type {(query: URLSearchParams, signal: AbortSignal) => Promise<Page>} */
export const listExchanges = (query, signal) => call(`exchanges?${query}`, signal, asAdmin());

/** @type {(query: URLSearchParams, format: string) => Promise<Blob>} Has no time limit: a large store takes a while. */
export async function exportExchanges(query, format) {
  const response = await send(`exchanges/export?format=${format}&${query}`, asAdmin());
  return response.blob().catch(() => Promise.reject(new GatewayError(0, 'The export broke off, so nothing was saved.')));
}

/** @type {(id: string, signal: AbortSignal) => Promise<Exchange | Pick<Exchange, 'id' | 'gap'>>} */
export const getExchange = (id, signal) => call(`exchanges/${encodeURIComponent(id)}`, signal, asAdmin());

/** @type {(signal: AbortSignal) => Promise<Templates>} */
export const listTemplates = signal => call('templates', signal, asAdmin());

/** @type {(request: { prompt: string, answer: string | null, ratio?: number }, signal: AbortSignal) => Promise<Inspection>} */
export const inspect = (request, signal) => call('inspect', signal, post(request));

/** @type {(text: string, ratio: number, signal: AbortSignal) => Promise<Compressed>} */
export const compress = (text, ratio, signal) => call('compress', signal, post({ text, ratio }));

/** @type {(signal: AbortSignal) => Promise<Model>} */
export const getModel = signal => call('model', signal, {});

/** @type {(text: string, signal: AbortSignal) => Promise<Scores>} */
export const score = (text, signal) => call('score', signal, post({ text }));

/** @type {(text: string, level: string, signal: AbortSignal) => Promise<Stripped>} */
export const strip = (text, level, signal) => call('strip', signal, post({ text, level }));

/** @type {(source: string, summary: string, signal: AbortSignal) => Promise<Gap>} */
export const checkSummary = (source, summary, signal) => call('gap', signal, post({ source, summary }));

/** @returns {RequestInit} */
function asAdmin() {
  // A token that no header can carry is as wrong as any other, and must not look like a network fault.
  return /^[ -~]+$/.test(currentToken()) ? { headers: { authorization: `Bearer ${currentToken()}` } } : {};
}

/** @type {(body: object) => RequestInit} */
const post = body => ({ method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });

/**
 * Throws once `signal` is aborted, even when the answer has arrived: a caller never sees a stale one.
 * @param {string} path
 * @param {AbortSignal} signal
 * @param {RequestInit} request
 */
async function call(path, signal, request) {
  const limited = AbortSignal.any([signal, AbortSignal.timeout(timeoutMs)]);
  const response = await send(path, { ...request, signal: limited });
  const body = await response.json().catch(() => undefined);
  signal.throwIfAborted();
  if (!body) {
    throw new GatewayError(response.status, notJson(response));
  }
  return body;
}

/** @type {(path: string, request: RequestInit) => Promise<Response>} Throws unless the call succeeds. */
async function send(path, request) {
  const response = await fetch(`api/${path}`, { ...request, cache: 'no-store' }).catch(() => undefined);
  if (!response) {
    throw new GatewayError(0, 'Check that vista serve is still running and that you can reach it.');
  }
  if (!response.ok) {
    const body = await response.json().catch(() => undefined);
    throw new GatewayError(response.status, body?.error?.message ?? notJson(response));
  }
  return response;
}

/** @param {Response} response */
const notJson = ({ status }) => `The answer, with status ${status}, is not Vista’s JSON.`;
