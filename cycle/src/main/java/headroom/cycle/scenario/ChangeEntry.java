package headroom.cycle.scenario;

import headroom.solve.file.Node;

/**
 * A change as it was written.
 *
 * @param value what its own key holds
 * @param node the whole entry, where its options are found; it has no keys in a short form
 */
record ChangeEntry(Node value, Node node, ChangeFiles files) {}
