import { wrongType } from "../check.ts";
import { adoptBlas, type KernelInfo, kernelInfo } from "../threads.ts";
import { findBlas } from "./find.ts";
import { routeTo } from "./route.ts";

export type { KernelInfo } from "../threads.ts";

/**
 * Makes all later calls faster with the machine's native BLAS library: OpenBLAS, MKL, BLIS or macOS's Accelerate.
 * It finds the library, or takes its `path`, and tests it first. It needs Node and the package `koffi`.
 *
 * Checks, errors and conventions stay the same, but the last bits of a result may differ. The library runs on as many
 * threads as `setThreads` says, which is one until that is called.
 *
 * Resolves to what `kernelInfo` then gives. Rejects with the code `"unsupported"` if koffi or the library is missing,
 * or if the library fails its test; the engine that was in use then stays.
 *
 * @example
 * import { matmul, mkOnes } from "tcllib-ts/math-linearalgebra";
 * import { useSystemBlas } from "tcllib-ts/math-linearalgebra/native";
 *
 * await useSystemBlas().catch((error) => console.warn(error.message));
 * console.log(matmul(mkOnes(600), mkOnes(600))[0][0]); // => 600
 */
export async function useSystemBlas(path?: string): Promise<KernelInfo> {
  if (path !== undefined && (typeof path !== "string" || path === "")) {
    throw wrongType("useSystemBlas", "the path", path, "the name or path of a library");
  }
  await adoptBlas(routeTo(await findBlas(path)));
  return kernelInfo();
}
