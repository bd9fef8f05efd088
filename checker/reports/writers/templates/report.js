"use strict";
const { values: packed, shapes, texts } = JSON.parse(document.getElementById("data").textContent);
const values = packed.map(([owner, name, figure, shape, inputs, slots]) => (
  { address: texts[owner] + texts[name], figure, inputs, slots, ...shapes[shape] }
));
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function link(id, text) {
  return Object.assign(element("a", "", text), { href: `#${id}` });
}

// Only MathML that the checker wrote is parsed as markup. Figures and names go in as text.
function math(markup, slots = []) {
  const holder = document.createElement("template");
  holder.innerHTML = `<math displaystyle="true">${markup}</math>`;
  for (const slot of all("[data-slot]", holder.content)) {
    const { figure } = values[slots[slot.dataset.slot]];
    const bracketed = figure.startsWith("−") || ("tight" in slot.dataset && !/^[\d.]+$/.test(figure));
    slot.textContent = bracketed ? `(${figure})` : figure;
  }
  return holder.content;
}

function valueLine(number) {
  const value = values[number];
  const title = element("span", "quiet", `${texts[value.title]} (${texts[value.origin]})`);
  const line = element("details", "value", element("summary", "", math(texts[value.symbol]), ` = ${value.figure}`, title));
  line.dataset.value = number;
  return line;
}

function derivation(value) {
  const equations = element("div", "equations");
  const lead = (words) => `<mtext>${words}&nbsp;</mtext>`;
  const equals = value.solved ? "" : `${texts[value.symbol]}<mo>=</mo>`;
  if ("formula" in value) equations.append(math(equals + texts[value.formula]));
  if ("filled" in value) equations.append(math(equals + texts[value.filled], value.slots));
  if ("when" in value) equations.append(math(lead("for") + texts[value.when]));
  for (const definition of value.where ?? []) equations.append(math(lead("where") + texts[definition]));
  const source = element("p", "quiet", element("code", "", value.address));
  if ("clause" in value) source.append(" · ", texts[value.clause]);
  if ("place" in value) source.append(" · ", "line" in value ? link(texts[value.line], texts[value.place]) : texts[value.place]);
  const rows = (value.rows ?? []).map((id) => {
    const [table, row] = document.getElementById(id).cells;
    return element("p", "", "From the table ", link(id, table.textContent), `: ${row.textContent}`);
  });
  const quoted = "line" in value ? [element("pre", "", document.getElementById(texts[value.line]).textContent.trim().slice(0, 400))] : [];
  const notes = (value.notes ?? []).map((note) => element("p", "", texts[note]));
  const shown = equations.children.length ? [equations] : [];
  return element("div", "", ...shown, ...notes, ...rows, ...quoted, source, ...value.inputs.map(valueLine));
}

function unfold(details) {
  if ("value" in details.dataset && details.children.length === 1) details.append(derivation(values[details.dataset.value]));
  for (const list of all("[data-values]:empty", details)) {
    if (list.closest("details") === details) list.append(...list.dataset.values.split(",").filter(Boolean).map(valueLine));
  }
}
document.addEventListener("toggle", ({ target }) => target.open && unfold(target), true);

// A cell of a data sheet unfolds its value in a row below its own.
document.addEventListener("click", ({ target }) => {
  const cell = target.closest("[data-cell]");
  if (!cell) return;
  const row = cell.parentElement;
  const shown = row.nextElementSibling?.dataset.of;
  if (shown) row.nextElementSibling.remove();
  if (shown === cell.dataset.cell) return;
  const line = valueLine(cell.dataset.cell);
  const below = element("tr", "", Object.assign(element("td", "", line), { colSpan: 9 }));
  below.dataset.of = cell.dataset.cell;
  row.after(below);
  open(line);
});

const results = all(".result");
const filters = document.querySelector(".filters");
for (const name of ["set", "component"]) {
  for (const each of [...new Set(results.map((result) => result.dataset[name]))].sort()) filters.elements[name].add(new Option(each));
}
function filter() {
  const chosen = [...new FormData(filters)];
  for (const result of results) {
    result.hidden = chosen.some(([name, wanted]) => (wanted ? result.dataset[name] !== wanted : name === "status" && result.dataset.status === "not_applicable"));
  }
  filters.querySelector("output").textContent = `${results.filter((result) => !result.hidden).length} of ${results.length} shown`;
}
filters.addEventListener("change", filter);
filter();

const MOST_FOUND = 40;
document.querySelector("#values input").addEventListener("input", ({ target }) => {
  const wanted = target.value.toLowerCase().split(/\s+/).filter(Boolean);
  const fits = (value) => wanted.every((word) => `${value.address} ${texts[value.title]}`.toLowerCase().includes(word));
  const found = wanted.length ? [...values.keys()].filter((number) => fits(values[number])) : [];
  const lines = found.slice(0, MOST_FOUND).map((number) => {
    const line = valueLine(number);
    line.firstChild.append(element("span", "quiet", element("code", "", values[number].address)));
    return line;
  });
  const count = wanted.length ? `${found.length} found${found.length > MOST_FOUND ? `, the first ${MOST_FOUND} shown` : ""}` : "";
  document.querySelector("#values > div").replaceChildren(element("p", "quiet", count), ...lines);
});

function open(details) {
  details.hidden = false;
  details.open = true;
  unfold(details);
}
function openTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (target?.matches("details")) open(target);
}
addEventListener("hashchange", openTarget);
addEventListener("beforeprint", () => all(".printed").forEach(open));
for (const each of all(".scripted")) each.hidden = false;
openTarget();
