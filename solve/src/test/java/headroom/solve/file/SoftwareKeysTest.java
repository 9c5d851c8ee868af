package headroom.solve.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import headroom.solve.model.ModelException;
import org.junit.jupiter.api.Test;

class SoftwareKeysTest {
    private static double cpu(String a) {
        String text = "classes: {q: {rate: 1}}\nsoftware: {mips: 2, estimate: worst, workloads: {q: a}, modules: {a: "
                + a + ", b: {instructions: 1000}}}";
        return SoftwareKeys.centers(Node.parse("m", text))
                .get("cpu")
                .get("demand")
                .get("q")
                .duration();
    }

    @Test
    void aLoopMultipliesItsBody() {
        assertEquals(0.002, cpu("{calls: {b: {best: 1, average: 2, worst: 4}}}"), 1e-12);
        assertEquals(0.0005, cpu("{branch: {b: 100%}}"), 1e-12);
    }

    @Test
    void recursionAndIncompleteBranchesAreRefused() {
        assertThrows(ModelException.class, () -> cpu("{calls: {a: 1}}"));
        assertThrows(ModelException.class, () -> cpu("{branch: {b: 90%}}"));
    }
}
