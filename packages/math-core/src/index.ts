export * from "./errors.ts";
export { compileKernel, instantiateKernel, startKernel } from "./webassembly.ts";
