import { el, fill } from '../page/dom.js';

/** Puts a drawing above the fields, and draws it again at each keystroke. */
export function sketched(draw, make) {
  return (given, context) => {
    const part = make(given, context);
    const sketch = liveSketch(part.node, context, () => draw(part.value(), context.unit.value));
    return { ...part, node: el('div', { class: 'sketched' }, sketch, part.node) };
  };
}

export function liveSketch(fields, context, draw) {
  const figure = el('div', { class: 'sketch' }, draw());
  const redraw = () => fill(figure, draw());
  fields.addEventListener('input', redraw);
  context.unit.addEventListener('input', redraw);
  return figure;
}
