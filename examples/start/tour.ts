import { type _, Err, Ok, type Result, tryBlock, tryBlockAs } from "try-blocks";

const toPort = (text: string): Result<number, RangeError> =>
  /^\d+$/.test(text) ? Ok(Number(text)) : Err(new RangeError(`${text} is not a port`));
const toHost = (text: string): Result<string, URIError> =>
  /^[\w.-]+$/.test(text) ? Ok(text) : Err(new URIError(`${text} is not a host`));

// In a block, yield* unwraps an Ok. On an Err, it ends the block with that error.
export const ports = tryBlock(function* () {
  return { http: yield* toPort("80"), https: yield* toPort("443") };
});

// tryBlockAs converts each error to a type that you state. The _ is left to be inferred.
class ConfigError extends Error {
  override readonly name = "ConfigError";
}
const tryConfig = tryBlockAs<Result<_, ConfigError>>(ConfigError)
  .from(URIError, (error) => new ConfigError(`Check HOST: ${error.message}`))
  .from(RangeError, (error) => new ConfigError(`Check PORT: ${error.message}`));

export const address = tryConfig(function* () {
  return { host: yield* toHost("localhost"), port: yield* toPort("eighty") };
});

// Without those conversions, two error types in one block do not compile.
// oxlint-disable try-blocks/must-use, typescript/no-floating-promises -- It is here for its compile error.
// @ts-expect-error Mixed error types
tryBlock(function* () {
  return { host: yield* toHost("localhost"), port: yield* toPort("80") };
});
