import { main } from "./shell.mjs";
import { trunk } from "./trunk.mjs";

await main(() => trunk("build"));
