import { describe, expect, test } from "vitest";
import { readApi } from "../packages/tooling/api/read.mjs";
import { reportOf, undocumentedIn } from "../packages/tooling/api/report.mjs";
import { libraries } from "../packages/tooling/workspace.mjs";

describe.each(readApi(libraries))("$name", (library) => {
  // After a change that is meant, `npx vitest run test/api -u` rewrites the report. A line that goes may break users.
  test("has the public types of its report", async () => {
    await expect(reportOf(library)).toMatchFileSnapshot(`api/${library.name.replace("/", "-")}.txt`);
  });

  test("has a doc comment on every export and method", () => {
    expect(undocumentedIn(library)).toEqual([]);
  });
});
