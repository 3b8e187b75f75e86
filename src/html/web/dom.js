// Builds elements. Text only ever becomes text nodes, so nothing from the program is read as markup.

/* exported byId, html, svg, clamp, roundedPath, count, shorten, textWidth, withCode, boxedText, edgeTowards */

/**
 * @typedef {(Node | string)[]} Children
 * @typedef {{x: number, y: number}} Point
 * @typedef {Point & {width: number, height: number}} Box Placed by its centre.
 */

/** The advance of a monospaced letter, as a share of the font's size. */
const LETTER_WIDTH = 0.605;
const CORNER_RADIUS = 12;

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} tag @param {string} className @param {Children} children */
function html(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {Children} children */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/** @param {number} number @param {number} least @param {number} most */
function clamp(number, least, most) {
  return Math.min(Math.max(number, least), most);
}

/** The outline of a path through these points, with its corners rounded. @param {Point[]} points */
function roundedPath(points) {
  const near = (/** @type {Point} */ corner, /** @type {Point} */ other) => {
    const share = Math.min(CORNER_RADIUS / Math.hypot(other.x - corner.x, other.y - corner.y), 0.4);
    return `${corner.x + (other.x - corner.x) * share} ${corner.y + (other.y - corner.y) * share}`;
  };
  const commands = points.map((point, index) => {
    const [before, after, here] = [points[index - 1], points[index + 1], `${point.x} ${point.y}`];
    if (!before) return `M${here}`;
    return after ? `L${near(point, before)}Q${here} ${near(point, after)}` : `L${here}`;
  });
  return commands.join("");
}

/** "1 event", "1,000 events". @param {number} number @param {string} noun */
function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/** Cuts the middle out, since names often differ only at the end. @param {string} text @param {number} most */
function shorten(text, most) {
  const letters = [...text];
  if (letters.length <= most) return text;
  const tail = Math.max(1, Math.floor(most * 0.4));
  return `${letters.slice(0, most - tail - 1).join("")}…${letters.slice(-tail).join("")}`;
}

/** East Asian letters and emoji take two columns. @param {string} text @param {number} fontSize */
function textWidth(text, fontSize) {
  const columns = [...text].reduce((sum, letter) => sum + (letter >= "\u2e80" ? 2 : 1), 0);
  return columns * fontSize * LETTER_WIDTH;
}

/** Sets what a report puts between backticks as code. @param {string} text @returns {Children} */
function withCode(text) {
  return text.split("`").map((part, index) => (index % 2 === 1 ? html("code", "", part) : part));
}

/** @param {Box} box @param {string} text @param {number} radius */
function boxedText({ x, y, width, height }, text, radius) {
  return [
    svg("rect", { class: "label", x: x - width / 2, y: y - height / 2, width, height, rx: radius }),
    svg("text", { class: "words", x, y }, text),
  ];
}

/** Where the line from the centre of one box to that of another leaves it. @param {Box} box @param {Box} other */
function edgeTowards(box, other) {
  const [dx, dy] = [other.x - box.x, other.y - box.y];
  const share = Math.min((box.width / 2 + 2) / Math.abs(dx), (box.height / 2 + 2) / Math.abs(dy), 0.5);
  return { x: box.x + dx * share, y: box.y + dy * share };
}
