// What the browser tests can do to a page, and see on it.

const errors = [];
window.addEventListener("error", (event) => errors.push(event.message));

const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => all(selector).map((element) => element.textContent);
const text = (selector) => texts(selector).join("\n");
const row = (words) => all(".row").findLast((element) => element.textContent.includes(words));
const click = (element) => element.dispatchEvent(new MouseEvent("click", { bubbles: true }));
const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));

function contains(outer, inner) {
  const [a, b] = [outer, inner].map((element) => element.getBoundingClientRect());
  const [x, y] = [b.left + b.width / 2, b.top + b.height / 2];
  return a.left <= x && x <= a.right && a.top <= y && y <= a.bottom;
}

const inSight = (selector, pane) => all(selector).filter((it) => contains(document.querySelector(pane), it)).length;
const isShaded = (element) => all("rect.past").some((shade) => contains(shade, element.querySelector(".label")));

function answer(scenario) {
  let result = null;
  try {
    result = scenario();
  } catch (error) {
    errors.push(error.stack);
  }
  document.documentElement.textContent = `ANSWER${JSON.stringify({ result, errors }).replace(/[<>&]/g, escaped)}END`;
}

function escaped(character) {
  return `\\u00${character.charCodeAt(0).toString(16)}`;
}
