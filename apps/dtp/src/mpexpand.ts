import { main } from "./cli/program.ts";
import { mpexpand } from "./commands/mpexpand.ts";

main(mpexpand, process.argv.slice(2));
