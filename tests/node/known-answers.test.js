import assert from "node:assert/strict";
import { test } from "node:test";
import { FAULTS, miscompiled } from "../miscompile.js";

const { Module } = WebAssembly;

for (const [name, fault] of Object.entries(FAULTS)) {
  test(`the engine refuses to load where ${name}`, async (context) => {
    const construct = (_, [wasm]) => new Module(miscompiled(wasm, fault));
    WebAssembly.Module = new Proxy(Module, { construct });
    context.after(() => Object.assign(WebAssembly, { Module }));
    await assert.rejects(import(`../../dist/engine.js?${name}`), /gave wrong answers to a test calculation/);
  });
}
