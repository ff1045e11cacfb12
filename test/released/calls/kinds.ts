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

const fields = oneOf(
  code`{ ${several(code`${word(`id message cause toString constructor 0 ["__proto__"] [Symbol.species] stack`)}: ${oneOf('"text"', payload)}`)} }`,
  "new Point()",
  'new DbError("db")',
);
const text = oneOf(
  '"Loading"',
  payload,
  '() => (log(Error.stackTraceLimit), "late")',
  "() => raise(1)",
  '{ toString: () => (log(Error.stackTraceLimit), "text") }',
  "{ toString: () => raise(1) }",
);
const madeError = oneOf(
  code`oneOff(() => ${word("Object watched")}(${fields})).Made()`,
  "oneOff(() => raise(Error.stackTraceLimit)).Made()",
  "oneOff(() => ({ get id() { raise(Error.stackTraceLimit); } })).Made()",
  code`${word("StoreError.Missing StoreError.Locked StoreError.Db AppError.Unknown")}(${oneOf("", payload)})`,
  code`tryBlockAs(AppError)(function* () { yield* Err(${payload}); }).error`,
  code`Err(${payload}).context(${text}).error`,
);

const key = word(`a b 1 toString $try value ["__proto__"] [Symbol.species]`);
const record = (value: Code): Code =>
  code`${word("Object watched")}({ ${several(code`${key}: ${value}`)} })`;
const leaf = oneOf(payload, "1", "() => 1", "[, 1]");
const tree = record(oneOf(leaf, record(leaf), code`[${several(record(leaf))}]`));
const wrap = oneOf(
  "(inner) => [inner]",
  "(inner) => ({ a: 1, inner })",
  "Ok",
  '(value) => ({ $try: "ok", value })',
  '(cause) => new Error("", { cause })',
);
const deep = code`nested(${word("248 249 250 497 498 499 500 501")}, ${wrap}, ${word("1 [] ({}) undefined")})`;
const graph = oneOf(
  tree,
  tree,
  code`((shared) => [shared, { shared }, Object.assign(new IoError("io"), { shared })])(${tree})`,
  code`((node) => ((node.self = ${oneOf("node", "[1, { node }]", "Ok(node)", 'new Error("", { cause: node })')}), node))(${tree})`,
  deep,
  code`((shared) => [shared, [[shared]]])(${deep})`,
);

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
  "details of an error": code`withLimit(${word("0 1 2 undefined")}, () => anatomy(${madeError}, [Error, StoreError, StoreError.Missing, AppError, AppError.Unknown]))`,
  "details of the plain form": code`withLimit(1, () => shape(${oneOf(
    code`toPlain(Ok(${graph}))`,
    code`resultFromPlain(toPlain(Ok(${graph})))`,
    code`resultFromPlain({ $try: "ok", value: ${graph} })`,
  )}))`,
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
