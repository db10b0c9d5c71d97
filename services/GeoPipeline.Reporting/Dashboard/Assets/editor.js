// The manifest's text area: line numbers, and faults that lead to their line.
import { prose, whileBusy } from "./api.js";

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export class Editor {
  #area = document.getElementById("manifest");
  #numbers = document.getElementById("line-numbers");
  #faults = document.getElementById("faults");
  #faultyLines = new Set();

  constructor(form, submit) {
    this.#area.addEventListener("input", () => this.#number());
    this.#area.addEventListener("scroll", () => this.#numbers.scrollTop = this.#area.scrollTop);
    form.addEventListener("submit", event => {
      event.preventDefault();
      whileBusy(form, () => submit(this.#area.value).catch(fault => this.refuse(fault)));
    });
    this.#list(JSON.parse(form.dataset.faults));
  }

  edit(text) {
    this.#area.value = text;
    this.#list([]);
    this.#area.focus();
  }

  refuse({ faults = [], message }) {
    this.#list(faults);
    if (faults.length === 0)
      this.#faults.append(element("p", { className: "callout bad" }, ...prose(message)));
    this.#faults.focus();
  }

  #list(faults) {
    this.#faults.replaceChildren(...faults.map(({ line, key, message }) => element("p", { className: "callout bad" },
      element("button", { type: "button", className: "link", onclick: () => this.#select(line) }, `Line ${line}`),
      ": ", ...prose(key ? `\`${key}\`: ${message}` : message))));
    this.#faultyLines = new Set(faults.map(fault => fault.line));
    this.#number();
  }

  #number() {
    const lines = this.#area.value.split("\n")
      .map((_, i) => this.#faultyLines.has(i + 1) ? element("mark", {}, `${i + 1}\n`) : `${i + 1}\n`);
    this.#numbers.replaceChildren();
    for (const line of lines)
      this.#numbers.append(line);
    this.#numbers.scrollTop = this.#area.scrollTop;
  }

  #select(line) {
    const lines = this.#area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
    this.#area.focus();
    this.#area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    this.#area.scrollTop = (line - 4) * parseFloat(getComputedStyle(this.#area).lineHeight);
  }
}
