import { isImperial } from '../length/units.js';
import { el } from '../page/dom.js';
import { covering } from './kinds/covering.js';
import { flooring } from './kinds/flooring.js';
import { pieces } from './kinds/pieces.js';
import { strips } from './kinds/strips.js';
import { wallpaper } from './kinds/wallpaper.js';
import { wrapping } from './kinds/wrapping.js';
import { entry, joined, more } from './parts.js';

const KINDS = { wallpaper, flooring, covering, wrapping, strips, pieces };

/** The fields of one kind of request. Where a shop has set the product, it and the rules of fitting have none. */
export function kindForm(kind, given, context, isProductSet) {
  const { measures, products, usualProduct, rules } = KINDS[kind];
  const start = { products: [usualProduct[isImperial(context.unit.value) ? 'imperial' : 'metric']], ...given };
  return entry(() => {
    const goods = isProductSet ? undefined : products(start, context);
    const productIds = () => (goods?.value() ?? start).products.map((product) => product.id);
    const fitting = goods && rules && more('Rules of fitting', rules)(start, context);
    const parts = [measures(start, { ...context, productIds }), goods, fitting].filter(Boolean);
    return joined(el('div', { class: 'stack roomy' }, parts.map((part) => part.node)), parts);
  })(start, context);
}
