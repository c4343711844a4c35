import { homedir } from "node:os";
import { dirname, join } from "node:path";

export const root = dirname(import.meta.dirname);
export const www = join(root, "www");
export const generated = join(www, "generated");
export const dist = join(root, "dist");

/** Outside the checkout, so that a new clone need not fetch or compile its tools again. */
export const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "hasse-lab");
