package headroom.parameterize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import headroom.parameterize.change.Draft;
import headroom.parameterize.change.hardware.Merge;
import headroom.parameterize.change.workload.CopyClass;
import headroom.parameterize.change.workload.RemoveClass;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Contention;
import headroom.solve.model.ModelException;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ContentionChangesTest {
    private final Draft draft = Draft.of(ModelFile.read(Node.parse("model.yaml", """
            classes: {a: {population: 4}}
            centers: {cpu: {demand: {a: 0.1}}, disk: {demand: {a: 0.3}}}
            locks: {log: {classes: [a], work: {cpu: 0.5}}}
            aborts: {items: 100, classes: {a: {writes: 2, waste: 0.5}}}
            """)));

    private static Mention named(String name) {
        return new Mention(name, "test");
    }

    @Test
    void aCopyHasTheLocksAndAbortsUntilItIsRemoved() {
        Draft copied = new CopyClass(named("a"), named("b"), List.of()).applyTo(draft);
        Contention both = copied.model().span(Contention.class).orElseThrow();
        assertEquals(0.5, both.locked("b", "cpu"));
        assertTrue(both.transactions().contains(new Contention.Transaction("b", 0, 2, 0.5)));
        assertEquals(
                draft.model().spans(),
                new RemoveClass(named("b")).applyTo(copied).model().spans());
    }

    @Test
    void aPoolCannotInheritALockByItsName() {
        var merge = new Merge(List.of(named("cpu"), named("disk")), named("cpu"), OptionalInt.empty());
        assertTrue(assertThrows(ModelException.class, () -> merge.applyTo(draft))
                .getMessage()
                .contains("lock"));
    }
}
