// The source beside the timeline, with the finding's remarks and the selected step's line.

/* exported showSource */

/** The lines shown on each side of a remark when those between two remarks are left out. */
const SOURCE_CONTEXT = 2;
/** Under one line. */
const MAX_REMARKS = 2;

/**
 * @param {Finding | undefined} finding
 * @param {Place | undefined} place
 * @param {boolean} [inFull] Leave out no lines, even if the remarks are then not in sight together.
 */
function showSource(finding, place, inFull = false) {
  const remarks = finding?.remarks ?? [];
  const files = [
    ...new Set([...remarks.map((remark) => remark.place.file), place?.file ?? remarks[0]?.place.file ?? 0]),
  ].filter((file) => execution.files[file]);
  const places = [...remarks.map((remark) => remark.place), ...(place ? [place] : [])];
  const pane = byId("lines");
  byId("file").textContent = files.map((file) => execution.files[file].name).join(", ");

  const fill = (/** @type {number} */ context) => {
    pane.replaceChildren();
    for (const file of files) {
      if (files.length > 1) pane.append(html("h2", "", execution.files[file].name));
      const lines = places.filter((other) => other.file === file).map((other) => other.line);
      const [from, to] = [
        file === files[0] ? Math.min(...lines) : 0,
        file === files.at(-1) ? Math.max(...lines) : Infinity,
      ];
      const isShown = (/** @type {number} */ line) =>
        line < from || line > to || lines.some((other) => Math.abs(other - line) <= context);
      quote(file, isShown, finding, place).forEach((element) => pane.append(element));
    }
    const marks = /** @type {HTMLElement[]} */ ([...pane.querySelectorAll(".marked, .remark, .selected")]);
    const last = marks.at(-1);
    return last
      ? { top: marks[0].offsetTop, bottom: last.offsetTop + last.offsetHeight }
      : { top: 0, bottom: 0 };
  };

  let extent = fill(Infinity);
  for (let context = SOURCE_CONTEXT; context >= 0 && !inFull; context--) {
    if (extent.bottom - extent.top > pane.clientHeight) extent = fill(context);
  }
  pane.scrollTop = (extent.top + extent.bottom - pane.clientHeight) / 2;
  pane.scrollLeft = 0;
  pane.querySelector("mark")?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/**
 * @param {number} file
 * @param {(line: number) => boolean} isShown
 * @param {Finding | undefined} finding
 * @param {Place | undefined} place
 */
function quote(file, isShown, finding, place) {
  return execution.files[file].lines.flatMap((text, index) => {
    const line = index + 1;
    if (!isShown(line)) return line === 1 || isShown(line - 1) ? [elision(finding, place)] : [];
    const isHere = (/** @type {Place} */ other) => other.file === file && other.line === line;
    const remarks = (finding?.remarks ?? []).filter((remark) => isHere(remark.place));
    const isSelected = place !== undefined && isHere(place);
    const parts = isSelected
      ? [text.slice(0, place.from), html("mark", "", text.slice(place.from, place.to)), text.slice(place.to)]
      : [text];
    const element = html("div", "line", html("span", "number", String(line)), html("span", "text", ...parts));
    element.classList.toggle("selected", isSelected);
    element.classList.toggle("marked", remarks.length > 0);
    const shown = remarks.length > MAX_REMARKS ? remarks.slice(0, MAX_REMARKS - 1) : remarks;
    const rest = shown.length < remarks.length ? [html("div", "remark", "and likewise for others")] : [];
    return [
      element,
      ...shown.map((remark) => html("div", "remark", ...badge(finding, remark), remark.text)),
      ...rest,
    ];
  });
}

/** @param {Finding | undefined} finding @param {Place | undefined} place */
function elision(finding, place) {
  const button = html("button", "elision", "…");
  button.title = "Show the lines in between";
  button.addEventListener("click", () => showSource(finding, place, true));
  return button;
}

/** The number that the timeline gives to an access of a race. @param {Finding | undefined} finding @param {Remark} remark */
function badge(finding, remark) {
  const isPair = finding?.kind === "race" && finding.remarks.length === 2;
  return isPair ? [html("span", "badge", String(finding.remarks.indexOf(remark) + 1))] : [];
}
