// What ten times the streets cost a cold solve, in time and in memory beyond that of the idle process.
import { grouped } from "../src/common/words";
import { guardsOf, solveCold, type Outcome } from "./kit/cold";
import { generate } from "./kit/families";
import { duration, table, times, type Suite } from "./kit/suite";

const LARGEST = [
  ["tree", 500_000],
  ["scatter", 100_000],
  ["hatch", 50_000],
  ["fan", 50_000],
] as const;

function addedMb({ peakMb, idleMb }: Outcome): number {
  return peakMb - idleMb;
}

export const run: Suite = async () => {
  const printRow = table("Ten times the streets", [
    "drawing",
    "guards",
    "time",
    "of a tenth",
    "ratio",
    "memory",
    "of a tenth",
    "ratio",
  ]);
  for (const [family, streets] of LARGEST) {
    const small = await solveCold(generate(family, streets / 10), 60);
    const large = await solveCold(generate(family, streets), 60);
    printRow(
      `${family} ${grouped(streets)}`,
      guardsOf(large),
      ...[large, small].map(({ ms }) => duration(ms)),
      times(large.ms / small.ms),
      ...[large, small].map((outcome) => `${addedMb(outcome).toFixed(0)} MB`),
      times(addedMb(large) / addedMb(small)),
    );
  }
};
