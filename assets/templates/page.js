// @ts-check
"use strict";

/** @type {{lines: string[], steps: number[][][], stops: Record<string, number[]>, keys: Record<string, string>, first: number}} */
const run = JSON.parse(element("run").textContent ?? "");
const slider = /** @type {HTMLInputElement} */ (element("slider"));
const last = run.steps.length - 1;
let step = run.first;
let count = "";
let delay = 1000;
let timer = 0;

/** @param {string} id @returns {HTMLElement} */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {number} target @returns {void} */
function show(target) {
  step = Math.max(0, Math.min(last, target));
  ["heading", "board", "sentence"].forEach((id, part) => {
    element(id).innerHTML = run.steps[step][part].map((line) => run.lines[line]).join("\n");
  });
  slider.value = String(step);
  document.querySelectorAll(".piece").forEach((piece) => {
    const mark = piece.querySelector("mark, rect.current");
    if (mark) piece.scrollLeft += mark.getBoundingClientRect().right - piece.getBoundingClientRect().right + 48;
  });
}

/** @param {string} move @param {boolean} forward @param {number} times @returns {number} */
function destination(move, forward, times) {
  if (move === "Step") return step + (forward ? times : -times);
  if (move === "End") return count ? Number(count) : forward ? last : 0;
  const ahead = run.stops[move].filter((stop) => (forward ? stop > step : stop < step));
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
  if (direction) show(destination(name, direction === "Forward", Number(count) || 1));
  if (name === "Play" && !wasPlaying) {
    if (step === last) step = -1;
    play();
  }
  if (name === "Faster") delay = Math.max(15, delay / 2);
  if (name === "Slower") delay = Math.min(4000, delay * 2);
  if (name === "Pseudocode") document.body.classList.toggle("no-code");
  count = "";
}

document.addEventListener("keydown", (event) => {
  if (event.metaKey || event.ctrlKey !== event.altKey) return;
  if (/^[0-9]$/.test(event.key)) count += event.key;
  const action = run.keys[event.key === "Tab" && event.shiftKey ? "Shift+Tab" : event.key];
  // A focused control keeps its own keys, and Tab leaves the board at either end, so the keyboard is never trapped.
  const isOnControl = event.target instanceof Element && event.target.closest("nav") !== null;
  const isAtEnd = step === (event.shiftKey ? 0 : last);
  if (!action || (isOnControl && [" ", "Tab"].includes(event.key)) || (event.key === "Tab" && isAtEnd)) return;
  event.preventDefault();
  act(action);
});
document.querySelectorAll("button").forEach((button) => button.addEventListener("click", () => act(button.dataset.action ?? "")));
slider.addEventListener("input", () => show(Number(slider.value)));
