package headroom.cycle;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The module table of docs/architecture.md. */
class ArchitectureTest {
    @Test
    void dataFlowsOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("ingest")
                .definedBy("headroom.ingest..")
                .layer("solve")
                .definedBy("headroom.solve..")
                .layer("parameterize")
                .definedBy("headroom.parameterize..")
                .layer("report")
                .definedBy("headroom.report..")
                .layer("cycle")
                .definedBy("headroom.cycle..")
                .whereLayer("ingest")
                .mayNotAccessAnyLayer()
                .whereLayer("solve")
                .mayNotAccessAnyLayer()
                .whereLayer("parameterize")
                .mayOnlyAccessLayers("ingest", "solve")
                .whereLayer("report")
                .mayOnlyAccessLayers("ingest", "solve", "parameterize")
                .whereLayer("cycle")
                .mayNotBeAccessedByAnyLayer()
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("headroom"));
    }
}
