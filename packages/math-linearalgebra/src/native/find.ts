// Finds koffi and a BLAS library, or says what to install.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { type Blas, bindBlas, type SharedLibrary } from "./blas.ts";
import { selfTest } from "./self-test.ts";

type Load = (path: string) => SharedLibrary;

interface Platform {
  /** The best first. Plain `libblas` is left out: it may be the reference BLAS, which is slower than our kernel. */
  libraries: string[];
  advice: string;
}

const PLATFORMS: Record<string, Platform> = {
  linux: {
    libraries: [
      "libopenblas.so.0",
      "libopenblas.so",
      "libmkl_rt.so.2",
      "libmkl_rt.so",
      "libblis.so.4",
      "libblis-mt.so.4",
      "libblis.so",
    ],
    advice: 'Install OpenBLAS ("apt install libopenblas0", "dnf install openblas-serial" or "apk add openblas")',
  },
  darwin: {
    libraries: [
      "/System/Library/Frameworks/Accelerate.framework/Accelerate",
      "/opt/homebrew/opt/openblas/lib/libopenblas.dylib",
      "/usr/local/opt/openblas/lib/libopenblas.dylib",
    ],
    advice: 'Install OpenBLAS ("brew install openblas")',
  },
  win32: {
    libraries: ["libopenblas.dll", "openblas.dll", "mkl_rt.2.dll"],
    advice: "Install OpenBLAS, with libopenblas.dll in a folder of the PATH",
  },
};

const refusal = (cause: string) => new LinearAlgebraError("useSystemBlas", "unsupported", cause);
const reasonOf = (error: unknown) => String((error as Error).message).split("\n")[0];

async function importKoffi(): Promise<Load> {
  try {
    return (await import("koffi")).default.load;
  } catch (error) {
    const advice = 'Install it with "npm install koffi"';
    throw refusal(`the package koffi, which calls the library, cannot be loaded (${reasonOf(error)}). ${advice}`);
  }
}

function open(load: Load, path: string): Blas | { fault: string; isMissing: boolean } {
  let library: SharedLibrary;
  try {
    library = load(path);
  } catch (error) {
    return { fault: `${path} cannot be loaded (${reasonOf(error)})`, isMissing: true };
  }
  try {
    const blas = bindBlas(library, path);
    selfTest(blas);
    return blas;
  } catch (error) {
    return { fault: `${path} is refused: ${reasonOf(error)}`, isMissing: false };
  }
}

/** The library at `path`, or else the first of the usual ones that passes the self-test. */
export async function findBlas(path?: string): Promise<Blas> {
  const load = await importKoffi();
  const { libraries, advice } = PLATFORMS[process.platform] ?? PLATFORMS.linux;
  const faults: string[] = [];
  for (const candidate of path ? [path] : libraries) {
    const outcome = open(load, candidate);
    if (!("fault" in outcome)) return outcome;
    if (path || !outcome.isMissing) faults.push(outcome.fault);
  }
  const cause = faults.join("; ") || `found no BLAS library, under the names ${libraries.join(", ")}`;
  throw refusal(`${cause}. ${advice}, or give the path of another BLAS library`);
}
