// Runs in the page before its own scripts, so that the benchmark can watch it.
"use strict";
window.bench = { longTasks: [], moves: [], frames: [], holdFrames: false };

new PerformanceObserver((list) => bench.longTasks.push(...list.getEntries().map((task) => task.duration)))
  .observe({ type: "longtask", buffered: true });

// From the pointer's event to the end of the layout that it causes.
let movedAt;
addEventListener("pointermove", () => (movedAt = performance.now()), true);
addEventListener("pointermove", () => {
  document.body.getBoundingClientRect();
  bench.moves.push(performance.now() - movedAt);
});

// Held frames are run by hand, far faster than the screen would ask for them.
const requestFrame = requestAnimationFrame;
window.requestAnimationFrame = (callback) => (bench.holdFrames ? bench.frames.push(callback) : requestFrame(callback));
bench.runFrames = (count) => {
  for (let i = 0; i < count; i++) bench.frames.shift()(performance.now());
};
