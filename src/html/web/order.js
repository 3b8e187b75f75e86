// Happens-before, from the vector clocks alone. It needs none of the steps in between.

/* exported clockOf, happensBefore, arrowsAmong */

/** @typedef {{from: ThreadStep, to: ThreadStep, isDirect: boolean}} Arrow */

/** After a barrier, each of its threads follows every other. So many arrows would hide the picture. */
const MAX_ARROWS_INTO_STEP = 4;

/** @param {ThreadStep} step */
function clockOf({ stamp }) {
  return execution.clocks[stamp.clock].map((time, lane) => (lane === stamp.lane ? stamp.time : time));
}

/** @param {ThreadStep} earlier @param {ThreadStep} later */
function happensBefore(earlier, later) {
  const { lane, time } = earlier.stamp;
  if (earlier.number >= later.number) return false;
  return lane === later.stamp.lane || time <= execution.clocks[later.stamp.clock][lane];
}

/**
 * The fewest arrows that, with the order within each lane, give happens-before among these steps.
 *
 * @param {ThreadStep[]} steps
 */
function arrowsAmong(steps) {
  /** @type {ThreadStep[][]} */
  const lanes = execution.lanes.map(() => []);
  /** @type {Arrow[]} */
  const arrows = [];
  for (const to of steps) {
    const previous = lanes[to.stamp.lane].at(-1);
    if (previous?.stamp.clock !== to.stamp.clock) {
      for (const from of newsFor(to, previous, lanes)) {
        arrows.push({ from, to, isDirect: isDirect(from, to) });
      }
    }
    lanes[to.stamp.lane].push(to);
  }
  return arrows;
}

/**
 * The latest steps of other lanes that `step` follows and `previous` did not, less those that one of the
 * others implies.
 *
 * @param {ThreadStep} step
 * @param {ThreadStep | undefined} previous
 * @param {ThreadStep[][]} lanes
 */
function newsFor(step, previous, lanes) {
  const news = lanes
    .filter((_, lane) => lane !== step.stamp.lane)
    .flatMap((lane) => lane.findLast((other) => happensBefore(other, step)) ?? [])
    .filter((other) => !previous || !happensBefore(other, previous))
    .sort((a, b) => b.number - a.number);
  const needed = news.filter((one) => !news.some((other) => happensBefore(one, other)));
  return needed.slice(0, MAX_ARROWS_INTO_STEP);
}

/**
 * Whether these are the very release and acquire, and do not just stand in for hidden ones.
 *
 * @param {ThreadStep} from
 * @param {ThreadStep} to
 */
function isDirect(from, to) {
  const [next, previous] = [neighbour(from, 1), neighbour(to, -1)];
  const known = execution.clocks[to.stamp.clock][from.stamp.lane];
  const isLast = next ? !happensBefore(next, to) : known === from.stamp.time;
  const isFirst = previous ? !happensBefore(from, previous) : to.stamp.turn === 0;
  return canPair(from, to) && isLast && isFirst;
}

/** Whether one step can release what the other acquires. @param {Step} from @param {Step} to */
function canPair(from, to) {
  const secondWord = (/** @type {Step} */ step) => step.text.split(" ")[1];
  switch (to.kind) {
    case "begin":
      return from.kind === "start";
    case "join":
      return from.kind === "end";
    case "lock":
      return from.kind === "unlock" && secondWord(from) === secondWord(to);
    case "volatileRead":
      return from.kind === "volatileWrite" && isSameVariable(from.access, to.access);
    default:
      return ["call", "release", "block"].includes(from.kind);
  }
}

/** The step right before or after in the thread, if it was kept. @param {ThreadStep} step @param {1 | -1} side */
function neighbour(step, side) {
  const { lane, turn } = step.stamp;
  return turn === null ? undefined : stepsByLane[lane].find((other) => other.stamp.turn === turn + side);
}
