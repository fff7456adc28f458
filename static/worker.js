// Runs one long call of the engine off the main thread. The page ends the worker to cancel it.
"use strict";
if (!self.Antinode) importScripts("antinode.js"); // the single file puts the engine in front of this

const REPORT_INTERVAL_MS = 100;
let loading;

onmessage = async ({ data: { name, first, second, wasm } }) => {
  loading ??= Antinode.load({ wasm });
  const engine = await loading;
  let reported = performance.now();
  const report = (progress) => {
    if (performance.now() - reported < REPORT_INTERVAL_MS) return;
    reported = performance.now();
    postMessage({ progress });
  };
  try {
    postMessage({ result: engine[name](first, second, report) });
  } catch (error) {
    postMessage({ path: error.path, reason: error.reason, fault: String(error) });
  }
};
