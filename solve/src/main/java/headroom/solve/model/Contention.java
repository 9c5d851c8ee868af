package headroom.solve.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Contention in software: locks that are waited for, and conflicts that abort (Lazowska et al. 1984, 15.4 and 15.5). */
public record Contention(List<Lock> locks, List<Transaction> transactions, int items) implements Span {
    private static final double ROUNDING = 1e-9;

    public Contention {
        locks = List.copyOf(locks);
        transactions = List.copyOf(transactions);
    }

    /**
     * A software resource.
     *
     * @param work by center, the share of its classes' demand there that is done while holding it
     */
    public record Lock(String name, List<String> classes, int holders, Map<String, Double> work) {
        public Lock {
            classes = List.copyOf(classes);
            work = Collections.unmodifiableMap(new LinkedHashMap<>(work));
        }

        public double share(String className, String center) {
            return classes.contains(className) ? work.getOrDefault(center, 0.0) : 0;
        }
    }

    /**
     * A class that locks some of the database's items, and starts again if one is refused.
     *
     * @param waste the share of its demands that an aborted attempt uses
     */
    public record Transaction(String className, double reads, double writes, double waste) {
        /** Given the shares of the items that others hold. A read is refused by a write lock, and a write by any lock. */
        public double abortChance(double read, double written) {
            return 1 - Math.pow(Math.max(0, 1 - written), reads) * Math.pow(Math.max(0, 1 - written - read), writes);
        }
    }

    /** The share of a class's demand at a center that is done under any lock. */
    public double locked(String className, String center) {
        return locks.stream().mapToDouble(lock -> lock.share(className, center)).sum();
    }

    /** Whether the class takes a lock or can abort. */
    public boolean involves(String className) {
        return locks.stream().anyMatch(lock -> lock.classes().contains(className))
                || transactions.stream().anyMatch(one -> one.className().equals(className));
    }

    /** With each class's part given to the classes that take its place. A lock that none takes is gone. */
    @Override
    public Optional<Contention> renamed(Function<String, List<String>> heirs) {
        List<Lock> taken = locks.stream()
                .map(lock -> new Lock(
                        lock.name(),
                        lock.classes().stream().map(heirs).flatMap(List::stream).toList(),
                        lock.holders(),
                        lock.work()))
                .filter(lock -> !lock.classes().isEmpty())
                .toList();
        List<Transaction> left = transactions.stream()
                .flatMap(one -> heirs.apply(one.className()).stream()
                        .map(name -> new Transaction(name, one.reads(), one.writes(), one.waste())))
                .toList();
        return taken.isEmpty() && left.isEmpty()
                ? Optional.empty()
                : Optional.of(new Contention(taken, left, left.isEmpty() ? 0 : items));
    }

    @Override
    public void check(List<CustomerClass> classes, List<Center> centers, List<Domain> domains) {
        for (Lock lock : locks) {
            List<String> path = List.of("locks", lock.name());
            require(lock.holders() >= 1, "a lock needs at least one holder.", path);
            require(
                    centers.stream().noneMatch(one -> one.name().equals(lock.name()))
                            && domains.stream().noneMatch(one -> one.name().equals(lock.name())),
                    "a center or domain has this lock's name. Rename one.",
                    path);
            lock.classes().forEach(name -> requirePlain(name, classes, path));
            lock.work().keySet().forEach(name -> checkWork(lock, name, centers));
            require(
                    centers.stream()
                            .anyMatch(at -> lock.classes().stream()
                                    .anyMatch(name -> at.demand(name) * lock.share(name, at.name()) > 0)),
                    "no work is done under this lock. Name classes, and centers where they have a demand.",
                    path);
        }
        for (Transaction one : transactions) {
            List<String> path = List.of("aborts", "classes", one.className());
            requirePlain(one.className(), classes, path);
            require(
                    one.reads() >= 0 && one.writes() >= 0 && items > 0 && one.reads() + one.writes() <= items,
                    "the database needs at least one item, and as many as a transaction reads and writes.",
                    path);
            require(one.waste() > 0 && one.waste() <= 1, "waste must be above 0 and at most 100%.", path);
        }
    }

    private void checkWork(Lock lock, String name, List<Center> centers) {
        List<String> path = List.of("locks", lock.name(), "work", name);
        Center center = centers.stream()
                .filter(one -> one.name().equals(name))
                .findAny()
                .orElseThrow(() -> new ModelException(
                        "no center is called " + Names.quoted(name) + "."
                                + Names.suggestion(
                                        name, centers.stream().map(Center::name).toList()),
                        path));
        require(center.isSeparable(), "a lock cannot cover a center with priorities or own service times.", path);
        for (String user : lock.classes()) {
            require(
                    lock.share(user, name) >= 0 && locked(user, name) <= 1 + ROUNDING,
                    "the shares of " + Names.quoted(user) + " under locks here must add up to between 0 and 100%.",
                    path);
        }
    }

    private static void requirePlain(String name, List<CustomerClass> classes, List<String> path) {
        require(
                classes.stream()
                        .anyMatch(one -> one.name().equals(name) && one.mix().isEmpty()),
                "locks and aborts need a class without a mix, and none is called " + Names.quoted(name) + ".",
                path);
    }

    private static void require(boolean holds, String message, List<String> path) {
        if (!holds) {
            throw new ModelException(message, path);
        }
    }

    @Override
    public Optional<Span> replacing(List<String> gone, List<String> come) {
        for (Lock lock : locks) {
            if (!come.equals(gone) && gone.stream().anyMatch(lock.work()::containsKey)) {
                throw new ModelException("the lock " + Names.quoted(lock.name())
                        + " covers a center that this change replaces. Make the change in the model file.");
            }
        }
        return Optional.of(this);
    }
}
