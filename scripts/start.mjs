import { main } from "./shell.mjs";
import { trunk } from "./trunk.mjs";

await main(() => trunk("serve", ...process.argv.slice(2)));
