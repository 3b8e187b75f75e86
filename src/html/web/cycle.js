// A deadlock as a graph: who waits for what, and who has that.

/* exported showCycle */

const GRAPH = { width: 540, height: 230 };
const NODE_HEIGHT = 28;
/** The rest of a longer ring or list becomes one node. */
const MAX_IN_RING = 5;
const MAX_IN_LIST = 4;

/** @typedef {Box & {text: string, step: number | null, isThread: boolean}} GraphNode */

/** @param {Finding | undefined} finding @param {(step: number) => void} select */
function showCycle(finding, select) {
  const pane = byId("cycle");
  pane.hidden = finding?.kind !== "deadlock";
  if (finding?.kind !== "deadlock") return;
  const { nodes, edges } = finding.isCycle ? ring(finding) : waitList(finding);
  const shapes = nodes.map((node) => {
    const shape = svg("g", { class: node.isThread ? "thread" : "resource" });
    shape.append(...boxedText(node, node.text, node.isThread ? NODE_HEIGHT / 2 : 2));
    shape.addEventListener("click", () => node.step !== null && select(node.step));
    return shape;
  });
  const height = Math.max(GRAPH.height, ...nodes.map((node) => node.y + NODE_HEIGHT));
  pane.replaceChildren(svg("svg", { viewBox: `0 0 ${GRAPH.width} ${height}` }, ...edges, ...shapes));
}

/** @param {string} name @param {boolean} isThread @param {number | null} step @returns {GraphNode} */
function graphNode(name, isThread, step) {
  const text = shorten(name, isThread ? 16 : 21);
  return { x: 0, y: 0, width: textWidth(text, 15) + 20, height: NODE_HEIGHT, text, step, isThread };
}

/** @param {GraphNode} from @param {GraphNode} to @param {string} verb Left out where there is no room. */
function graphEdge(from, to, verb) {
  const [start, end] = [edgeTowards(from, to), edgeTowards(to, from)];
  const path = svg("path", {
    class: from.isThread ? "wanted" : "held",
    d: `M${start.x} ${start.y}L${end.x} ${end.y}`,
  });
  const middle = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
  const isLevel = Math.abs(start.y - end.y) < 12;
  const outwards = (verb.length * 3.5 + 26) * Math.sign(middle.x - GRAPH.width / 2);
  const place = isLevel ? { x: middle.x, y: middle.y - 14 } : { x: middle.x + outwards, y: middle.y };
  const hasRoom = !isLevel || Math.abs(start.x - end.x) > verb.length * 7;
  return svg("g", {}, path, svg("text", { class: "verb", ...place }, hasRoom ? verb : ""));
}

/** Threads and what they wait for take turns, clockwise. @param {Deadlock} deadlock */
function ring({ waits, threadCount }) {
  const shown = waits.slice(0, threadCount > MAX_IN_RING ? MAX_IN_RING - 1 : MAX_IN_RING);
  const nodes = shown.flatMap((wait) => [
    graphNode(wait.thread, true, wait.step),
    graphNode(wait.wanted, false, wait.taken),
  ]);
  const verbs = shown.flatMap((wait) => ["waits for", wait.verb]);
  if (shown.length < threadCount) {
    nodes.push(graphNode(`${threadCount - shown.length} more`, true, null), graphNode("…", false, null));
    verbs.push("wait for", "held by");
  }
  // One node is at the top and one at the bottom. The others face each other in pairs, a level apart.
  const levels = nodes.length / 2;
  const levelHeight = Math.max((GRAPH.height - 2 * NODE_HEIGHT) / levels, 1.8 * NODE_HEIGHT);
  nodes.forEach((node, index) => {
    const level = Math.min(index, nodes.length - index);
    node.x = GRAPH.width / 2 + Math.sin((index * Math.PI) / levels) * GRAPH.width * 0.3;
    node.y = NODE_HEIGHT + level * levelHeight;
  });
  if (nodes.length === 2) return { nodes, edges: thereAndBack(nodes, verbs) };
  return {
    nodes,
    edges: nodes.map((node, index) => graphEdge(node, nodes[(index + 1) % nodes.length], verbs[index])),
  };
}

/** The two edges of a thread that waits for itself, side by side. @param {GraphNode[]} nodes @param {string[]} verbs */
function thereAndBack(nodes, verbs) {
  return [16, -16].map((shift, index) => {
    const [from, to] = [nodes[index], nodes[1 - index]].map((node) => ({ ...node, x: node.x + shift }));
    return graphEdge(from, to, verbs[index]);
  });
}

/** Waits that form no cycle, one to a line. @param {Deadlock} deadlock */
function waitList({ waits, threadCount }) {
  const shown = waits.slice(0, threadCount > MAX_IN_LIST ? MAX_IN_LIST - 1 : MAX_IN_LIST);
  const pairs = shown.map((wait) => {
    const wanted = wait.verb === "of" ? `the end of ${wait.owner}` : wait.wanted;
    const text = shorten(wanted, 29);
    return [
      graphNode(wait.thread, true, wait.step),
      { ...graphNode("", false, wait.taken), text, width: textWidth(text, 15) + 20 },
    ];
  });
  if (shown.length < threadCount) {
    pairs.push([graphNode(`${threadCount - shown.length} more`, true, null), graphNode("…", false, null)]);
  }
  pairs.forEach(([thread, wanted], line) => {
    thread.y = wanted.y = (GRAPH.height * (line + 0.5)) / pairs.length;
    thread.x = 170 - thread.width / 2;
    wanted.x = 250 + wanted.width / 2;
  });
  return {
    nodes: pairs.flat(),
    edges: pairs.map(([thread, wanted]) => graphEdge(thread, wanted, "waits for")),
  };
}
