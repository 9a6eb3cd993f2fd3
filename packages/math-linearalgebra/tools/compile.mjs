import asc from "assemblyscript/asc";

/** The kernel as a WebAssembly binary. A module must say whether the memory that it imports is shared. */
export async function compileKernel({ shared }) {
  const flags = ["-O3", "--noAssert", "--runtime", "stub", "--importMemory", "--noExportMemory", "--enable", "simd"];
  // This warning is about exports of the module, but is given for those of every file.
  flags.push("--disableWarning", "112");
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
