export { type DiskOptions, diskFiles } from "./disk-files.ts";
export { loadFormat } from "./load-format.ts";
