import { expectTypeOf } from "expect-type";
import {
  type _,
  type Label,
  type Option,
  type Result,
  labelled,
  tryBlock,
  tryBlockAs,
  tryFn,
  tryUnion,
  yeet,
} from "try-blocks";
import {
  type AppError,
  IoError,
  type Level,
  type ParseError,
  type Tagged,
  type TwinA,
  type TwinB,
  type TwinChild,
  failsWith,
  io,
  later,
  level,
  maybe,
  parsed,
  toApp,
} from "../support/fixtures.js";

declare const name: string;
const tryApp = tryBlockAs<Result<_, AppError>>().from(IoError, toApp);
function* parse(row: Label<"row">) {
  return (yield* io) === "" ? yield* row.break(true) : yield* row(parsed);
}

// The label decides the block, and the rest passes outward.
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", function* (row) {
      if ((yield* io) === "") return yield* row.break(true);
      return yield* row(parsed);
    });
  }),
).toEqualTypeOf<Result<Result<number | boolean, ParseError>, IoError>>();
expectTypeOf(
  tryBlock(async function* () {
    return yield* labelled("row", async function* (row) {
      yield* await later(io);
      return yield* row(await later(maybe));
    });
  }),
).toEqualTypeOf<Promise<Result<Option<number>, IoError>>>();
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", function* (row) {
      yield* row.break();
    });
  }),
).toEqualTypeOf<Result<Result<void, never>, never>>();
expectTypeOf(
  tryFn(function* () {
    return yield* labelled("row", function* (row) {
      yield* maybe;
      return yield* row(io);
    });
  }),
).toEqualTypeOf<() => Option<Result<string, IoError>>>();
expectTypeOf(
  tryApp(function* () {
    return yield* labelled("row", function* (row) {
      yield* io;
      return yield* row(parsed);
    });
  }),
).toEqualTypeOf<Result<Result<number, ParseError>, AppError>>();
expectTypeOf(
  tryUnion(function* () {
    return [
      yield* labelled("row", function* (row) {
        yield* io;
        yield* yeet("a");
        yield* row(parsed);
      }),
    ];
  }),
).toEqualTypeOf<Result<Result<void, ParseError>[], IoError | "a">>();
expectTypeOf(
  tryBlockAs<Result<_, Tagged>>()(function* () {
    return yield* labelled("row", function* () {
      yield* yeet({ type: "Denied" });
    });
  }),
).toEqualTypeOf<Result<Result<void, never>, Tagged>>();
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", function* () {
      yield* yeet("low");
      yield* level;
    });
  }),
).toEqualTypeOf<Result<Result<void, never>, Level>>();
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", parse);
  }),
).toEqualTypeOf<Result<Result<number | boolean, ParseError>, IoError>>();
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", function* (row) {
      return [yield* parse(row)];
    });
  }),
).toEqualTypeOf<Result<Result<boolean | number[], ParseError>, IoError>>();

// A name means the nearest block that has it.
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("file", function* (file) {
      return yield* labelled("row", function* (row) {
        yield* io;
        yield* file(level);
        yield* row(parsed);
      });
    });
  }),
).toEqualTypeOf<Result<Result<Result<void, ParseError>, Level>, IoError>>();
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", function* (outer) {
      return yield* labelled("row", function* (row) {
        yield* outer(parsed);
        yield* row(parsed);
      });
    });
  }),
).toEqualTypeOf<Result<Result<Result<void, ParseError>, never>, never>>();

// Look-alike classes stay on their own sides.
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", function* (row) {
      yield* failsWith<TwinA>();
      yield* row(failsWith<TwinB>());
    });
  }),
).toEqualTypeOf<Result<Result<void, TwinB>, TwinA>>();
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", function* (row) {
      yield* failsWith<TwinA>();
      yield* row(failsWith<TwinA>());
    });
  }),
).toEqualTypeOf<Result<Result<void, TwinA>, TwinA>>();
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", function* (row) {
      yield* failsWith<TwinChild>();
      yield* row(failsWith<TwinA>());
    });
  }),
).toEqualTypeOf<Result<Result<void, TwinA>, TwinChild>>();
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", function* (row) {
      yield* failsWith<Error>();
      yield* row(failsWith<TwinA>());
    });
  }),
).toEqualTypeOf<Result<Result<void, TwinA>, Error>>();
expectTypeOf(
  tryUnion(function* () {
    return [
      yield* labelled("row", function* (row) {
        yield* failsWith<TwinA>();
        yield* failsWith<TwinB>();
        yield* row(failsWith<Error>());
      }),
    ];
  }),
).toEqualTypeOf<Result<Result<void, Error>[], TwinA | TwinB>>();
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("row", function* (row) {
      yield* row(failsWith<TwinA | TwinB>());
      yield* row(failsWith<TwinA>());
    });
  }),
).toEqualTypeOf<Result<Result<void, TwinA | TwinB>, never>>();
expectTypeOf(
  tryBlock(function* () {
    return yield* labelled("file", function* (file) {
      return yield* labelled("row", function* (row) {
        yield* file(failsWith<TwinA>());
        yield* row(failsWith<TwinB>());
      });
    });
  }),
).toEqualTypeOf<Result<Result<Result<void, TwinB>, TwinA>, never>>();
tryBlock(function* () {
  // @ts-expect-error Mixed error types
  yield* labelled("row", function* (row) {
    yield* row(io);
    yield* row(parsed);
  });
});
tryBlock(function* () {
  // @ts-expect-error Mixed error types
  yield* labelled("row", function* (row) {
    yield* row(failsWith<TwinA>());
    yield* row(failsWith<TwinB>());
  });
});
tryBlock(function* () {
  // @ts-expect-error Mixed error types
  yield* labelled("row", function* (row) {
    yield* row(failsWith<TypeError>());
    yield* row(failsWith<RangeError>());
  });
});
tryBlock(function* () {
  // @ts-expect-error Mixed families
  yield* labelled("row", function* (row) {
    yield* row(io);
    yield* row(maybe);
  });
});
tryBlock(function* () {
  // @ts-expect-error A label has one name
  yield* labelled(name, function* () {});
});
tryBlock(function* () {
  // @ts-expect-error The body must be a generator
  yield* labelled("row", () => 1);
});
// @ts-expect-error Mixed error types
tryBlock(function* () {
  return yield* labelled("row", function* (row) {
    yield* failsWith<TwinA>();
    yield* failsWith<TwinB>();
    yield* row(io);
  });
});
// @ts-expect-error No conversion for this error
tryApp(function* () {
  return yield* labelled("row", function* () {
    yield* parsed;
  });
});
// @ts-expect-error Missing star
tryBlock(function* () {
  return yield* labelled("row", function* () {
    yield io;
  });
});
tryBlock(function* () {
  yield* labelled("row", function* (row) {
    // @ts-expect-error This label's block is outside this one
    tryBlock(function* () {
      yield* row(io);
    });
    // @ts-expect-error { found: "row"; }
    tryUnion(function* () {
      yield* row.break(1);
    });
  });
});

export function generic<T, E, Fatal>(step: Result<T, E>, fatal: Result<1, Fatal>) {
  const sync: Result<Result<T, E>, Fatal> = tryBlock(function* () {
    return yield* labelled("row", function* (row) {
      yield* fatal;
      return yield* row(step);
    });
  });
  return {
    sync,
    later: tryBlock(async function* () {
      return yield* labelled("row", async function* (row) {
        yield* fatal;
        return [yield* row(step)];
      });
    }),
  };
}
expectTypeOf(
  generic(
    io,
    parsed.map(() => 1 as const),
  ).later,
).toEqualTypeOf<Promise<Result<Result<string[], IoError>, ParseError>>>();

class Importer {
  protected rate = 2;
  run() {
    return tryBlock(function* () {
      return yield* labelled(
        "row",
        function* (row) {
          return this.rate * (yield* row(parsed));
        },
        this,
      );
    }, this);
  }
}
expectTypeOf(new Importer().run()).toEqualTypeOf<Result<Result<number, ParseError>, never>>();
