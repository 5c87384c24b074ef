/** The value under a key, which is made and kept if there is none. */
export function remembered<K, V>(
  memory: Pick<Map<K, V>, "get"> & { set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = memory.get(key);
  if (value !== undefined) return value;
  value = make();
  memory.set(key, value);
  return value;
}
