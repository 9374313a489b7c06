// Puts the calculator where this script's tag stands. See docs/calculator.md.
(() => {
  const tag = document.currentScript;
  const address = new URL('calculator/', tag.src);
  const settings = ['key', 'kind', 'unit', 'product', 'rules', 'colour'].filter((name) => tag.dataset[name]);
  address.hash = new URLSearchParams(settings.map((name) => [name, tag.dataset[name]]));

  const frame = document.createElement('iframe');
  Object.assign(frame, { src: address, title: 'Calculator: how much to buy', allow: 'clipboard-write' });
  Object.assign(frame.style, { display: 'block', width: '100%', height: '40rem', border: '0' });

  window.addEventListener('message', ({ source, origin, data }) => {
    if (source !== frame.contentWindow || origin !== address.origin) {
      return;
    }
    if (data.type === 'height') {
      frame.style.height = `${Math.ceil(data.height)}px`;
    } else if (data.type === 'basket') {
      tag.dispatchEvent(new CustomEvent('rollquote:basket', { bubbles: true, detail: data.detail }));
    }
  });
  tag.after(frame);
})();
