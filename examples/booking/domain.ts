// The rules of a booking, which need no database.
import { Err, Ok, type Result, type VariantOf, errorEnum } from "try-blocks";

const MAX_HOURS = 4;
const HOURLY_PRICE = 10;

export const SlotError = errorEnum("SlotError", {
  Empty: () => ({ message: "A booking must end after it starts" }),
  TooLong: (hours: number) => ({ hours, message: `A booking is at most ${MAX_HOURS} hours` }),
});
export type SlotError = VariantOf<typeof SlotError>;

export interface Slot {
  readonly room: string;
  readonly from: number;
  readonly to: number;
}

export function priceOf({ from, to }: Slot): Result<number, SlotError> {
  const hours = to - from;
  if (hours <= 0) return Err(SlotError.Empty());
  if (hours > MAX_HOURS) return Err(SlotError.TooLong(hours));
  return Ok(hours * HOURLY_PRICE);
}
