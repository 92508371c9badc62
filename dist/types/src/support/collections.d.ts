export declare function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void;
export declare function groupBy<Key, Value>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]>;
/** The first value for each key, in their order. */
export declare function uniqueBy<Value>(values: Iterable<Value>, keyOf: (value: Value) => unknown): Value[];
/** Every node that can be reached from `start`, including `start` itself. */
export declare function closure<Node>(start: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node>;
