// Python's exceptions, and which of them a clause catches.
import { Callable, type Exception, Tuple, type Value } from "../runtime/values.ts";

/** Each exception, with the one that it is a kind of. */
export const EXCEPTIONS: Readonly<Record<string, string>> = {
  BaseException: "",
  Exception: "BaseException",
  ArithmeticError: "Exception",
  ZeroDivisionError: "ArithmeticError",
  OverflowError: "ArithmeticError",
  LookupError: "Exception",
  IndexError: "LookupError",
  KeyError: "LookupError",
  ValueError: "Exception",
  TypeError: "Exception",
  NameError: "Exception",
  AttributeError: "Exception",
  AssertionError: "Exception",
  StopIteration: "Exception",
  RuntimeError: "Exception",
  NotImplementedError: "RuntimeError",
};

export function isCaughtBy(exception: Exception, types: Value): boolean {
  if (types instanceof Tuple) return types.items.some((type) => isCaughtBy(exception, type));
  for (let type = exception.type; type; type = EXCEPTIONS[type])
    if (types instanceof Callable && types.name === type) return true;
  return false;
}
