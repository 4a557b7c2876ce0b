import { el } from '../ui/dom.js';
import { notice } from '../ui/notice.js';
import { hasStatus } from './api.js';

/**
 * Says why a call to the gateway failed.
 * @param {unknown} error
 * @param {() => void} [retry] Without it, the caller retries by itself.
 */
export function failure(error, retry) {
  return notice(
    'error',
    hasStatus(error, 0) ? 'The gateway is not answering.' : 'The gateway could not do that.',
    error instanceof Error ? error.message : String(error),
    retry ? el('button', { type: 'button', onclick: retry }, 'Try again') : ' This page keeps trying.',
  );
}
