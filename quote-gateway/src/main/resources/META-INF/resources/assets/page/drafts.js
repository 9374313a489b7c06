// Keeps what was typed through a reload. A browser may deny storage, to a framed page above all; the form works without.

export function loadDraft(name) {
  try {
    return JSON.parse(sessionStorage.getItem(`rollquote ${name}`)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function saveDraft(name, request) {
  try {
    sessionStorage.setItem(`rollquote ${name}`, JSON.stringify(request ?? null));
  } catch {
    // Denied or full.
  }
}

export function forgetDrafts() {
  try {
    sessionStorage.clear();
  } catch {
    // Then none were kept.
  }
}
