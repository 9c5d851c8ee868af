package headroom.solve.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.solve.model.ModelException;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeTest {
    @Test
    void scalarsStayAsWritten() {
        Node root = Node.parse("s.yaml", "\uFEFFa: 001\r\nb: 10:15\r\nc: No\r\nd: 1.50\r\ne: 0x1F\r\nf: 1_0\r\n");

        assertThat(root.fields().values().stream().map(Node::text))
                .containsExactly("001", "10:15", "No", "1.50", "0x1F", "1_0");
        assertThat(root.get("C").flag()).isFalse();
        assertThat(root.get("d").where()).isEqualTo("s.yaml:4");
    }

    @Test
    void emptyValuesAndLoneScalarsAreCollections() {
        Node root = Node.parse("s.yaml", "---\nnone:\ntilde: ~\none: x\nlist:\n  - p\n  - q\n---\n");

        assertThat(root.get("none").fields()).isEmpty();
        assertThat(root.get("tilde").items()).isEmpty();
        assertThat(root.get("one").items()).extracting(Node::text).containsExactly("x");
        assertThat(root.get("list").items()).extracting(Node::where).containsExactly("s.yaml:6", "s.yaml:7");
    }

    @Test
    void jsonMayHaveTabsAndEscapedSlashes() {
        Node value = Node.parse("m.json", "{\n\t\"a\\/b\": 1e-3\n}").get("a/b");

        assertThat(value.number()).isEqualTo(0.001);
        assertThat(value.where()).isEqualTo("m.json:2");
    }

    @Test
    void emojiSurviveTheEdgesOfBuffers() {
        for (String start : List.of("a", "ab")) {
            String name = start + "🛒".repeat(1500);
            assertThat(Node.parse("s.yaml", "name: " + name).get("name").text()).isEqualTo(name);
        }
    }

    @Test
    void unitsAreConverted() {
        assertThat(Stream.of("35ms", "1.5 s", "2min", "1H", "7", "70µs")
                        .map(text -> value(text).duration()))
                .containsExactly(0.035, 1.5, 120.0, 3600.0, 7.0, 0.00007);
        assertThat(Stream.of("3.2", "30/min", "900 / h", "6 per minute")
                        .map(text -> value(text).rate()))
                .containsExactly(3.2, 0.5, 0.25, 0.1);
        assertThat(value("5%").fraction()).isEqualTo(value(".05").fraction());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "NaN", ".inf", "1e999", "5m", "1,5", "0x10", "1f", "", "3/min"})
    void whatIsNoDurationIsRefused(String text) {
        assertThatThrownBy(() -> value(text).duration())
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith("--set: the value must be");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                       | 1 | empty
            `# only a comment`       | 1 | empty
            a: 1;b: 2;a: 3           | 3 | given twice, first at s.yaml:1
            {"a": 1,;"a": 2}         | 2 | given twice
            a: 1;A: 2                | 2 | given twice
            a: &x 1;b: *x            | 2 | alias
            a: !include other.yaml   | 1 | tags
            a: 1;b: {c: 1;d: 2       | 3 | from line 2 on
            a:;\tb: 1                | 2 | tab
            a: 1;---;b: 2            | 3 | second document
            a: 1;b: {c: 1,5}         | 2 | 1.5
            a: 1;[b]: 2              | 2 | key or a value
            a: 1;b: x\1y             | 2 | control character
            a: 1;serevrs: 2          | 2 | Did you mean "servers"?
            just words               | 1 | must be a map
            """)
    void faultsGetTheirLineAndCause(String lines, int line, String cause) {
        assertThatThrownBy(() -> Node.parse("s.yaml", lines.replace(';', '\n')).only("a", "b", "servers"))
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith("s.yaml:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "{\"a\":", "- "})
    void deepNestingIsRefused(String opening) {
        assertThatThrownBy(() -> Node.parse("s.yaml", opening.repeat(50_000))).hasMessageContaining("nested");
    }

    @Property(seed = "6", tries = 3000)
    void anyTextIsReadOrRefusedWithALine(
            @ForAll
                    @StringLength(max = 14)
                    @Chars({
                        'a', 'U', '1', ':', ' ', '\n', '{', '}', '[', ']', ',', '-', '"', '\\', '&', '*', '!', '?', '%',
                        '|'
                    })
                    String text) {
        try {
            assertThat(Node.parse("s.yaml", text).where()).matches("s.yaml:\\d+");
        } catch (ModelException refused) {
            assertThat(refused).hasMessageMatching("s.yaml:\\d+: .+\\.");
        }
    }

    private static Node value(String text) {
        return Node.scalar("--set", text);
    }
}
