/*! Antinode's engine. Apache-2.0; see LICENSE.txt and NOTICE.txt. */
(function (root) {
  "use strict";

  const CALLS = [
    "modes", "timeResponse", "frequencyResponse", "estimate", "readTable",
    "solveFor", "sweep", "fit", "determinant", "analyze", "tune",
  ];

  const compiled = {};
  (function (exports) {
    /* build: compiled engine */
  })(compiled);

  // TeaVM's runtime publishes itself on the global object. This stand-in keeps it out of the host page.
  function wasmRuntime() {
    const globalThis = new Proxy({}, { get: (own, name) => (name === "TeaVM" ? own[name] : root[name]) });
    /* build: Wasm runtime */
    return globalThis.TeaVM.wasmGC;
  }

  function unwrap(answer) {
    if (!answer.refusal) return answer;
    const { path, reason } = answer.refusal;
    throw Object.assign(new Error(path ? `${path}: ${reason}` : reason), { name: "InputError", path, reason });
  }

  function createApi(wasm) {
    const api = { backend: wasm ? "wasm" : "js", load };
    for (const name of CALLS) {
      api[name] = (first, second, onProgress) => {
        let answer;
        if (api.backend === "wasm") {
          try {
            answer = wasm[name](first, second, onProgress);
          } catch {
            answer = compiled[name](first, second, onProgress); // throws again if the fault was the caller's
            api.backend = "js";
          }
        }
        return unwrap(answer ?? compiled[name](first, second, onProgress));
      };
    }
    return api;
  }

  // Some browsers load the module and then run it wrongly, so it has to find a known frequency first.
  function givesRightAnswers(api) {
    const segments = [{ length: 1, properties: { EI: 1, massPerLength: 1 } }];
    const [mode] = api.modes({ kind: "beam", left: "pinned", right: "pinned", segments }, { count: 1 }).modes;
    return api.backend === "wasm" && Math.abs(mode.omega - Math.PI ** 2) < 1e-10;
  }

  async function load(options) {
    try {
      if (options?.wasm) {
        // Fetched as bytes, so that the type the host serves it with does not matter.
        const bytes = await (await fetch(options.wasm)).arrayBuffer();
        const api = createApi((await wasmRuntime().load(bytes)).exports);
        await new Promise((next) => setTimeout(next)); // the first call compiles a good deal, so it gets a task of its own
        if (givesRightAnswers(api)) return api;
      }
    } catch {
      // Whatever went wrong, the JavaScript engine gives the same answers.
    }
    return createApi(null);
  }

  if (typeof module === "object" && module?.exports) module.exports = createApi(null);
  else root.Antinode = createApi(null);
})(globalThis);
