const UNREACHABLE = 'The service cannot be reached just now. Nothing is lost: try again in a moment.';
const REOPEN_MILLIS = 3000;

/** A refusal by the gateway. Its status is 0 if there was no answer. */
export class Problem extends Error {
  constructor(status, detail = UNREACHABLE, errors = []) {
    super(detail);
    this.status = status;
    this.errors = errors;
  }
}

/** Gives the answer's JSON, or throws a {@link Problem}. Without a key, the staff session speaks for the caller. */
export async function call(method, path, { key, headers = {}, body } = {}) {
  const authorization = key ? { Authorization: `Bearer ${key}` } : {};
  const response = await fetch(path, { method, body, headers: { ...headers, ...authorization } }).catch(() => undefined);
  // A proxy's error page is no JSON, and neither is an answer that was cut short.
  const answer = await response?.json().catch(() => undefined);
  if (response?.ok && (answer || response.status === 204)) {
    return answer;
  }
  throw new Problem(response?.status ?? 0, answer?.detail, answer?.errors);
}

export function withQuery(path, parameters) {
  const given = Object.entries(parameters).filter(([, value]) => value || value === 0);
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

export function quotePath(id, part) {
  return `/v1/quotes/${encodeURIComponent(id)}${part ? `/${part}` : ''}`;
}

/** The address of a part of a quote, which its token opens to anyone. */
export function sharedPath(quote, part, parameters = {}) {
  return withQuery(quotePath(quote.id, part), { token: quote.shareToken, ...parameters });
}

let unanswered;

/** Asks for a quote. Sending the same request again after a lost answer gives the same quote, not a second one. */
export async function ask(request, key) {
  const body = JSON.stringify(request);
  if (unanswered?.body !== body) {
    unanswered = { body, idempotencyKey: crypto.getRandomValues(new Uint32Array(4)).join('-') };
  }
  const headers = { 'Content-Type': 'application/json', 'Idempotency-Key': unanswered.idempotencyKey };
  const quote = await call('POST', '/v1/quotes', { key, headers, body });
  unanswered = undefined;
  return quote;
}

export function isFinished(quote) {
  return quote.status === 'done' || quote.status === 'failed';
}

/** Reports each revision of a quote until it is finished or the signal is aborted, and outlasts a lost connection. */
export function follow(quote, signal, { onRevision, onLoss }) {
  if (signal.aborted || isFinished(quote)) {
    return;
  }
  const events = new EventSource(sharedPath(quote, 'events'));
  signal.addEventListener('abort', () => events.close());
  events.addEventListener('quote', (event) => onRevision(JSON.parse(event.data)));
  events.addEventListener('end', () => events.close());
  events.addEventListener('error', () => {
    // A browser gives up for good after a refusal, such as the 503 of a busy gateway.
    events.close();
    onLoss();
    setTimeout(() => follow(quote, signal, { onRevision, onLoss }), REOPEN_MILLIS);
  });
}
