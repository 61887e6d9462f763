// Colours the lines in view. The patterns come from the server, which shares them with editors.
import { element } from "./dom.js";

const LONGEST = 2000; // characters of a line that are coloured

export function colourer(patterns) {
  const token = new RegExp(patterns.map(([, pattern]) => `(${pattern})`).join("|"), "gu");
  return (line) => {
    const pieces = [];
    let at = 0;
    for (const match of line.slice(0, LONGEST).matchAll(token)) {
      const [kind] = patterns[match.findIndex((group, i) => i && group !== undefined) - 1];
      pieces.push(line.slice(at, match.index), element("span", { className: `t-${kind}` }, match[0]));
      at = match.index + match[0].length;
    }
    return [...pieces, line.slice(at)];
  };
}
