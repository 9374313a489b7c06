// Pages are built from nodes and never from markup, so that nobody's text can become any.

const SVG = 'http://www.w3.org/2000/svg';
let lastId = 0;

/** An HTML element. A function among the attributes is a listener; false or undefined leaves an attribute or a child out. */
export function el(tag, attributes = {}, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return furnish(document.createElementNS(SVG, tag), attributes, children);
}

export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

export function button(label, onclick, attributes = {}) {
  return el('button', { type: 'button', onclick, ...attributes }, label);
}

export function newId() {
  return `part-${++lastId}`;
}

/** A function that refills the node only when its data have changed, which spares the reader's focus and selection. */
export function painter(node, paint) {
  let painted;
  return (data) => {
    const key = JSON.stringify(data ?? null);
    if (key !== painted) {
      painted = key;
      fill(node, paint(data));
    }
  };
}

/** A place for news that a screen reader should announce. */
export function notice(role = 'alert') {
  const node = el('p', { class: `notice ${role}`, role });
  return { node, say: painter(node, (text) => text) };
}

export function table(caption, headings, rows) {
  return el(
    'div',
    { class: 'scrolling', role: 'region', 'aria-label': caption, tabindex: 0 },
    el(
      'table',
      {},
      el('thead', {}, el('tr', {}, headings.map((heading) => el('th', { scope: 'col' }, heading)))),
      el('tbody', {}, rows.map((cells) => el('tr', {}, cells.map((cell, column) => el('td', { 'data-heading': headings[column] }, cell))))),
    ),
  );
}

/** @param {Array<[string, *] | false>} pairs those without a value are left out */
export function facts(pairs) {
  const known = pairs.filter((pair) => pair && (pair[1] || pair[1] === 0));
  return el('dl', { class: 'facts' }, known.map(([name, value]) => el('div', {}, el('dt', {}, name), el('dd', {}, value))));
}

function furnish(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      node.addEventListener(name.slice('on'.length), value);
    } else if (value !== undefined && value !== false) {
      node.setAttribute(name, value === true ? '' : value);
    }
  }
  return fill(node, children);
}
