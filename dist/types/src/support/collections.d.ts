export declare function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void;
export declare function groupBy<Key, Value>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]>;
/** Every node that can be reached from `start`, including `start` itself. */
export declare function closure<Node>(start: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node>;
