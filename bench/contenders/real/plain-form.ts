import { Ok, type Result, resultFromPlain, toPlain } from "try-blocks";
import type { Contender } from "../../workloads.js";
import { transport } from "./inputs.js";

type Message = Result<unknown, unknown>;

const write = (result: Message): string => JSON.stringify(toPlain(result));
const parse = (text: string): Message => resultFromPlain(JSON.parse(text)).unwrap();

export const contender: Contender = {
  read: (result: string | Message) => [
    true,
    (typeof result === "string" ? parse(result) : result).unwrap(),
  ],
  forms: { serializer: transport<Message>(Ok, write, parse) },
};
