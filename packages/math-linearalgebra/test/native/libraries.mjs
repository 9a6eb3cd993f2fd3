import koffi from "koffi";
import { hasOracle } from "../../../tooling/oracles.mjs";

function canLoad(path) {
  try {
    return Boolean(koffi.load(path));
  } catch {
    return false;
  }
}

/** The names and paths of the libraries that the tests run on: Debian's libopenblas0 and libblis4. */
export const LIBRARIES = Object.entries({ OpenBLAS: "libopenblas.so.0", BLIS: "libblis.so.4" }).filter(([name, path]) =>
  hasOracle(name, canLoad(path)),
);
