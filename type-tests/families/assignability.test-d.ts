// What expect-type's exact checks leave out: variance, trait conformance, and the docs in hovers.
import {
  type Break,
  ControlFlow,
  type Err,
  type Family,
  type FromResidual,
  type None,
  Option,
  type Residual,
  Result,
  type ResultFamily,
  type Try,
  tryBlockAs,
} from "try-blocks";
import { expectAssignable, expectDocCommentIncludes, expectNotAssignable } from "tsd";
import {
  type IoError,
  type ParseError,
  type TimeoutError,
  failsWith,
  flow,
  io,
  maybe,
} from "../support/fixtures.js";

// Covariant in both parameters.
expectAssignable<Result<string | number, IoError | ParseError>>(io);
expectAssignable<Result<unknown, unknown>>(io);
expectAssignable<Result<number, IoError>>(failsWith<TimeoutError>());
expectNotAssignable<Result<string, TimeoutError>>(io);
expectNotAssignable<Result<"a", IoError>>(io);
expectAssignable<Option<unknown>>(maybe);
expectAssignable<ControlFlow<unknown, unknown>>(flow);

// The families share a success class at run time, but not in their types.
expectNotAssignable<Result<number, unknown>>(maybe);
expectNotAssignable<Option<string>>(io);
expectNotAssignable<Result<number, string>>(flow);

// The built-in families implement the traits.
expectAssignable<Try<string, Err<IoError>>>(io);
expectAssignable<Try<string, Residual<ResultFamily, IoError>>>(io);
expectAssignable<Try<number, None>>(maybe);
expectAssignable<Try<number, Break<string>>>(flow);
expectNotAssignable<Try<string, None>>(io);
expectAssignable<Family[]>([Result, Option, ControlFlow]);
expectAssignable<FromResidual<Err<string>, Result<number, string>>>(Result);
expectNotAssignable<FromResidual<None, Result<number, string>>>(Result);

expectDocCommentIncludes<"Rust calls it `ok`">(io.toOption);
expectDocCommentIncludes<"with this runner's type">(tryBlockAs<Option<number>>().fn);
