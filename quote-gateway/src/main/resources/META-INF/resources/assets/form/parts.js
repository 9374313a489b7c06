// A form is a tree of parts, declared in the shape of the request. So a stored request fills it, and a fault's pointer
// leads down the tree to the field that it is about.

import { el, newId } from '../page/dom.js';

/**
 * @typedef {object} Part
 * @property {Element} node
 * @property {() => object} value the part's fields of the object that holds it, each undefined if it is empty
 * @property {() => void} check shows what is wrong before anything is sent, and clears earlier faults
 * @property {(path: string[], message: string) => boolean} blame shows a fault, if the path leads into this part
 *
 * @typedef {object} Context
 * @property {HTMLSelectElement} unit
 * @property {(listener: () => void) => void} onEdit
 * @property {() => string[]} productIds
 *
 * @typedef {(given: object, context: Context) => Part} Maker
 */

/** Where the faults of a field or a group stand. */
export function faultSlot(control) {
  const node = el('p', { class: 'fault', id: newId(), tabindex: -1 });
  return {
    node,
    show(message) {
      node.textContent = `${node.textContent} ${message}`.trim();
      control?.setAttribute('aria-invalid', 'true');
      return true;
    },
    clear() {
      node.textContent = '';
      control?.removeAttribute('aria-invalid');
    },
  };
}

/** The parts as one. */
export function joined(node, parts) {
  return {
    node,
    value: () => Object.assign({}, ...parts.map((part) => part.value())),
    check: () => parts.forEach((part) => part.check()),
    blame: (path, message) => parts.some((part) => part.blame(path, message)),
  };
}

function laidOut(makers, layOut) {
  return (given, context) => {
    const parts = makers.map((make) => make(given, context));
    return joined(layOut(parts.map((part) => part.node)), parts);
  };
}

export function row(...makers) {
  return laidOut(makers, (nodes) => el('div', { class: 'row' }, nodes));
}

export function stack(...makers) {
  return laidOut(makers, (nodes) => el('div', { class: 'stack' }, nodes));
}

export function section(title, ...makers) {
  return laidOut(makers, (nodes) => el('section', { class: 'stack' }, el('h2', {}, title), nodes));
}

/** Fields that most people leave alone. They start open if any is filled in. */
export function more(summary, ...makers) {
  return laidOut(makers, (nodes) => {
    const body = el('div', { class: 'stack' }, nodes);
    const isUsed = [...body.querySelectorAll('input[type=text]:not([name=name])')].some((input) => input.value);
    return el('details', { open: isUsed }, el('summary', {}, summary), body);
  });
}

/** A whole object of the request. It keeps what it has no field for, and shows the faults that no field takes. */
export function entry(make) {
  return (given, context) => {
    const part = make(given, context);
    const fault = faultSlot();
    return {
      node: el('div', { oninput: fault.clear }, part.node, fault.node),
      value: () => ({ ...given, ...part.value() }),
      check() {
        fault.clear();
        part.check();
      },
      blame: (path, message) => part.blame(path, message) || fault.show(message),
    };
  };
}

/** Fields that differ from the request's: the three functions translate the values both ways, and a fault's path. */
export function converted({ toFields, toRequest, toPath = (path) => path }, make) {
  return (given, context) => {
    const part = make(toFields(given, context), context);
    return {
      ...part,
      value: () => toRequest(part.value(), context),
      blame: (path, message) => part.blame(toPath(path), message),
    };
  };
}

/** The object under a key. */
export function nested(key, make) {
  return (given, context) => {
    const part = entry(make)(given[key] ?? {}, context);
    return {
      ...part,
      value: () => ({ [key]: part.value() }),
      blame: ([first, ...rest], message) => first === key && part.blame(rest, message),
    };
  };
}

/** Adds a rule across fields, which gives the key to blame and a message if it is broken. */
export function ruled(rule, make) {
  return (given, context) => {
    const part = make(given, context);
    return {
      ...part,
      check() {
        part.check();
        const [key, message] = rule(part.value(), context) || [];
        if (key) {
          part.blame([key], message);
        }
      },
    };
  };
}

/**
 * A choice, followed by the fields that only some of its values need. Hidden fields are not sent.
 *
 * @param {...[(chosen: object) => boolean, Maker]} cases
 */
export function depending(makeChoice, ...cases) {
  return (given, context) => {
    const choice = makeChoice(given, context);
    const parts = cases.map(([, make]) => make(given, context));
    const node = el('div', { class: 'row' }, choice.node, parts.map((part) => part.node));
    const applies = (part, index) => cases[index][0](choice.value());
    const shown = () => joined(node, [choice, ...parts.filter(applies)]);
    const refresh = () => parts.forEach((part, index) => (part.node.hidden = !applies(part, index)));
    choice.node.addEventListener('input', refresh);
    refresh();
    return {
      node,
      value: () => ({ ...emptied(joined(node, parts).value()), ...shown().value() }),
      check: () => shown().check(),
      blame: (path, message) => shown().blame(path, message),
    };
  };
}

function emptied(value) {
  return Object.fromEntries(Object.keys(value).map((key) => [key, undefined]));
}
