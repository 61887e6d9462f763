export const $ = (id) => document.getElementById(id);

/** A new element. Strings among the children become text, never markup. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A list item that can be clicked. */
export const choice = (className, onclick, ...children) =>
  element("li", { className }, element("button", { onclick }, ...children));
