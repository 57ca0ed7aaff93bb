package dev.vitrine.cad.internal.step;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real files, against Open CASCADE's figures. */
class StepReferenceTest {
    private static final Pattern EXPECTED = Pattern.compile(
            "\"file\": \"(?<file>.+?)\", \"solids\": (?<solids>\\d+), "
                    + "\"faces\": (?<faces>\\d+), \"area\": (?<area>.+?), \"size\": \\[(?<size>.+?)](, \"volume\": (?<volume>.+?))?}");

    private static List<String> rows() throws IOException {
        return Files.readAllLines(TestFiles.reference("cad/expected.jsonl"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void aFileHasThePeersCountsAndMeasuresAndNoCracks(String row) throws IOException {
        Matcher expected = EXPECTED.matcher(row);
        assertThat(expected.find()).isTrue();
        Model model = new ModelLoader().load(TestFiles.reference("cad/" + expected.group("file")));
        assertThat(model.warnings()).isEmpty();
        assertThat(model.unit()).isEqualTo(ModelUnit.MILLIMETER);
        assertThat(model.details())
                .containsEntry("solids", Long.valueOf(expected.group("solids")))
                .containsEntry("faces", Long.valueOf(expected.group("faces")));
        String[] size = expected.group("size").split(", ", -1);
        for (int axis = 0; axis < 3; axis++) {
            assertThat(Measured.size(model.root()).get(axis))
                    .isCloseTo(Double.parseDouble(size[axis]), withinPercentage(1));
        }
        Measured measured = Measured.of(model);
        assertThat(measured.area()).isCloseTo(Double.parseDouble(expected.group("area")), withinPercentage(1));
        assertThat(measured.askewArea()).isLessThan(2e-4 * measured.area());
        if (expected.group("volume") != null) {
            assertThat(measured.volume())
                    .isCloseTo(Double.parseDouble(expected.group("volume")), withinPercentage(1.5));
            assertThat(measured.freeSides()).isZero();
        }
    }

    @Test
    void theMeshIsTheSameEveryTime() throws IOException {
        Path file = TestFiles.reference("cad/odri/foot_structure.STEP");
        Geometry first = requireNonNull(
                new ModelLoader().load(file).root().children().get(0).geometry());
        Geometry second = requireNonNull(
                new ModelLoader().load(file).root().children().get(0).geometry());
        assertThat(second.positions()).isEqualTo(first.positions());
        assertThat(second.indices()).isEqualTo(first.indices());
    }
}
