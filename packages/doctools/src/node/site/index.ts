// What `dtp site` and `dtp serve` need. It is not published, and is loaded only when one of them runs.
export { type Build, buildSite, type SiteOptions } from "./build.ts";
export { Preview } from "./preview.ts";
export { writeSite } from "./write.ts";
