// The server and the watcher behind `npm start`, on folders of their own.
import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { chromiumLaunchOptions } from "../../scripts/browsers.mjs";
import { serve } from "../../scripts/serve/server.mjs";
import { watchSources } from "../../scripts/serve/watch.mjs";
import { scratchFolder } from "./support.js";

const site = scratchFolder();
const sources = scratchFolder();

async function serverFor(t) {
  const server = await serve(site, "127.0.0.1", 0);
  t.after(server.close);
  return server;
}

test("an open page waits for the first build, and reloads after each", async (t) => {
  const server = await serverFor(t);
  const browser = await chromium.launch(chromiumLaunchOptions());
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${server.url}#seed=7`);
  await page.getByText("The first build is not done").waitFor();
  for (const heading of ["First", "Second"]) {
    writeFileSync(join(site, "index.html"), `<!doctype html><h1>${heading}</h1>`);
    server.reload();
    await page.getByRole("heading", { name: heading }).waitFor();
  }
  assert.equal(page.url(), `${server.url}#seed=7`);
});

test("a script is served as it was built, and a missing file is not found", async (t) => {
  const server = await serverFor(t);
  writeFileSync(join(site, "engine.js"), "export {};");
  server.reload();
  const response = await fetch(`${server.url}engine.js?v=2`);
  assert.match(response.headers.get("content-type"), /^text\/javascript/);
  assert.equal(await response.text(), "export {};");
  assert.equal((await fetch(`${server.url}missing.js`)).status, 404);
});

test("a port that is taken is named, with what to do", async (t) => {
  const { port } = new URL((await serverFor(t)).url);
  await assert.rejects(serve(site, "127.0.0.1", Number(port)), new RegExp(`${port}.*--port`));
});

test("each change to a source builds once, and the build's output does not", {
  timeout: 60_000,
}, async (t) => {
  const [source, draft, generated] = ["lib.rs", ".draft", "generated"].map((name) => join(sources, name));
  mkdirSync(generated);
  const builds = new EventEmitter();
  let count = 0;
  const rebuild = async () => {
    writeFileSync(join(generated, "output"), String(++count));
    builds.emit("build");
  };
  const stop = new AbortController();
  t.after(() => stop.abort());
  void watchSources([sources], generated, rebuild, stop.signal);

  const saveByReplacing = () => {
    writeFileSync(draft, String(count));
    renameSync(draft, source);
  };
  const changes = [
    saveByReplacing,
    saveByReplacing,
    () => writeFileSync(source, "edited"),
    () => rmSync(source),
  ];
  for (const change of changes) {
    await setTimeout(50);
    change();
    await once(builds, "build");
  }
  await setTimeout(1000);
  assert.equal(count, 1 + changes.length);
});
