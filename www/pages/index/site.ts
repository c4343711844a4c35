// How a hosted copy of the site hands itself on.
import { zipSync } from "fflate";
import type { Site } from "../../dialogs/copies.ts";
import { SCRIPT } from "../../wasm/script.ts";

async function fetched(name: string, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>> {
  const address = new URL(name, SCRIPT);
  // A cached file could be of another build than the rest.
  const response = await fetch(address, { signal, cache: "no-cache" }).catch(() => {
    throw new Error(`${address} could not be fetched. Check the connection, and try again.`);
  });
  if (!response.ok)
    throw new Error(
      `This copy of the site is not whole: ${address} answered with status ${response.status}.`,
    );
  return new Uint8Array(await response.arrayBuffer());
}

const hosted: Site = {
  script: async () => new Blob([await fetched("hasse-lab.js")], { type: "text/javascript" }),
  async zip(signal) {
    const files = await Promise.all(SITE_FILES.map(async (name) => [name, await fetched(name, signal)]));
    return new Blob([zipSync(Object.fromEntries(files)) as Uint8Array<ArrayBuffer>], {
      type: "application/zip",
    });
  },
};

/** A page on file://, or in a sandbox that takes its origin away, may not read the files beside it. */
export const site = location.protocol.startsWith("http") && self.origin !== "null" ? hosted : undefined;
