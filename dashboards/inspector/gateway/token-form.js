import { el } from '../ui/dom.js';
import { blank } from '../ui/notice.js';
import { currentToken, enterToken } from './token.js';

/** Asks for the admin token, and says so when the one in hand was refused. */
export function tokenForm() {
  const input = el('input', { type: 'password', id: 'token', autocomplete: 'off', required: true, placeholder: 'Token or link' });

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    enterToken(input.value);
  }

  const refused = currentToken() !== '';
  return blank(
    'lock',
    refused ? 'That token was refused' : 'Prompts are private',
    el('p', { role: refused && 'alert' },
      refused && 'A gateway that makes its own token makes a new one each time it starts. ',
      'Open the link that ', el('code', {}, 'vista serve'), ' printed, or paste it here. If you set ',
      el('code', {}, 'Vista:AdminToken'), ', use that.'),
    el('form', { class: 'token-form', onsubmit: submit },
      el('label', { for: 'token', class: 'unseen' }, 'Admin token'),
      input,
      el('button', { class: 'primary' }, 'Unlock')),
    el('p', {}, 'The ', el('a', { href: '#/playground' }, 'playground'), ' needs no token.'),
  );
}
