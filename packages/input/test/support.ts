import { expect } from "vitest";
import { InputError, readInput } from "../src/index.js";

export function expectRefusal(data, message, options?) {
  expect(() => readInput(data, options)).toThrow(InputError);
  expect(() => readInput(data, options)).toThrow(message);
}
