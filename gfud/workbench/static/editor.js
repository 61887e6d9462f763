// The left side: a text area for each file, with its line numbers, marks and colours behind it.
import { colourer } from "./colours.js";
import { Completion } from "./completion.js";
import { $, choice, element } from "./dom.js";

const LINE = 18; // pixels, as in the style sheet

export class Editor {
  #files; #current; #faults = []; #pointed = null; #numbered = 0; #colour; #lines = [];

  /** `complete(question)` asks the server for the names at a cursor. */
  constructor({ files, first, patterns }, onEdit, complete) {
    this.#colour = colourer(patterns);
    const completion = new Completion(
      (line, column) => complete({ texts: this.texts, file: this.#files.indexOf(this.#current), line, column }),
      (line, before) => this.#place(line, before));
    const template = $("source");
    // An area of its own keeps each file's undo history and its place.
    this.#files = files.map((file) => {
      const area = template.cloneNode();
      Object.assign(area, { id: "", value: file.text, hidden: true, onscroll: () => this.#follow() });
      area.setSelectionRange(0, 0);
      area.oninput = () => { this.#pointed = null; this.#paint(); onEdit(); };
      completion.attach(area);
      return { ...file, text: area.value, area };
    });
    template.replaceWith(...this.#files.map((file) => file.area));
    this.#open(first);
    let height = $("editor").clientHeight;
    new ResizeObserver(() => {
      // A longer list of faults must not cover the line that is being typed.
      const { area } = this.#current;
      const bottom = area.value.slice(0, area.selectionEnd).split("\n").length * LINE - area.scrollTop;
      if (bottom <= height + LINE) area.scrollTop += Math.max(bottom - area.clientHeight, 0);
      height = area.clientHeight;
      this.#follow();
      completion.place();
    }).observe($("editor"));
  }

  /** The unsaved texts, by the index of their file. */
  get texts() {
    const edited = [...this.#files.entries()].filter(([, file]) => file.area.value !== file.text);
    return Object.fromEntries(edited.map(([index, file]) => [index, file.area.value]));
  }

  get versions() { return this.#files.map((file) => file.version); }

  saved(texts, versions) {
    this.#files.forEach((file, i) => {
      Object.assign(file, { text: texts[i] ?? file.text, version: versions[i] });
    });
    this.#paint();
  }

  line({ file, line }) { return this.#files[file]?.area.value.split("\n")[line - 1] ?? ""; }

  /** Until the slower check has answered, its last warnings stand, so that they do not blink. */
  showFaults(faults, checked) {
    const key = ({ file, line, cause }) => `${file} ${line} ${cause}`;
    const known = new Set(faults.map(key));
    if (!checked) faults = [...faults, ...this.#faults.filter((f) => f.kind === "warning" && !known.has(key(f)))];
    this.#faults = faults;
    $("faults").replaceChildren(...faults.map((fault) => {
      const place = [fault.name, fault.line, fault.column].filter(Boolean).join(":");
      return choice(fault.kind, () => this.goTo(fault), `${place}: ${fault.cause}`);
    }));
    this.#paint();
  }

  goTo(place) {
    if (place.file === null) return;
    this.#pointed = place;
    this.#open(place.file);
    const { area } = this.#current;
    const before = area.value.split("\n").slice(0, Math.max(place.line - 1, 0));
    const at = before.reduce((sum, line) => sum + line.length + 1, Math.max(place.column - 1, 0));
    area.setSelectionRange(at, at);
    area.focus();
    area.scrollTo(0, before.length * LINE - area.clientHeight / 3);
  }

  #open(index) {
    this.#current = this.#files[index];
    for (const file of this.#files) {
      const shown = file === this.#current;
      Object.assign(file.area, { hidden: !shown, id: shown ? "source" : "" });
    }
    $("notice").textContent = this.#current.locked ? `Try any edit, but ${this.#current.locked}.` : "";
    this.#paint();
  }

  #paint() {
    const texts = this.texts;
    $("save").disabled = !Object.keys(texts).length;
    $("tabs").replaceChildren(...this.#files.map((file, i) => element("button", {
      title: file.path,
      ariaCurrent: String(file === this.#current),
      className: this.#faults.some((f) => f.file === i && f.kind === "error") ? "error" : "",
      onclick: () => this.#open(i),
    }, file.name + (i in texts ? " •" : ""))));
    const lines = this.#lines = this.#current.area.value.split("\n");
    if (lines.length !== this.#numbered) {
      $("numbers").textContent = lines.map((_, i) => i + 1).join("\n");
      this.#numbered = lines.length;
    }
    const marks = [...this.#faults, { ...this.#pointed, kind: "pointed", cause: "" }]
      .filter((mark) => this.#files[mark.file] === this.#current && lines[mark.line - 1] !== undefined)
      .filter((mark, i, all) => all.findIndex((other) => other.line === mark.line) === i);
    $("marks").replaceChildren(...marks.map(({ kind, line, cause }) => {
      const mark = element("div", { className: kind }, cause);
      mark.style.top = `${(line - 1) * LINE}px`;
      mark.style.textIndent = `calc(50px + ${lines[line - 1].length + 3}ch - var(--left))`;
      return mark;
    }));
    this.#follow();
  }

  #follow() {
    const { scrollTop, scrollLeft } = this.#current.area;
    $("backdrop").style.top = `${-scrollTop}px`;
    $("marks").style.setProperty("--left", `${scrollLeft}px`);
    const first = Math.floor(scrollTop / LINE), count = Math.ceil($("editor").clientHeight / LINE) + 1;
    Object.assign($("colours").style, { top: `${first * LINE}px`, left: `${-scrollLeft}px` });
    $("sheet").style.height = `${(first + count) * LINE}px`;
    $("colours").replaceChildren(
      ...this.#lines.slice(first, first + count).flatMap((line) => [...this.#colour(line), "\n"]));
  }

  /** Where a line is in the window, after some of its text. */
  #place(line, before) {
    const { area } = this.#current, box = area.getBoundingClientRect();
    $("ruler").textContent = before;
    const top = box.top + line * LINE - area.scrollTop;
    return { left: box.left + $("ruler").offsetWidth - area.scrollLeft, top, bottom: top + LINE };
  }
}
