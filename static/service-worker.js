// Keeps one whole build for use with no network. A newer build waits until the user asks for it.
"use strict";

const VERSION = "/* build: version */";
const FILES = "/* build: files */".split(" ");
const SUMS = "/* build: sums */".split(" ");

// Course sites share an origin, perhaps with other copies of Antinode, so the folder is part of the name.
const OWN = `antinode ${registration.scope} `;
const CACHE = OWN + VERSION;

async function sha256(bytes) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

// A host halfway through an upload serves parts of two builds. Only code is checked, since some hosts add to HTML.
async function download(file) {
  const response = await fetch(file, { cache: "reload" });
  const bytes = await response.arrayBuffer();
  const intact = !/\.(js|css|wasm)$/.test(file) || SUMS.includes(`${file.split("/").pop()}=${await sha256(bytes)}`);
  if (!response.ok || !intact) throw new Error(`${file} is missing, or of another build`);
  return new Response(bytes, { headers: response.headers }); // a copy, as a redirected response cannot open a page
}

async function install() {
  const responses = await Promise.all(FILES.map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(FILES.map((file, index) => cache.put(file, responses[index])));
}

async function activate() {
  await clients.claim();
  const outdated = (await caches.keys()).filter((name) => name.startsWith(OWN) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));
addEventListener("message", (event) => event.data === "take over" && skipWaiting());

addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  const file = address.slice(registration.scope.length) || "index.html";
  if (event.request.method === "GET" && address.startsWith(registration.scope) && FILES.includes(file)) {
    event.respondWith(caches.match(file, { cacheName: CACHE, ignoreVary: true }).then((kept) => kept ?? fetch(event.request)));
  }
});
