// The run-time half of `tryBlockAs`: a runner that converts what stops its blocks.
import {
  type Conversion,
  type Matcher,
  matchFinder,
  type Converter,
  conversionFor,
} from "../../errors/matching.js";
import { builtInEnding } from "../../families/built-in.js";
import { Err } from "../../families/classes.js";
import { variantOf } from "../../families/variant.js";
import { requireFamily } from "../../refusals/checks.js";
import { misuse, requireFunction } from "../../support/misuse.js";
import type { Ending, Residual, Try } from "../../traits/traits.js";
import { createRunner } from "./runner.js";

export interface Annotation {
  readonly base: Ending;
  readonly target: Matcher | undefined;
  readonly conversions: readonly Conversion[];
  /** By name, so that a family from a second copy of its package is found too. */
  readonly byFamily: ReadonlyMap<string, Ending["fromResidual"]>;
}

export function createAnnotated(annotation: Annotation): unknown {
  return createRunner(endingOf(annotation), {
    from(source: unknown, convert: Converter): unknown {
      const conversion = conversionFor(source, convert, "from");
      return createAnnotated({
        ...annotation,
        conversions: [...annotation.conversions, conversion],
      });
    },
    fromResidual(family: unknown, convert: Ending["fromResidual"]): unknown {
      const { name } = requireFamily(family, "fromResidual");
      requireFunction(
        convert,
        "fromResidual got no converter. Write fromResidual(family, (residual) => failure).",
      );
      return createAnnotated({
        ...annotation,
        byFamily: new Map(annotation.byFamily).set(name, convert),
      });
    },
  });
}

function endingOf({ base, target, conversions, byFamily }: Annotation): Ending {
  const findMatch = matchFinder(conversions, target);

  function convertError(failure: Residual, entry: Function): Residual {
    const error = failure.payload;
    const match = findMatch(error);
    if (match?.convert) return new Err(match.convert(error, entry));
    if (match || !target) return failure;
    return misuse("No conversion matches this error. Add .from(source, convert) for it.", error);
  }

  function convertAny(residual: Residual, entry: Function): unknown {
    const convert = byFamily.get(residual.family.name);
    if (convert) return requireFailure(convert(residual), residual);
    if (variantOf(residual) === "Err") return base.fromResidual(convertError(residual, entry));
    // A target or a conversion shows that this is a Result block.
    if (base === builtInEnding && (target || conversions.length > 0 || !variantOf(residual))) {
      const message = `This block does not accept ${residual.family.name}. Add .fromResidual(family, convert).`;
      misuse(message, residual);
    }
    return base.fromResidual(residual);
  }

  const takesErr = base === builtInEnding && !byFamily.has("Result");
  return {
    fromOutput: (output) => base.fromOutput(output),
    // Compiled code calls this itself, with no `entry`. The usual case is kept small enough to inline.
    fromResidual: function fromResidual(residual, entry = fromResidual) {
      return takesErr && residual instanceof Err
        ? convertError(residual, entry)
        : convertAny(residual, entry);
    },
  };
}

/** A converter from JavaScript could drop a failure by returning a bare error or a success. */
function requireFailure(converted: unknown, residual: Residual): unknown {
  // Safe: any value but null and undefined can be asked for a property.
  if ((converted as Partial<Try> | null | undefined)?.branch?.().ok === false) return converted;
  return misuse(
    "The converter of fromResidual must return a failure, such as Err(error) or None.",
    residual,
  );
}
