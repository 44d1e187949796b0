/** The packages that the classic script lends to its Sage part, so that both have the same classes. */
export const shared: Record<string, unknown> = {};
