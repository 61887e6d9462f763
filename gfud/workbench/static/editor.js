// The left side: a text area for each file, with line numbers and marks drawn behind it.
import { $, choice, element } from "./dom.js";

const LINE = 18; // pixels, as in the style sheet

export class Editor {
  #files; #current; #faults = []; #pointed = null; #numbered = 0;

  constructor(files, first, onEdit) {
    const template = $("source");
    // An area of its own keeps each file's undo history and its place.
    this.#files = files.map((file) => {
      const area = template.cloneNode();
      Object.assign(area, { id: "", value: file.text, hidden: true, onscroll: () => this.#follow() });
      area.setSelectionRange(0, 0);
      area.oninput = () => { this.#pointed = null; this.#paint(); onEdit(); };
      return { ...file, text: area.value, area };
    });
    template.replaceWith(...this.#files.map((file) => file.area));
    this.#open(first);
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

  showFaults(faults) {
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
    const lines = this.#current.area.value.split("\n");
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
  }
}
