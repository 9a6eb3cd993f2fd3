// Puts a whole test file on the library that TEST_BLAS names, with even the smallest products sent to it.
import { findBlas } from "../../src/native/find.ts";
import { routeTo } from "../../src/native/route.ts";
import { adoptBlas } from "../../src/threads.ts";

await adoptBlas(routeTo(await findBlas(process.env.TEST_BLAS), { matrixMatrix: 1, matrixVector: 1 }));
