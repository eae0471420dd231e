// @ts-check
"use strict";

/** @typedef {{constant: number[][], steps: number[][][], stops: Record<string, number[]> | null, first: number}} Lesson */
/** @type {{lines: string[], lessons: Lesson[], keys: Record<string, string>}} */
const page = JSON.parse(element("run").textContent ?? "");
const slider = /** @type {HTMLInputElement} */ (element("slider"));
const MARGIN = 32;
let run = page.lessons[0];
let last = 0;
let step = 0;
let count = "";
let delay = 1000;
let timer = 0;

/** @param {string} id @returns {HTMLElement} */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string[]} ids @param {number[][]} parts @returns {void} */
function fill(ids, parts) {
  ids.forEach((id, part) => {
    element(id).innerHTML = parts[part].map((line) => page.lines[line]).join("\n");
  });
}

/** How far to scroll so that start..end lies within low..high.
 * @param {number} start @param {number} end @param {number} low @param {number} high @returns {number} */
function overhang(start, end, low, high) {
  return start < low + MARGIN ? start - low - MARGIN : Math.max(0, end - high + MARGIN);
}

/** @param {Element} parent @returns {DOMRect | undefined} */
function currentIn(parent) {
  return [...parent.querySelectorAll("mark, rect.current")].pop()?.getBoundingClientRect();
}

/** @param {number} target @returns {void} */
function show(target) {
  step = Math.max(0, Math.min(last, target));
  const scrolled = [...element("board").querySelectorAll(".piece")].map((piece) => piece.scrollLeft);
  fill(["heading", "board", "sentence"], run.steps[step]);
  slider.value = String(step);
  element("board").querySelectorAll(".piece").forEach((piece, index) => {
    piece.scrollLeft = scrolled[index] ?? 0;
    const mark = currentIn(piece);
    const frame = piece.getBoundingClientRect();
    if (mark) piece.scrollLeft += overhang(mark.left, mark.right, frame.left, frame.right);
  });
  // The controls cover the foot of the window.
  const main = [...document.querySelectorAll("section.main")].map(currentIn).filter(Boolean).pop();
  const mark = main ?? currentIn(element("board"));
  if (mark) scrollBy(0, overhang(mark.top, mark.bottom, 0, element("controls").getBoundingClientRect().top));
}

/** Opens the lesson that the address names, as in #2. @returns {void} */
function openLesson() {
  clearTimeout(timer);
  timer = 0;
  run = page.lessons[Number(location.hash.slice(1)) - 1] ?? page.lessons[0];
  last = run.steps.length - 1;
  slider.max = String(last);
  fill(["title", "above", "below"], run.constant);
  element("controls").hidden = !run.stops;
  document.querySelectorAll("#lessons a").forEach((link, index) => link.setAttribute("aria-current", String(page.lessons[index] === run)));
  show(run.first);
}

/** @param {string} move @param {boolean} forward @param {number} times @returns {number} */
function destination(move, forward, times) {
  if (move === "Step") return step + (forward ? times : -times);
  if (move === "End") return count ? Number(count) : forward ? last : 0;
  const ahead = (run.stops?.[move] ?? []).filter((stop) => (forward ? stop > step : stop < step));
  if (!forward) ahead.reverse();
  return ahead[times - 1] ?? (move === "Landmark" ? (ahead.pop() ?? step) : forward ? last : 0);
}

/** @returns {void} */
function play() {
  show(step + 1);
  timer = step < last ? window.setTimeout(play, delay) : 0;
}

/** @param {string} action @returns {void} */
function act(action) {
  const [name, direction] = action.split(" ");
  const wasPlaying = timer !== 0;
  if (direction || name === "Play") {
    clearTimeout(timer);
    timer = 0;
  }
  if (name === "Lesson") {
    const index = page.lessons.indexOf(run) + (direction === "Forward" ? 1 : -1);
    if (page.lessons[index]) location.hash = String(index + 1);
  } else if (direction) show(destination(name, direction === "Forward", Number(count) || 1));
  if (name === "Play" && !wasPlaying) {
    if (step === last) step = -1;
    play();
  }
  if (name === "Faster") delay = Math.max(15, delay / 2);
  if (name === "Slower") delay = Math.min(4000, delay * 2);
  if (name === "Notes") element("notes")?.toggleAttribute("open");
  if (name === "Pseudocode") document.body.classList.toggle("no-code");
  count = "";
}

document.addEventListener("keydown", (event) => {
  if (event.metaKey || event.ctrlKey !== event.altKey) return;
  if (/^[0-9]$/.test(event.key)) count += event.key;
  const action = page.keys[event.key === "Tab" && event.shiftKey ? "Shift+Tab" : event.key];
  // A focused control keeps its own keys, and Tab leaves the board at either end, so the keyboard is never trapped.
  const isOnControl = event.target instanceof Element && event.target.closest("nav") !== null;
  const isAtEnd = step === (event.shiftKey ? 0 : last);
  if (!action || (isOnControl && [" ", "Tab"].includes(event.key)) || (event.key === "Tab" && isAtEnd)) return;
  event.preventDefault();
  act(action);
});
document.querySelectorAll("button").forEach((button) => button.addEventListener("click", () => act(button.dataset.action ?? "")));
slider.addEventListener("input", () => show(Number(slider.value)));
addEventListener("hashchange", openLesson);
openLesson();
