// The methods of lists, tuples, dictionaries and sets.
import { isLinear } from "../math/linear.ts";
import { mapEntries } from "../math/symbolic.ts";
import { callNow, type Table } from "../runtime/calls.ts";
import { areEqual, contains, isTrue, ordering } from "../runtime/comparisons.ts";
import { dictOf, itemsOf, pairsOf } from "../runtime/containers.ts";
import { deleteItem, indexIn, itemOf, replaceAll, setItem } from "../runtime/indexing.ts";
import { allot, LIMITS, Raised, sideEffect, spend } from "../runtime/machine.ts";
import { onSets } from "../runtime/operators.ts";
import { Dict, Network, Plot, Slice, Tuple, type Value } from "../runtime/values.ts";

/** Each item, with what it is ordered by. */
export function ranked(items: readonly Value[], key?: Value): { item: Value; rank: Value }[] {
  return items.map((item) => ({ item, rank: key === undefined ? item : callNow(key, item) }));
}

export function sorted(values: Value, key?: Value, reverse?: Value): Value[] {
  const sign = isTrue(reverse) ? -1 : 1;
  return ranked(itemsOf(values), key)
    .sort((a, b) => sign * ordering(a.rank, b.rank))
    .map(({ item }) => item);
}

function copyOfNetwork(graph: Network): Network {
  allot(graph.edges.length);
  return Object.assign(new Network(graph.isDirected), graph, {
    vertices: copyOf(graph.vertices),
    edges: graph.edges.map((edge) => [...edge]),
    positions: copyOf(graph.positions),
  });
}

export function copyOf(value: Value): Value {
  if (Array.isArray(value)) return itemsOf(value);
  if (value instanceof Dict) return dictOf(value.entries.values(), value.isSet);
  if (value instanceof Network) return copyOfNetwork(value);
  if (value instanceof Plot) return Object.assign(new Plot(value.figure), value);
  return isLinear(value) ? mapEntries(value, (entry) => entry) : value;
}

export function extend(list: Value[], more: Value): void {
  sideEffect();
  const items = itemsOf(more);
  if (list.length + items.length > LIMITS.items) allot(list.length + items.length);
  for (const item of items) list.push(item);
}

function positionIn(items: Value, item: Value): bigint {
  const index = itemsOf(items).findIndex((other) => areEqual(item, other));
  if (index < 0) throw new Raised("ValueError", "The item is not there. Test for it with in.");
  return BigInt(index);
}

export const TUPLE_METHODS: Table = {
  "index(item)": positionIn,
  "count(item)": (items: Value, item: Value) =>
    BigInt(itemsOf(items).filter((other) => areEqual(item, other)).length),
};

export const LIST_METHODS: Table = {
  ...TUPLE_METHODS,
  "append(item)": (list: Value[], item: Value) => extend(list, [item]),
  "extend(items)": extend,
  "insert(index, item)": (list: Value[], index: Value, item: Value) =>
    setItem(list, new Slice([index, index, null]), [item]),
  "remove(item)": (list: Value[], item: Value) => deleteItem(list, positionIn(list, item)),
  "pop(index?)": (list: Value[], index: Value = -1n) => {
    const at = indexIn(list.length, index);
    sideEffect();
    spend((list.length - at) / 16);
    return list.splice(at, 1)[0];
  },
  "sort(key?, reverse?)": (list: Value[], key?: Value, reverse?: Value) =>
    replaceAll(list, sorted(list, key, reverse)),
  "reverse()": (list: Value[]) => replaceAll(list, list.toReversed()),
  "clear()": (list: Value[]) => replaceAll(list, []),
  "copy()": copyOf,
};

function valueFor(dict: Dict, key: Value, usual: Value = null): Value {
  return contains(dict, key) ? itemOf(dict, key) : usual;
}

export const DICT_METHODS: Table = {
  "keys()": itemsOf,
  "values()": (dict: Dict) => pairsOf(dict).map(([, value]) => value),
  "items()": (dict: Dict) => pairsOf(dict).map((pair) => new Tuple(pair)),
  "get(key, default?)": valueFor,
  "setdefault(key, default?)": (dict: Dict, key: Value, usual?: Value) => {
    setItem(dict, key, valueFor(dict, key, usual));
    return itemOf(dict, key);
  },
  "pop(key, default?)": (dict: Dict, key: Value, usual?: Value) => {
    if (usual !== undefined && !contains(dict, key)) return usual;
    const value = itemOf(dict, key);
    deleteItem(dict, key);
    return value;
  },
  "update(_other?, **named)": (dict: Dict, other: Value = [], named: Dict) =>
    [...pairsOf(other), ...pairsOf(named)].forEach((pair) => setItem(dict, ...pair)),
  "copy()": copyOf,
};

export const SET_METHODS: Table = {
  "add(item)": (set: Dict, item: Value) => setItem(set, item, null),
  "remove(item)": deleteItem,
  "discard(item)": (set: Dict, item: Value) => (contains(set, item) ? deleteItem(set, item) : null),
  "update(items)": (set: Dict, items: Value) =>
    itemsOf(items).forEach((item) => setItem(set, item, null)),
  "union(other)": (set: Dict, other: Value) => onSets("|", set, other),
  "intersection(other)": (set: Dict, other: Value) => onSets("&", set, other),
  "difference(other)": (set: Dict, other: Value) => onSets("-", set, other),
  "issubset(other)": (set: Dict, other: Value) => !isTrue(onSets("-", set, other)),
  "list()": itemsOf,
  "copy()": copyOf,
};
