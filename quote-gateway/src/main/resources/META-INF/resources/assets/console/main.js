import { Problem, call } from '../page/api.js';
import { button, el, fill } from '../page/dom.js';
import { forgetDrafts } from '../page/drafts.js';
import { cutListPage } from './cut-list-page.js';
import { listPage } from './list-page.js';
import { newQuotePage } from './new-quote-page.js';
import { opsPage } from './ops-page.js';
import { quotePage } from './quote-page.js';
import { currentRoute, link } from './route.js';
import { signInPage } from './sign-in.js';

/**
 * @typedef {object} Visit what a page is opened with; it gives a title and a body
 * @property {string} [id]
 * @property {Object<string, string>} query
 * @property {{store: ?string, role: string, keyless: boolean}} session
 * @property {AbortSignal} signal aborted when the page is left
 * @property {() => void} reload
 * @property {() => void} onSignedOut
 */

const PAGES = new Map([
  ['', { open: listPage, name: 'Quotes' }],
  ['quotes', { open: quotePage }],
  ['new', { open: newQuotePage, name: 'New quote' }],
  ['cut-list', { open: cutListPage, name: 'Cut list' }],
  ['ops', { open: opsPage, name: 'Queues', role: 'ops' }],
]);
const SIGNED_OUT = { role: null };

let session;
let leaving;

async function show() {
  leaving?.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const route = currentRoute();
  const { title, body } = await open(route, signal).catch(failurePage);
  if (!signal.aborted) {
    const heading = el('h1', { tabindex: -1 }, title);
    document.title = `${title} · Rollquote`;
    fill(document.getElementById('menu'), session?.role && menu(route.page));
    fill(document.getElementById('page'), heading, body);
    heading.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }
}

async function open({ page, id, query }, signal) {
  session ??= await call('GET', '/v1/session');
  if (!session.role) {
    return signInPage(enter);
  }
  const visit = { id, query, session, signal, reload: show, onSignedOut: () => enter(SIGNED_OUT) };
  return (PAGES.get(page) ?? PAGES.get('')).open(visit);
}

function failurePage(error) {
  if (!(error instanceof Problem)) {
    throw error;
  }
  if (error.status === 401) {
    session = SIGNED_OUT;
    return signInPage(enter);
  }
  const body = [el('p', { class: 'notice alert' }, error.message), el('p', {}, button('Try again', show))];
  return { title: error.status === 404 ? 'No such quote' : 'That did not work', body };
}

function enter(current) {
  session = current;
  show();
}

/** A till is shared, so the drafts go too. If the gateway cannot be reached, the session stands and the page says so. */
async function signOut({ target }) {
  try {
    await call('DELETE', '/v1/session');
  } catch {
    target.textContent = 'Still signed in: try again';
    return;
  }
  forgetDrafts();
  enter(SIGNED_OUT);
}

function menu(current) {
  const offered = [...PAGES].filter(([, { name, role }]) => name && (!role || role === session.role));
  return [
    el(
      'nav',
      { 'aria-label': 'Console' },
      offered.map(([page, { name }]) => el('a', { href: link(`/${page}`), 'aria-current': page === current && 'page' }, name)),
    ),
    !session.keyless && el('p', { class: 'session' }, el('span', {}, `${session.store}, ${session.role}`), button('Sign out', signOut)),
  ];
}

window.addEventListener('hashchange', show);
show();
