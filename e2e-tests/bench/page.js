// Runs in the page before its own scripts, so that the benchmark can watch it.
"use strict";
window.bench = { longTasks: [], frames: [], holdFrames: false };

new PerformanceObserver((list) => bench.longTasks.push(...list.getEntries().map((task) => task.duration)))
  .observe({ type: "longtask", buffered: true });

// Held frames are run by hand, far faster than the screen would ask for them.
const requestFrame = requestAnimationFrame;
window.requestAnimationFrame = (callback) => (bench.holdFrames ? bench.frames.push(callback) : requestFrame(callback));
bench.runFrames = (count) => {
  for (let i = 0; i < count; i++) bench.frames.shift()(performance.now());
};
