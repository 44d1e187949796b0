const DIGESTED_VALUES = 300;
const identities = new WeakMap<object, number>();
let identityCount = 0;

/** The first few values of an input, as text. Inputs that are the same have the same digest. */
export function digestOf(input: unknown): string {
  const queue = [input];
  let digest = "";
  for (let i = 0; i < queue.length && i < DIGESTED_VALUES; i++) {
    const value = queue[i];
    if (typeof value === "function" || ArrayBuffer.isView(value)) {
      if (!identities.has(value)) identities.set(value, identityCount++);
      digest += identities.get(value);
    } else if (typeof value !== "object" || !value) digest += String(value);
    else queue.push(...(Array.isArray(value) ? value : Object.values(value)).slice(0, 20));
  }
  return digest;
}
