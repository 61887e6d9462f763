// The right side: the wording and the pictures of one item, and what is pointed at in them.
import { $, choice, element } from "./dom.js";

const REST = 100; // milliseconds, so that the pointer can cross other words on its way to the rules
const SMALLEST = 0.7; // how far a picture may shrink to fit
const MARKS = {
  changed: ["in another form"], lost: ["lost"], added: ["added"], moved: ["moved"],
  backup: ["left to a backup", "left to backups"],
  string: ["string, not in the lexicon", "strings, not in the lexicon"],
};

export function showView({ view, error, usable }, editor) {
  $("error").textContent = usable ? error ?? "" : "The rules cannot be read; see the error.";
  $("view").classList.toggle("stale", !usable);
  if (!usable) return;
  $("view").hidden = !view;
  $("inspector").replaceChildren();
  if (!view) return;
  const same = $("text").shown === view.text;
  const scrolled = [...$("panels").querySelectorAll("figure")].map((figure) => figure.scrollLeft);
  $("text").shown = view.text;
  $("tree").textContent = view.tree;
  showWording(view);
  const figures = view.panels.map((panel) => {
    const figure = element("figure", { innerHTML: panel.svg, dir: panel.rtl ? "rtl" : "ltr" });
    const svg = figure.firstElementChild;
    svg.style.minWidth = `${svg.getAttribute("width") * SMALLEST}px`;
    for (const group of figure.querySelectorAll(".word")) group.tabIndex = 0;
    const point = (event) => inspect(view, panel, event, editor);
    for (const type of ["focusin", "click", "keydown"]) figure.addEventListener(type, point);
    let resting;
    figure.onpointerover = (event) => { resting = setTimeout(() => figure.isConnected && point(event), REST); };
    figure.onpointerout = () => clearTimeout(resting);
    return figure;
  });
  $("panels").replaceChildren(
    ...view.panels.flatMap((panel, i) => [element("h2", {}, panel.title), figures[i]]));
  // An AST that is too wide even when shrunk starts at its root.
  figures.forEach((figure, i) => {
    const root = figure.querySelector(`[data-node="${view.nodes.length - 1}"]`)?.getBoundingClientRect();
    const middle = root ? root.x - figure.getBoundingClientRect().x - figure.clientWidth / 2 : 0;
    figure.scrollLeft = same ? scrolled[i] ?? middle : middle;
  });
}

// The server makes the markup of texts and pictures, and escapes all that is the user's in it.
function showWording({ html, texts, returns, marks, causes, lost }) {
  const cell = ({ html, error }) => (error ? { className: "error", textContent: error } : { className: "", innerHTML: html });
  const own = texts.find((text) => text.own);
  $("text").innerHTML = html;
  $("returned").hidden = !(returns && own);
  if (own) Object.assign($("back"), cell(own));
  $("texts").replaceChildren(...texts.filter((text) => !text.own).map((text) =>
    element("tr", {}, element("th", {}, text.language), element("td", { dir: "auto", ...cell(text) }))));
  const counted = Object.entries(MARKS).filter(([kind]) => marks[kind] && (own || kind === "backup"));
  const same = returns && own && !own.error && !["changed", "lost", "added", "moved"].some((kind) => marks[kind]);
  $("verdict").replaceChildren(...(same ? [element("span", { className: "better" }, "Word for word. ")] : []),
    ...counted.flatMap(([kind, [one, many = one]]) =>
      [element("mark", { className: kind }, `${marks[kind]} ${marks[kind] > 1 ? many : one}`), " "]));
  $("causes").replaceChildren(...(own ? causes : []).map(({ word, back, cause }) => element("li", {},
    element("bdi", {}, word), ...(back && back.toLowerCase() !== word.toLowerCase() ? [" → ", element("bdi", {}, back)] : []),
    element("span", {}, ` (${cause})`))));
  $("lost").hidden = !lost.length;
  $("lost").replaceChildren(returns ? "Left to backups:" : "Without a label:",
    ...lost.flatMap((form) => [" ", element("bdi", {}, form)]));
}

function inspect(view, panel, event, editor) {
  const group = event.target.closest("[data-word], [data-node]");
  if (!group) return;
  const { word } = group.dataset;
  const node = word ? panel.words[word].node : Number(group.dataset.node);
  const rules = [...(word ? panel.words[word].rules : []), ...(view.nodes[node]?.rules ?? [])];
  const figures = $("panels").querySelectorAll("figure");
  view.panels.forEach((other, i) => {
    for (const each of figures[i].querySelectorAll("[data-word], [data-node]")) {
      const own = each.dataset.word ? other.words[each.dataset.word].node : Number(each.dataset.node);
      const exact = word && other === panel;
      each.classList.toggle("pointed", exact ? each.dataset.word === word : node !== null && own === node);
    }
    if (other !== panel) reveal(figures[i]);
  });
  const form = word && group.closest("svg").querySelector(`.word[data-word="${word}"] text`)?.textContent;
  $("inspector").replaceChildren(
    element("p", {}, ...(form ? [element("b", {}, element("bdi", {}, form)), " ← "] : []),
      element("code", {}, view.nodes[node]?.name ?? "no node of its own")),
    element("ul", {}, ...rules.map((rule) => choice("", () => editor.goTo(rule),
      element("span", {}, `${rule.role} ${rule.name}:${rule.line}`),
      element("code", {}, editor.line(rule).trim())))));
  if (rules.length && (event.type === "click" || event.key === "Enter")) {
    event.preventDefault(); // or Enter would be typed into the editor
    editor.goTo(rules[0]);
  }
}

/** Scroll a large picture, and nothing around it, to what is pointed at. */
function reveal(figure) {
  const box = figure.querySelector(".word.pointed, .node.pointed")?.getBoundingClientRect();
  if (!box) return;
  const frame = figure.getBoundingClientRect();
  const way = (a, b) => (box[a] < frame[a] || box[b] > frame[b] ? (box[a] + box[b] - frame[a] - frame[b]) / 2 : 0);
  figure.scrollBy(way("left", "right"), 0);
}
