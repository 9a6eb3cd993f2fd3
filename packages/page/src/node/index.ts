export { type DiskOptions, diskManager, diskPlugins } from "./disk.ts";
