import { type ChildProcess, fork } from "node:child_process";
import { OURS, type Suite } from "./Suite.js";

const ROUNDS = 7;

/** Runs a suite with one process for each contender, and prints its table. */
export async function race(name: string, { title, target, cases }: Suite): Promise<void> {
  const processes = new Map<string, ChildProcess>();
  const times = cases.map(() => new Map<string, number>());
  try {
    let expected: string[] | undefined;
    for (const contender of new Set([OURS, ...cases.flatMap((each) => Object.keys(each.contenders))])) {
      const child = fork(process.argv[1], ["--contender", contender, name]);
      processes.set(contender, child);
      const answers = await reply<string[]>(child);
      expected ??= answers;
      const wrong = cases.find((_, i) => answers[i] && answers[i] !== expected?.[i]);
      if (wrong) throw new Error(`${contender} and ${OURS} give different answers on "${wrong.name}"`);
    }
    // Contenders take turns, so that a slow spell of the machine hits them all.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [i, { contenders, operations }] of cases.entries()) {
        for (const [contender, child] of processes) {
          if (!(contender in contenders)) continue;
          child.send(i);
          const time = (await reply<number>(child)) / operations;
          times[i].set(contender, Math.min(time, times[i].get(contender) ?? time));
        }
      }
    }
  } finally {
    for (const child of processes.values()) child.kill();
  }

  console.log(`\n${title}\n\n| Case | ${OURS}, ns | Fastest peer, ns | Ratio |\n| --- | --- | --- | --- |`);
  const ratios = cases.map((each, i) => {
    const ours = times[i].get(OURS) as number;
    const [[peer, theirs]] = [...times[i]].filter(([id]) => id !== OURS).sort((a, b) => a[1] - b[1]);
    console.log(
      `| ${each.name} | ${ours.toFixed(1)} | ${peer} ${theirs.toFixed(1)} | ${(theirs / ours).toPrecision(3)}× |`,
    );
    return theirs / ours;
  });
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  if (target) console.log(`\nGeometric mean ${mean.toFixed(2)}×, target ${target}×`);
}

function reply<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error("A contender's process ended early"));
    child.once("exit", fail).once("message", (message) => {
      child.off("exit", fail);
      resolve(message as T);
    });
  });
}
