import type { Configuration } from "../manager/plugin.ts";

export const config: Configuration = {
  label: "From a PEG to a packrat parser in Tcl",
  arguments: "--reset --append --reader peg --transform reachable --transform realizable --writer me".split(" "),
};
