#!/usr/bin/env node
// Times the built JavaScript engine against SciPy finite elements: node e2e-tests/bench/run.js [--all]
// Each figure is the best warm call. Without --all, the baseline's slow workloads are left out.
"use strict";
const { execFileSync } = require("child_process");
const path = require("path");

const engine = require("../../web/target/dist/antinode.js");
const problems = require("./problems.json").filter((p) => process.argv.includes("--all") || p.name.startsWith("everyday"));
const python = process.env.PYTHON ?? "python3";
const baseline = JSON.parse(execFileSync(python, [path.join(__dirname, "baseline.py"), ...problems.map((p) => p.name)]));

function bestMs(call, [model, argument]) {
  let best = Infinity;
  for (let turn = 1, end = performance.now() + 3000; performance.now() < end || turn < 4; turn++) {
    const fresh = structuredClone(model);
    fresh.segments[0].length *= 1 + turn * 1e-9; // so that no cache could answer
    const start = performance.now();
    engine[call](fresh, argument);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

function report(name, ms, limitMs) {
  console.log(`${name.padEnd(34)}${ms.toFixed(3).padStart(10)} ms   limit ${limitMs.toFixed(2)} ms${ms > limitMs ? "   MISSED" : ""}`);
  if (ms > limitMs) process.exitCode = 1;
}

for (const { name, args, expect, target } of problems) {
  const omegas = engine.modes(...args).modes.map((mode) => mode.omega);
  if (!expect[0].values.every((omega, i) => Math.abs(omegas[i] / omega - 1) <= expect[0].rel)) throw new Error(`${name} is wrong`);
  const ms = bestMs("modes", args);
  report(`${name} (${(baseline[name].ms / ms).toFixed(0)}× SciPy)`, ms, baseline[name].ms / target);
}

const unit = baseline.everyday.ms;
const [everyday, tenFrequencies] = problems[0].args;
const tube = { length: 7.5, material: "steel", section: { shape: "tube", diameter: 0.1, wall: 0.005 } };
const tapered = { ...tube, sectionEnd: { shape: "tube", diameter: 0.05, wall: 0.004 } };
report("Timoshenko", bestMs("modes", [{ ...everyday, theory: "timoshenko", segments: [tube] }, tenFrequencies]), unit);
report("taut", bestMs("modes", [{ ...everyday, tension: 1e10 }, tenFrequencies]), unit);
report("tapered", bestMs("modes", [{ ...everyday, segments: [tapered] }, tenFrequencies]), 3 * unit);

const force = { type: "force", at: 3.7, amplitude: 1000 };
const at = [1, 3.7, "right"];
const inTime = (history, damping) => [everyday, { at, damping, duration: 0.6, steps: 2000, loads: [{ ...force, history }] }];
report("2,000 steps, 2 % damping", bestMs("timeResponse", inTime({ type: "step" }, 0.02)), 20 * unit);
report("2,000 steps, undamped", bestMs("timeResponse", inTime({ type: "step" }, 0)), 20 * unit);
const hz = Array.from({ length: 1000 }, (_, i) => 0.5 * (i + 1));
report("1,000 frequencies", bestMs("frequencyResponse", [everyday, { at, damping: 0.02, load: force, hz }]), 10 * unit);

function tableMs(rows) {
  const time = Float64Array.from({ length: rows }, (_, i) => (0.6 * i) / rows);
  return bestMs("timeResponse", inTime({ type: "table", time, value: time.map((t) => Math.sin(900 * t * t)) }, 0.02));
}
const short = tableMs(10_000);
console.log(`${"table of 10,000 rows".padEnd(34)}${short.toFixed(3).padStart(10)} ms`);
report("table of 100,000 rows", tableMs(100_000), 15 * short);
