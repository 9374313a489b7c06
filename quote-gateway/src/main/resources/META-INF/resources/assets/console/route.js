// The console's pages are told apart by the fragment, as in #/quotes/ID or #/?status=failed.

import { withQuery } from '../page/api.js';

export function link(path, parameters = {}) {
  return `#${withQuery(path, parameters)}`;
}

export function currentRoute() {
  const [, path, query] = /^#?([^?]*)\??(.*)$/.exec(location.hash);
  const [, page = '', id] = path.split('/');
  return { page, id, query: Object.fromEntries(new URLSearchParams(query)) };
}
