// The right side: the pictures of one item, what is pointed at in them, and the coverage.
import { $, choice, element } from "./dom.js";

const REST = 100; // milliseconds, so that the pointer can cross other words on its way to the rules

export function showView({ view, error, usable }, editor) {
  $("error").textContent = usable ? error ?? "" : "The rules cannot be read; see the error.";
  $("view").classList.toggle("stale", !usable);
  if (!usable) return;
  $("view").hidden = !view;
  $("inspector").replaceChildren();
  if (!view) return;
  const same = $("text").textContent === view.text;
  const scrolled = [...$("panels").querySelectorAll("figure")].map((f) => [f.scrollLeft, f.scrollTop]);
  $("text").textContent = view.text;
  $("tree").textContent = view.tree;
  $("texts").replaceChildren(...view.texts.map(({ language, text, error }) => element("tr", {},
    element("th", {}, language),
    element("td", { dir: "auto", className: error ? "error" : "" }, error ?? text))));
  $("lost").className = view.lost.length ? "error" : "better";
  $("lost").replaceChildren(
    view.lost.length ? "Left to backups, or without a label:" : "Every word is accounted for.",
    ...view.lost.flatMap((form) => [" ", element("bdi", {}, form)]));
  const figures = view.panels.map((panel) => {
    // The only markup that comes from the server, which escapes all text in it
    const figure = element("figure", { innerHTML: panel.svg, dir: panel.rtl ? "rtl" : "ltr" });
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
  // A large picture starts at its words, or at the root of the AST.
  figures.forEach((figure, i) => {
    if (same && scrolled[i]) return figure.scrollTo(...scrolled[i]);
    const root = figure.querySelector(`[data-node="${view.nodes.length - 1}"]`)?.getBBox();
    figure.scrollTo(root ? root.x - figure.clientWidth / 2 : 0, root ? 0 : figure.scrollHeight);
  });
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
  figure.scrollBy(way("left", "right"), way("top", "bottom"));
}

export function showCoverage({ done, finished, saved, now, changed, lossy }, total, choose) {
  const measure = (name, key) => {
    const gain = now[key] - saved[key];
    const change = gain ? ` (${gain > 0 ? "+" : "−"}${Math.abs(gain).toFixed(2)})` : "";
    const className = gain > 0 ? "better" : gain < 0 ? "worse" : "";
    return now[key] === null ? [] : [element("span", { className }, `${name} ${now[key].toFixed(2)}%${change}`), " · "];
  };
  $("measures").replaceChildren(...measure("Interpreted", "interpreted"),
    ...measure("Round trip", "round_trip"), `${done} of ${total} sentences`);
  Object.assign($("progress"), { max: total, value: done, hidden: finished });
  for (const [id, title, list] of [["changed", "Changed since saving", changed], ["lossy", "With words left over", lossy]]) {
    $(id).querySelector("summary").textContent = `${title}: ${list.count}`;
    // Rebuilding an unchanged list would take it from under the pointer.
    const shown = JSON.stringify(list.rows);
    if ($(id).shown === shown) continue;
    $(id).shown = shown;
    $(id).querySelector("ul").replaceChildren(...list.rows.map(({ index, text, trend }) =>
      choice(trend, () => choose(index),
        `${{ better: "▲ ", worse: "▼ " }[trend] ?? ""}${index + 1}. `, element("bdi", {}, text))));
  }
}
