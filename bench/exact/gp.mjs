import { spawnSync } from "node:child_process";

export const hasGp = spawnSync("gp", ["--version"]).status === 0;

export const gpMatrix = (A) => `[${A.map((row) => row.join(",")).join(";")}]`;

/** The median of gp's own wall-clock times for `expression`, and the text of `check`, in which r is the result. */
export function timeGp({ setup, expression, check }, runs) {
  const script = [
    `${setup};`,
    `times = vector(${runs}, i, my(start = getwalltime()); r = ${expression}; getwalltime() - start);`,
    `print(vecsort(times)[${(runs + 1) >> 1}]); print(${check});`,
  ];
  const { stdout, stderr } = spawnSync("gp", ["-q", "-f", "-s", "1G"], { input: script.join("\n"), encoding: "utf8" });
  if (stderr) throw new Error(`gp failed: ${stderr}`);
  const [time, answer] = stdout.trim().split("\n");
  return { time: Number(time), answer };
}
