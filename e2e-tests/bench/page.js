// Runs in the page before its own scripts, so that the benchmark can watch it.
"use strict";
window.bench = { longTasks: [], redraws: [], wholeFrames: [], frames: [], holdFrames: false };
bench.median = (times) => times.sort((a, b) => a - b)[times.length >> 1];

new PerformanceObserver((list) => bench.longTasks.push(...list.getEntries().map((task) => task.duration)))
  .observe({ type: "longtask", buffered: true });

// A move starts a frame's task. The page's own frame callback comes before this one; layout and paint end the task.
const requestFrame = requestAnimationFrame;
const afterTask = new MessageChannel();
afterTask.port1.onmessage = ({ data: movedAt }) => bench.wholeFrames.push(performance.now() - movedAt);
addEventListener("pointermove", () => {
  const movedAt = performance.now();
  requestFrame(() => {
    bench.redraws.push(performance.now() - movedAt);
    afterTask.port2.postMessage(movedAt);
  });
}, true);

// Held frames are run by hand, far faster than the screen would ask for them.
window.requestAnimationFrame = (callback) => (bench.holdFrames ? bench.frames.push(callback) : requestFrame(callback));
bench.runFrames = (count) => {
  for (let i = 0; i < count; i++) bench.frames.shift()(performance.now());
};
