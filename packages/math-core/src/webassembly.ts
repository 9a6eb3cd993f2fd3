// Loads the kernels that packages/tooling/kernel.mjs builds. Each is base64 text, and imports nothing but its memory.

const compiled = new Map<string, WebAssembly.Module>();
/** A refused kernel is not tried again, since a page reports each attempt as a breach of its policy. */
const refused = new Set<string>();

/** Throws where WebAssembly is missing, forbidden, lacks SIMD, or may not be compiled synchronously. */
export function compileKernel(binary: string): WebAssembly.Module {
  let module = compiled.get(binary);
  if (!module) {
    module = new WebAssembly.Module(Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)));
    compiled.set(binary, module);
  }
  return module;
}

/** The kernel's functions, working on `memory`. Several kernels may share one. Throws as `compileKernel` does. */
export function instantiateKernel<Kernel>(binary: string, memory: WebAssembly.Memory): Kernel {
  return new WebAssembly.Instance(compileKernel(binary), { env: { memory } }).exports as Kernel;
}

/** A kernel on a new memory, or `undefined` where it cannot run and the caller must fall back on JavaScript. */
export function startKernel<Kernel>(
  binary: string,
  pages: WebAssembly.MemoryDescriptor,
): { kernel: Kernel; memory: WebAssembly.Memory } | undefined {
  if (refused.has(binary)) return undefined;
  try {
    const memory = new WebAssembly.Memory(pages);
    return { kernel: instantiateKernel<Kernel>(binary, memory), memory };
  } catch {
    refused.add(binary);
    return undefined;
  }
}
