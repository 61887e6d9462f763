// One request at a time: after a change the chosen item, then the check, then slices of the treebank.
import { $ } from "./dom.js";
import { showCoverage } from "./coverage.js";
import { Editor } from "./editor.js";
import { showView } from "./results.js";

const PAUSE = 30; // milliseconds without a key before the server is asked

async function ask(route, question = {}) {
  const response = await fetch(`/api/${route}`, {
    method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(question),
  }).catch(() => { throw new Error("gfud serve does not answer. Your edits are still here."); });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

const opening = await ask("open").catch((error) => { $("error").textContent = error.message; throw error; });
const editor = new Editor(opening, changed, (question) => ask("complete", question));
let chosen = opening.items ? 0 : opening.example;
let stale = true, checked = false, width = 0, covered = false, running = false, timer = null;

const paneWidth = () => Math.max(Math.floor($("result").offsetWidth) - 36, 0); // less padding and scroll bar

function changed() {
  stale = true;
  checked = covered = false;
  clearTimeout(timer);
  timer = setTimeout(() => { timer = null; run(); }, PAUSE);
}

async function run() {
  if (running) return;
  running = true;
  try {
    while (timer === null && (stale || !checked || (opening.items && !covered))) {
      const { texts } = editor;
      if (stale) {
        stale = false;
        width = paneWidth();
        const answer = await ask("view", { texts, chosen, width });
        editor.showFaults(answer.faults, false);
        showView(answer, editor);
      } else if (!checked) {
        const answer = await ask("check", { texts });
        checked = !stale;
        editor.showFaults(answer.faults, true);
      } else {
        const answer = await ask("coverage", { texts });
        covered = answer.finished && !stale;
        showCoverage(answer, opening.items, choose, () => chosen);
      }
    }
  } catch (error) {
    $("error").textContent = error.message;
  } finally {
    running = false;
  }
}

function choose(index) {
  chosen = Math.min(Math.max(Math.trunc(index) || 0, 0), opening.items - 1);
  $("number").value = chosen + 1;
  $("typed").value = "";
  changed();
}

async function save() {
  const { texts, versions } = editor;
  if ($("save").disabled) return;
  $("save").disabled = true;
  try {
    editor.saved(texts, (await ask("save", { texts, versions })).versions);
    $("notice").textContent = "";
    changed();
  } catch (error) {
    $("save").disabled = false;
    $("notice").textContent = `Not saved. ${error.message}`;
  }
}

document.title = `${opening.title}: gfud workbench`;
$("chooser").hidden = $("coverage").hidden = !opening.items;
$("typed").value = opening.items ? "" : chosen;
$("previous").onclick = () => choose($("number").value - 2);
$("next").onclick = () => choose(Number($("number").value));
$("number").onchange = () => choose($("number").value - 1);
$("typed").oninput = () => {
  if (!$("typed").value && opening.items) return choose($("number").value - 1);
  chosen = $("typed").value;
  changed();
};
new ResizeObserver(() => width && paneWidth() !== width && changed()).observe($("result"));
$("save").onclick = save;
addEventListener("keydown", (event) => {
  if (event.key === "s" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    save();
  }
});
addEventListener("beforeunload", (event) => {
  if (Object.keys(editor.texts).length) event.preventDefault();
});
run();
