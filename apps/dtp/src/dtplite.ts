import { main } from "./cli/program.ts";
import { dtplite } from "./commands/dtplite.ts";

main(dtplite, process.argv.slice(2));
