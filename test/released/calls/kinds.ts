// The code of the generated calls, by kind. Nothing here knows types, so some calls are misuses.
import {
  type Code,
  code,
  flow,
  issue,
  oneOf,
  option,
  payload,
  result,
  several,
  soon,
  source,
  tryValue,
  word,
} from "./values.js";

const spy = (value: Code): Code => code`spy("f", ${value})`;
const callback = oneOf(spy(payload), spy(payload), code`() => raise(${payload})`);
const maybeAsync = oneOf("", "async ");

const sharedMethod = (own: Code): Code =>
  oneOf(
    code`${word("unwrap flatten transpose branch")}()`,
    'expect("Needed")',
    code`${word("map inspect unwrapOrElse")}(${callback})`,
    code`${word("match mapOrElse")}(${callback}, spy("g", 2))`,
    code`mapOr(${payload}, ${callback})`,
    code`unwrapOr(${payload})`,
    code`${word("and or")}(${own})`,
    code`${word("andThen orElse")}(${spy(own)})`,
  );

const resultMethod = oneOf(
  sharedMethod(result),
  code`${word("isOk isErr unwrapErr intoOk intoErr toOption err")}()`,
  code`${word("isOkAnd isErrAnd mapErr inspectErr")}(${callback})`,
  code`${word("expectErr context")}("Loading")`,
);

const optionMethod = oneOf(
  sharedMethod(option),
  code`${word("isSome isNone unzip asSlice")}()`,
  code`${word("isSomeAnd isNoneOr filter okOrElse")}(${callback})`,
  code`${word("xor zip okOr")}(${option})`,
  code`${word("zipWith reduce")}(${option}, ${callback})`,
);

const flowMethod = oneOf(
  code`${word("isContinue isBreak intoValue continueValue breakValue continueOk breakOk")}()`,
  code`${word("mapContinue mapBreak")}(${callback})`,
);

const steps = several(
  oneOf(
    code`log(#, yield* ${result});`,
    code`log(#, yield* ${tryValue});`,
    code`yield* yeet(${payload});`,
    code`raise(${payload});`,
    code`log(#, yield* labelled("row", function* (row) { log(yield* row(${result})); yield* ${result}; yield* row.break(1); }));`,
  ),
  " ",
);

const body = oneOf(
  steps,
  code`try { ${steps} } catch (exception) { log("caught", exception); }`,
  code`try { ${steps} } finally { log("cleanup"); yield* ${result}; }`,
);

const link = oneOf(
  code`${word("map mapErr inspect inspectErr finally")}(spy(#, ${soon(oneOf("1"))}))`,
  code`${word("andThen orElse")}(spy(#, ${soon(result)}))`,
);
const reader = oneOf("then(spy(#))", "match(spy(#), spy(#))", "unwrapOrElse(spy(#))");

const claim = oneOf(
  code`{ only: ${source} }`,
  code`{ only: ${source}, map: spy("map", 1) }`,
  '{ map: spy("map", 1) }',
);

const chain = oneOf(
  code`AsyncResult(${soon(result)})`,
  code`AsyncResult.${word("ok err")}(${payload})`,
  code`AsyncResult.fromPromise(Promise.${word("resolve reject")}(${payload}))`,
);

const items = code`[${several(oneOf(result, result, result, option))}]`;
const visit = "(item) => (log(item), item)";
const plainForm = code`toPlain(${word("Ok Err Some Break")}(${oneOf(payload, code`{ list: [${payload}] }`)}))`;

export const kinds: Record<string, Code> = {
  method: oneOf(
    code`${result}.${resultMethod}`,
    code`${option}.${optionMethod}`,
    code`${flow}.${flowMethod}`,
    code`[...${oneOf(result, option)}.iter()]`,
  ),
  block: oneOf(
    code`${word("tryBlock tryUnion tryBlockAs()")}(${maybeAsync}function* () { ${body} return ${payload}; })`,
    code`${word("tryFn tryUnion.fn")}(${maybeAsync}function* (given) { ${body} return [this, given]; }).call(1, 2)`,
    code`tryUnion(async function* () { log(yield* ${chain}); return yield* await ${soon(result)}; })`,
  ),
  conversion: code`tryBlockAs(${oneOf("", word("IoError isString StoreError AppError"))})${several(
    code`.from(${source}, spy(#, "converted"))`,
    "",
  )}(function* () { yield* Err(${payload}); })`,
  catching: oneOf(
    code`${word("tryCatch tryCatchAsync")}(() => raise(${payload}), ${claim})`,
    code`AsyncResult.fromPromise(Promise.reject(${payload}), ${claim})`,
    code`${word("tryCatch tryCatchAsync")}(${callback})`,
  ),
  "function as a callback": oneOf(
    code`[${callback}].map(tryCatch)`,
    code`Promise.all([${callback}].map(tryCatchAsync))`,
    code`[${payload}].map(${word("Ok Err Some Break Continue fromNullable isResult")})`,
  ),
  chain: code`${chain}.${several(link, ".")}${oneOf("", code`.${reader.map((text) => text.replaceAll("#", "9"))}`)}`,
  "callbacks on one chain": code`((chain) => Promise.all([${several(code`chain.${oneOf(link, reader)}`)}]))(AsyncResult(${result}))`,
  loop: oneOf(
    code`${word("tryCollect tryCollectAll tryJoin")}(${items})`,
    code`tryJoin([${several(soon(result))}])`,
    code`${word("tryMap tryForEach tryFind")}(${items}, ${oneOf(visit)})`,
    code`tryFold(${items}, 0, (sum, item) => (log(sum), item))`,
    code`tryReduce(${items}, (sum, item) => (log(sum), item))`,
  ),
  "plain form": oneOf(
    plainForm,
    code`${word("resultFromPlain optionFromPlain controlFlowFromPlain")}(${oneOf(plainForm, payload)})`,
  ),
  schema: code`${word("fromSchema fromSchemaAsync")}(schema(${oneOf(
    code`{ value: ${payload} }`,
    code`{ issues: [${several(issue)}] }`,
    code`{ issues: Array(50).fill(${issue}) }`,
  )}), 1)`,
  appearance: code`((value) => [Object.keys(value), JSON.stringify(value), value instanceof Error && String(value)])(${oneOf(
    tryValue,
    code`StoreError.Missing(${payload})`,
    code`AppError.Unknown(${payload})`,
  )})`,
};
