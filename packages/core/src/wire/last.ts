/** `list.at(-1)`, which some runtimes lack. */
export function lastOf<Item>(list: readonly Item[]): Item | undefined {
  return list.length > 0 ? list[list.length - 1] : undefined;
}
