// A function that can fail in eight ways, by how its errors are declared.
import { type _, type Result, type VariantOf, errorEnum, tryBlockAs, tryUnion } from "try-blocks";

declare function fails<E>(error: E): Result<void, E>;

class NoRoom extends Error {
  readonly tag = "NoRoom";
}
class NoMember extends Error {
  readonly tag = "NoMember";
}
class RoomTaken extends Error {
  readonly tag = "RoomTaken";
}
class NoCredit extends Error {
  readonly tag = "NoCredit";
}
class TooLong extends Error {
  readonly tag = "TooLong";
}
class Closed extends Error {
  readonly tag = "Closed";
}
class Declined extends Error {
  readonly tag = "Declined";
}
class DbDown extends Error {
  readonly tag = "DbDown";
}

export const withClasses = tryUnion.fn(function* () {
  yield* fails(new NoRoom());
  yield* fails(new NoMember());
  yield* fails(new RoomTaken());
  yield* fails(new NoCredit());
  yield* fails(new TooLong());
  yield* fails(new Closed());
  yield* fails(new Declined());
  yield* fails(new DbDown());
});

const BookingError = errorEnum("BookingError", {
  NoRoom: (id: string) => ({ id }),
  NoMember: (id: string) => ({ id }),
  RoomTaken: (id: string) => ({ id }),
  NoCredit: (id: string) => ({ id }),
  TooLong: (id: string) => ({ id }),
  Closed: (id: string) => ({ id }),
  Declined: (id: string) => ({ id }),
  DbDown: (id: string) => ({ id }),
});
type BookingError = VariantOf<typeof BookingError>;

function* steps() {
  yield* fails(BookingError.NoRoom("7"));
  yield* fails(BookingError.NoMember("7"));
  yield* fails(BookingError.RoomTaken("7"));
  yield* fails(BookingError.NoCredit("7"));
  yield* fails(BookingError.TooLong("7"));
  yield* fails(BookingError.Closed("7"));
  yield* fails(BookingError.Declined("7"));
  yield* fails(BookingError.DbDown("7"));
}
export const withVariants = tryUnion.fn(steps);
export const withStatedType = tryBlockAs<Result<_, BookingError>>(BookingError).fn(steps);
