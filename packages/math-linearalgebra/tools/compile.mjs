import asc from "assemblyscript/asc";

/** The kernel as a WebAssembly binary. A module must say whether the memory that it imports is shared. */
export async function compileKernel({ shared }) {
  const flags = ["-O3", "--noAssert", "--runtime", "stub", "--importMemory", "--noExportMemory", "--enable", "simd"];
  if (shared) flags.push("--enable", "threads", "--sharedMemory", "--maximumMemory", "65536");
  let binary;
  const { error, stderr } = await asc.main(["kernel/index.ts", "--outFile", "kernel.wasm", ...flags], {
    writeFile: (_, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return binary;
}
