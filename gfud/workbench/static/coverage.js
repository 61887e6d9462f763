// The treebank's measures, and its sentences and causes in lists.
import { $, choice, element } from "./dom.js";

const MEASURES = {
  forms_back: ["Forms back", ""], features_back: ["Features back", ""], bleu: ["BLEU", ""],
  word_for_word: ["Word for word", "%"], in_lexicon: ["In the lexicon", "%"],
  interpreted: ["Interpreted", "%"], round_trip: ["Round trip", "%"],
};
const signed = (gain, digits) => (gain ? ` (${gain > 0 ? "+" : "−"}${Math.abs(gain).toFixed(digits)})` : "");
const trendOf = (gain) => (gain > 0 ? "better" : gain < 0 ? "worse" : "");

/** `choose(index)` shows a sentence, and `chosen()` tells which one is shown. */
export function showCoverage(answer, total, choose, chosen) {
  const { done, finished, saved, now } = answer;
  const measures = Object.entries(MEASURES).filter(([key]) => now[key] !== null);
  $("measures").replaceChildren(...measures.flatMap(([key, [name, unit]]) => {
    const gain = now[key] - saved[key];
    return [element("span", { className: trendOf(gain) },
      element("small", {}, `${name} `), `${now[key].toFixed(2)}${unit}${signed(gain, 2)}`), " "];
  }), element("span", {}, element("small", {}, "Sentences "), `${done} of ${total}`));
  Object.assign($("progress"), { max: total, value: done, hidden: finished });

  const sentence = ({ index, text, trend }) => choice(trend, () => choose(index),
    `${{ better: "▲ ", worse: "▼ " }[trend] ?? ""}${index + 1}. `, element("bdi", {}, text));
  const cause = ({ cause, words, saved, indices }) => choice(trendOf(saved - words),
    () => choose(indices[(indices.indexOf(chosen()) + 1) % indices.length]),
    element("span", { className: "count" }, `${words}${signed(words - saved, 0)}`), cause);
  for (const [id, title, row] of [
    ["lost_forms", "Lost forms", cause], ["order_changes", "Changes of order", cause],
    ["changed", "Changed since saving", sentence], ["lossy", "With words left over", sentence],
  ]) {
    const list = answer[id];
    $(id).hidden = row === cause && now.forms_back === null;
    $(id).querySelector("summary").textContent = `${title}: ${list.count}`;
    // Rebuilding an unchanged list would take it from under the pointer.
    const shown = JSON.stringify(list.rows);
    if ($(id).shown === shown) continue;
    $(id).shown = shown;
    $(id).querySelector("ul").replaceChildren(...list.rows.map(row));
  }
}
