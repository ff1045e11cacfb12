// Generated programs, checked against the manual and against what they do when run.
// For a longer search: SEED=2 CASES=3000 npm run vitest -- type-tests/generated
import { beforeAll, expect, test } from "vitest";
import { olderVersions } from "../../test/support/project.js";
import { type Case, drawCases, spellingsOf } from "./cases.js";
import { kindOf, reallyIs } from "./error-types.js";
import { type Ruling, ruleOn, sidesOf } from "./manual.js";
import {
  type Compiled,
  type Project,
  askAssignable,
  compileAll,
  fitsIn,
  runAll,
} from "./observe.js";
import { moduleFor, programFor } from "./write.js";

const cases = new Map<string, Case>(
  drawCases(Number(process.env.SEED ?? 1), Number(process.env.CASES ?? 250)).flatMap(
    (drawn, index) =>
      Object.entries(spellingsOf(drawn)).map(
        ([way, spelled]) => [`case${index}_${way}`, spelled] as const,
      ),
  ),
);
const asDrawn = (module: string) => module.replace(/_.*/, "_drawn");

function modules(isWanted: (module: string) => boolean) {
  const wanted = [...cases].filter(([module]) => isWanted(module));
  return Object.fromEntries(wanted.map(([module, drawn]) => [module, moduleFor(drawn)]));
}

let project: Project;
let accepted: [string, Case][];
let rulingOn: (drawn: Case) => Ruling;

beforeAll(async () => {
  const isAssignable = await askAssignable();
  rulingOn = (drawn) => ruleOn(drawn, isAssignable);
  project = await compileAll(
    "generated",
    "7",
    modules(() => true),
  );
  accepted = [...cases].filter(([module]) => project.compiled[module]!.errors.length === 0);
});

/** Fails with the shortest programs that have a fault. */
function expectNone(faults: (readonly [module: string, fault: string | false])[]) {
  const reports = faults.flatMap(([module, fault]) =>
    fault ? `${fault}\n${programFor(cases.get(module)!)}` : [],
  );
  expect(
    reports
      .toSorted((left, right) => left.length - right.length)
      .slice(0, 3)
      .join("\n\n"),
  ).toBe("");
}

/** Two spellings of one type have the same errors and classes, and take the same data. */
function meaningOf({ errors, probes }: Compiled): string {
  if (errors.length > 0) return "refused";
  const named = (members?: string[]) =>
    members?.filter((member) => (kindOf(member) ?? "data") !== "data");
  return JSON.stringify([
    named(probes.errors0),
    probes.fitting0,
    named(probes.errors1),
    probes.fitting1,
  ]);
}

function differences(other: Project, counterpartOf: (module: string) => string) {
  return Object.entries(other.compiled).map(([module, compiled]) => {
    const [one, another] = [
      meaningOf(project.compiled[counterpartOf(module)]!),
      meaningOf(compiled),
    ];
    return [
      module,
      one !== another && `${one} became ${another} ${compiled.errors[0] ?? ""}`,
    ] as const;
  });
}

test("the cases reach every family and form, with both verdicts", () => {
  expect(new Set(accepted.map(([, { family }]) => family)).size).toBe(4);
  expect(new Set(accepted.map(([, { form }]) => form)).size).toBe(7);
  expect(
    [...cases.values()].filter((drawn) => rulingOn(drawn) === "refuse").length,
  ).toBeGreaterThan(50);
});

test("complete: what the manual accepts compiles with its declarations, and what it refuses does not", () => {
  expectNone(
    [...cases].map(([module, drawn]) => {
      const [error] = project.compiled[module]!.errors;
      const ruling = rulingOn(drawn);
      return [module, error ? ruling === "accept" && error : ruling === "refuse" && "Accepted."];
    }),
  );
});

test("sound: every error that comes out is in the type", async () => {
  const runs = await runAll(project, accepted);
  expectNone(
    runs.map(({ module, error, side, got }) => {
      const drawn = cases.get(module)!;
      const { probes } = project.compiled[module]!;
      const members = probes[`errors${side}`] ?? [];
      // A stated type must take on trust what the compiler cannot tell.
      if (drawn.lists !== "nothing" && rulingOn(drawn) === "open") return [module, false];
      if (got !== (drawn.form === "converted" ? "Target" : error))
        return [module, `${error} gave ${got}.`];
      const isListed =
        members.some((member) => reallyIs(got, member)) ||
        (kindOf(got) === "variant" &&
          members.some((member) => member.includes(`"${got.slice(4)}"`))) ||
        (kindOf(got) === "data" && fitsIn(probes[`fitting${side}`], got));
      return [module, !isListed && `${got} is not in ${members.join(" | ")}.`];
    }),
  );
});

test("exact: an inferred type has its output, and no error that cannot come out", () => {
  expectNone(
    accepted.flatMap(([module, drawn]) => {
      const { probes } = project.compiled[module]!;
      const output =
        drawn.form === "collect" ? `[${drawn.operands.map(() => "number").join(", ")}]` : "string";
      const strays = sidesOf(drawn).flatMap((operands, side) =>
        probes[`errors${side}`]!.filter(
          (member) =>
            (member in { any: 1, unknown: 1 } || (kindOf(member) && drawn.lists === "nothing")) &&
            !operands.some(({ errors }) => errors.includes(member)),
        ),
      );
      return [
        [module, strays.length > 0 && `It lists ${strays.join(" | ")}.`],
        [module, String(probes.output) !== output && `Its output is ${String(probes.output)}.`],
      ] as const;
    }),
  );
});

test("order, async and .fn change nothing", () => {
  expectNone(differences(project, asDrawn));
});

test.each(olderVersions)("TypeScript %s agrees", async (version) => {
  const older = await compileAll(
    "generated",
    version,
    modules((module) => module === asDrawn(module)),
  );
  expectNone(differences(older, (module) => module));
});
