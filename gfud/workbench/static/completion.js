// The list of names under the cursor. Tab takes one; Enter does so only after the arrow keys.
import { $, element } from "./dom.js";

const SHOWN = 50;
const OPENS = /[\p{L}\p{N}_'.:=[<$"|]$/u;

export class Completion {
  #ask; #place; #area; #start; #anchor; #names = []; #index = 0; #steered = false; #serial = 0; #waiting = false;

  /** `ask(line, column)` gives the server's answer, and `place(line, text)` the point after a text. */
  constructor(ask, place) {
    this.#ask = ask;
    this.#place = place;
    $("completions").onpointerdown = (event) => event.preventDefault(); // the editor keeps the focus
  }

  attach(area) {
    area.addEventListener("input", (event) => {
      const typed = event.inputType === "insertText" && event.data?.length <= 2 && OPENS.test(event.data);
      const erased = event.inputType === "deleteContentBackward" && this.#names.length;
      if (typed || erased) this.#open(area);
      else this.close();
    });
    area.addEventListener("keydown", (event) => this.#key(event, area) && event.preventDefault());
    for (const type of ["blur", "pointerdown", "wheel"]) area.addEventListener(type, () => this.close());
  }

  close() {
    this.#serial++;
    this.#area = null;
    this.#names = [];
    $("completions").hidden = true;
  }

  #key({ key, ctrlKey, shiftKey, isComposing }, area) {
    if (key === " " && ctrlKey) return this.#open(area, true);
    if (/^(Escape|ArrowLeft|ArrowRight|Home|End|Page)/.test(key)) this.close();
    if (!this.#names.length || isComposing) return /^Arrow/.test(key) && this.close();
    if (key === "ArrowDown" || key === "ArrowUp") {
      this.#steered = true;
      this.#select((this.#index + (key === "ArrowUp" ? -1 : 1) + this.#names.length) % this.#names.length);
      return true;
    }
    const takes = (key === "Tab" && !shiftKey) || (key === "Enter" && this.#steered);
    if (takes) this.#take(this.#index);
    return takes;
  }

  async #open(area, asked = false) {
    this.#serial++;
    this.#area = area;
    if (this.#waiting) return; // one question at a time; the last key is asked about next
    this.#waiting = true;
    for (let serial; this.#area && serial !== this.#serial;) {
      serial = this.#serial;
      const end = this.#area.selectionStart, lines = this.#area.value.slice(0, end).split("\n");
      const typed = lines.at(-1), column = [...typed.normalize()].length;
      const answer = await this.#ask(lines.length - 1, column).catch(() => ({ start: column, candidates: [] }));
      if (serial !== this.#serial) continue;
      const before = [...typed.normalize()].slice(0, answer.start).join("");
      const prefix = typed.normalize().slice(before.length);
      this.#start = end - (typed.endsWith(prefix) ? prefix : prefix.normalize("NFD")).length;
      const whole = answer.candidates.length === 1 && answer.candidates[0].name === prefix;
      this.#show(whole && !asked ? [] : answer.candidates.slice(0, SHOWN), lines.length - 1, before);
    }
    this.#waiting = false;
  }

  #show(candidates, line, before) {
    const list = $("completions");
    this.#names = candidates.map(({ name }) => name);
    this.#steered = false;
    list.hidden = !candidates.length;
    list.replaceChildren(...candidates.map(({ name, kind, detail }, i) =>
      element("li", { role: "option", onclick: () => this.#take(i) },
        element("code", { className: `t-${kind}` }, name), element("span", {}, detail))));
    if (list.hidden) return;
    this.#anchor = [line, before];
    this.place();
    this.#select(0);
  }

  /** Put the list under its word, or over it if there is no room. */
  place() {
    const list = $("completions");
    if (list.hidden) return;
    const { left, top, bottom } = this.#place(...this.#anchor);
    list.style.left = `${Math.max(Math.min(left - 7, innerWidth - list.offsetWidth), 0)}px`;
    list.style.top = `${bottom + list.offsetHeight > innerHeight ? top - list.offsetHeight : bottom}px`;
  }

  #select(index) {
    this.#index = index;
    [...$("completions").children].forEach((item, i) => { item.ariaSelected = String(i === index); });
    $("completions").children[index].scrollIntoView({ block: "nearest" });
  }

  #take(index) {
    const area = this.#area, name = this.#names[index];
    area.setSelectionRange(this.#start, area.selectionEnd);
    document.execCommand("insertText", false, name); // the only way to insert that can be undone
    this.close();
  }
}
