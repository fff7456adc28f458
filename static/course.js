// The script of the example course page.
"use strict";

const frame = document.getElementById("driven");
const slider = document.getElementById("mass");

const cantilever = (mass) => ({
  kind: "beam", left: "fixed", right: "free",
  segments: [{ length: "1200 mm", material: "steel", section: { shape: "rectangle", width: "40 mm", height: "6 mm" } }],
  attachments: mass > 0 ? [{ type: "mass", at: "right", mass }] : [],
});

// A sandboxed frame has no origin to name, so the target is "*".
const send = () => frame.contentWindow.postMessage({ type: "antinode.set", document: cantilever(slider.valueAsNumber) }, "*");

addEventListener("message", ({ source, data }) => {
  if (source !== frame.contentWindow) return;
  if (data.type === "antinode.ready") send();
  if (data.type === "antinode.height") frame.height = data.height;
  if (data.type === "antinode.result") document.getElementById("answer").value = `${data.result.modes[0].hz.toFixed(4)} Hz`;
});
slider.addEventListener("input", send);
send(); // in case the frame was ready before this script ran

const { modes } = Antinode.modes(cantilever(0), { count: 3, points: 0 });
document.getElementById("direct").value = modes.map((mode) => `${mode.hz.toFixed(2)} Hz`).join(", ");
