package headroom.solve.file;

import headroom.solve.model.Contention;
import headroom.solve.model.Contention.Lock;
import headroom.solve.model.Contention.Transaction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The sections {@code locks} and {@code aborts} of a model file. */
final class ContentionKeys {
    private ContentionKeys() {}

    static Optional<Contention> read(Node root) {
        var locks = new ArrayList<Lock>();
        root.find("locks").map(Node::fields).orElse(Map.of()).forEach((name, node) -> {
            node.only("classes", "holders", "work");
            locks.add(new Lock(
                    name,
                    node.get("classes").items().stream().map(Node::text).toList(),
                    node.find("holders").map(Node::integer).orElse(1),
                    node.get("work").amounts(Node::fraction)));
        });
        var transactions = new ArrayList<Transaction>();
        Optional<Node> aborts = root.find("aborts").map(node -> node.only("items", "classes"));
        aborts.map(node -> node.get("classes").fields()).orElse(Map.of()).forEach((name, node) -> {
            node.only("reads", "writes", "waste");
            transactions.add(new Transaction(
                    name,
                    node.find("reads").map(Node::number).orElse(0.0),
                    node.find("writes").map(Node::number).orElse(0.0),
                    node.get("waste").fraction()));
        });
        int items = aborts.map(node -> node.get("items").integer()).orElse(0);
        return locks.isEmpty() && transactions.isEmpty()
                ? Optional.empty()
                : Optional.of(new Contention(locks, transactions, items));
    }

    static void write(Contention contention, Map<String, Object> root) {
        var locks = new LinkedHashMap<String, Object>();
        for (Lock lock : contention.locks()) {
            locks.put(
                    lock.name(),
                    sorted(Map.of("classes", lock.classes(), "holders", lock.holders(), "work", lock.work())));
        }
        if (!locks.isEmpty()) {
            root.put("locks", locks);
        }
        var classes = new LinkedHashMap<String, Object>();
        for (Transaction one : contention.transactions()) {
            classes.put(
                    one.className(),
                    sorted(Map.of("reads", one.reads(), "writes", one.writes(), "waste", one.waste())));
        }
        if (!classes.isEmpty()) {
            root.put("aborts", sorted(Map.of("items", contention.items(), "classes", classes)));
        }
    }

    private static Map<String, Object> sorted(Map<String, Object> fields) {
        return new TreeMap<>(fields);
    }
}
