"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];

// Answers outlive a reload where the browser allows storage; the page works without it.
function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

function remember(key, value) {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** A run of trials, each answered by the index of a button. Rounds repeat the trials. */
class Task {
  constructor(section) {
    this.section = section;
    this.trials = all(".trial", section);
    this.key = `huebit ${section.id} ${all("[data-cells], [data-cell]", section)
      .map((element) => element.dataset.cells ?? element.dataset.cell).join()}`;
    this.answers = recall(this.key) ?? [];
    this.rounds = 1;
    this.atRisk = false;
    this.on(".undo", () => this.undo());
    this.on(".save", () => this.save());
    this.on(".clear", () => confirm("Discard these answers?") && this.change([]));
    this.on(".again", () => {
      this.rounds++;
      this.show();
    });
    this.on(".answers button, .cusps button", (button) =>
      this.answer([...button.parentNode.children].indexOf(button)));
    this.show();
  }

  on(selector, action) {
    all(selector, this.section).forEach((b) => b.addEventListener("click", () => action(b)));
  }

  get current() {
    const { length } = this.trials;
    return this.answers.length < this.rounds * length
      ? this.trials[this.answers.length % length] : undefined;
  }

  answer(choice) {
    if (this.current) this.change([...this.answers, choice]);
  }

  undo() {
    this.change(this.answers.slice(0, -1));
  }

  change(answers) {
    this.answers = answers;
    this.rounds = 1;
    this.atRisk = !remember(this.key, answers) && answers.length > 0;
    this.show();
  }

  show() {
    const named = this.answers.length;
    this.rounds = Math.max(this.rounds, Math.ceil(named / this.trials.length));
    const { current } = this;
    this.trials.forEach((trial) => (trial.hidden = trial !== current));
    this.section.querySelector(".done").hidden = Boolean(current);
    this.section.querySelector(".status").textContent =
      `${named} of ${this.rounds * this.trials.length} answered`;
    all(".undo, .save, .clear", this.section).forEach((b) => (b.disabled = named === 0));
  }

  save() {
    const { file, header } = this.section.dataset;
    const text = [header, ...this.rows(), ""].join("\n");
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
    link.download = file;
    link.click();
    this.atRisk = false;
  }
}

class Naming extends Task {
  /** Returns whether the key was one of this task's. */
  press(key) {
    const choice = all(".answers button", this.section)
      .findIndex((button) => button.dataset.key === key.toLowerCase());
    if (choice >= 0) this.answer(choice);
    return choice >= 0;
  }

  rows() {
    const names = all(".answers button", this.section);
    const counts = new Map();
    this.answers.forEach((choice, i) => {
      const { cells } = this.trials[i % this.trials.length].dataset;
      const row = `${cells},${names[choice].dataset.cell}`;
      counts.set(row, (counts.get(row) ?? 0) + 1);
    });
    return [...counts].map(([row, count]) => `${row},${count}`);
  }
}

class Matching extends Task {
  /** Arrows move the focus, starting from the printer's like corner; Enter then clicks. */
  press(key) {
    const row = 13;
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -row, ArrowDown: row }[key];
    if (!step || !this.current) return false;
    const buttons = all("button", this.current);
    const at = buttons.indexOf(document.activeElement);
    buttons[at < 0 ? (row - 1) / 2 : at + step]?.focus();
    return true;
  }

  /** A corner that was not matched is left out; white and black are always there. */
  rows() {
    const matched = this.answers.map((choice, i) =>
      `${this.trials[i].dataset.cells},${all("button", this.trials[i])[choice].dataset.cells}`);
    return [...matched, ...this.section.dataset.fixed.split(" ")];
  }
}

const tasks = [
  ...all(".naming").map((section) => new Naming(section)),
  new Matching(document.getElementById("match")),
];

function showTab(tab) {
  all("section").forEach((section) => (section.hidden = section.id !== tab));
  all("nav button").forEach((b) => b.setAttribute("aria-current", b.dataset.tab === tab));
}

all("nav button").forEach((b) => b.addEventListener("click", () => showTab(b.dataset.tab)));
document.getElementById("send")?.addEventListener("click", () => window.print());
showTab(all("section").find((section) => `#${section.id}` === location.hash)?.id ?? "screen");

addEventListener("keydown", (event) => {
  const task = tasks.find(({ section }) => !section.hidden);
  // A key held down must not name a run of colours unseen.
  if (!task || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Backspace") task.undo();
  if (event.key === "Backspace" || task.press(event.key)) event.preventDefault();
});

addEventListener("beforeunload", (event) => {
  if (tasks.some((task) => task.atRisk)) event.preventDefault();
});
