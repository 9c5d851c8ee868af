package headroom.report.document;

import headroom.solve.Warning;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A report, before it has a format.
 *
 * @param data the same results for programs
 * @param listing a file that is the report's plain text form, such as a model file
 */
public record Document(String title, List<Block> blocks, Data data, List<Warning> warnings, Optional<String> listing) {
    public Document {
        blocks = List.copyOf(blocks);
        warnings = warnings.stream().distinct().toList();
    }

    public Document(String title, List<Block> blocks, Data data, List<Warning> warnings) {
        this(title, blocks, data, warnings, Optional.empty());
    }

    public Document with(Block last) {
        return new Document(
                title, Stream.concat(blocks.stream(), Stream.of(last)).toList(), data, warnings, listing);
    }
}
