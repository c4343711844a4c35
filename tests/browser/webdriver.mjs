// Playwright drives only its own build of WebKit, so the system's WebKitGTK is driven over plain WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import { webKitDriverPath } from "../../scripts/browsers.mjs";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A window of WebKit on a screen of its own. `switches` are environment variables, such as `JSC_useWasm`. */
export async function launchWebKit(switches = {}) {
  const port = await freePort();
  const screen = ["--auto-servernum", "--server-args=-screen 0 1400x1000x24"];
  const driver = spawn("xvfb-run", [...screen, webKitDriverPath(), `--port=${port}`, "--host=127.0.0.1"], {
    env: { ...process.env, ...switches },
    stdio: "ignore",
    // In a group of its own, so that the screen and the browser end with it.
    detached: true,
  });
  const end = () => process.kill(-driver.pid);
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error}. ${value.message}`);
    return value;
  };
  try {
    await expect(() => send("GET", "status")).toPass({ timeout: 20_000, intervals: [100] });
    const { sessionId } = await send("POST", "session", { capabilities: {} });
    const command = (path, body) => send("POST", `session/${sessionId}/${path}`, body);
    await command("window/rect", { width: 1300, height: 900 });
    const act = (source) => command("actions", { actions: [{ id: source.type, ...source }] });
    const moveTo = ({ x, y }) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y), duration: 50 });
    const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
    return {
      goto: (url) => command("url", { url }),
      evaluate: (job, ...args) => command("execute/sync", { script: `return (${job})(...arguments)`, args }),
      /** Presses the mouse at the first point, and releases it at the last. */
      mouse: (first, ...rest) =>
        act({ type: "pointer", actions: [moveTo(first), down, ...rest.map(moveTo), up] }),
      press: (value) => act({ type: "key", actions: ["keyDown", "keyUp"].map((type) => ({ type, value })) }),
      screenshot: async () => Buffer.from(await send("GET", `session/${sessionId}/screenshot`), "base64"),
      close: () => send("DELETE", `session/${sessionId}`).finally(end),
    };
  } catch (error) {
    end();
    throw error;
  }
}
