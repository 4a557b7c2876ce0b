const key = 'vista.token';
const changes = new EventTarget();

let token = withStorage(storage => storage.getItem(key)) ?? '';

/** The admin token of this tab, or an empty string. */
export const currentToken = () => token;

/** @param {() => void} listener Called when the reader enters a token. */
export function onTokenChange(listener) {
  changes.addEventListener('change', listener);
}

/** @param {string} entry A token, or a whole link that holds one. */
export function enterToken(entry) {
  keep(tokenOf(entry) ?? entry.trim());
  changes.dispatchEvent(new Event('change'));
}

/** Moves a token from the address to the tab's storage, so that links and screenshots do not carry it. */
export function takeTokenFromAddress() {
  const found = tokenOf(location.hash);
  if (found !== undefined) {
    keep(found);
    history.replaceState(null, '', '#/templates');
  }
}

/** @param {string} link */
function tokenOf(link) {
  const encoded = /#token=(\S*)/.exec(link)?.[1];
  // URLSearchParams forgives a stray percent sign, but would read + as a space and & as the end.
  return encoded && new URLSearchParams(`token=${encoded.replace(/[+&]/g, encodeURIComponent)}`).getAll('token')[0];
}

/** @param {string} value */
function keep(value) {
  token = value;
  withStorage(storage => storage.setItem(key, value));
}

/**
 * @template T
 * @param {(storage: Storage) => T} use
 */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    // The browser blocks storage, so the token lasts until the page is reloaded.
    return undefined;
  }
}
