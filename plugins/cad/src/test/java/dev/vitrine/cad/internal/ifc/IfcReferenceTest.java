package dev.vitrine.cad.internal.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real files, against IfcOpenShell's figures. */
class IfcReferenceTest {
    private static final String HOUSE = "formats/IFC/AC14-FZK-Haus.ifc";
    private static final Pattern EXPECTED = Pattern.compile(
            "\"file\": \"(.+?)\", \"schema\": \"(.+?)\", \"elements\": (\\d+), \"area\": (.+?), \"size\": \\[(.+?), (.+?), (.+?)]");
    private static final String NO_SURFACES = "only curves, points, text";

    private static List<String> buildings() throws IOException {
        return Files.readAllLines(TestFiles.reference("bim/expected.jsonl"));
    }

    private static List<String> reported() throws IOException {
        return Files.readAllLines(TestFiles.reference("reported/expected.tsv")).stream()
                .filter(row -> row.startsWith("ifc"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("buildings")
    void aBuildingHasThePeersElementsAreaAndSize(String row) throws IOException {
        MatchResult expected = EXPECTED.matcher(row).results().findFirst().orElseThrow();
        Model model = new ModelLoader().load(TestFiles.reference("bim/" + expected.group(1)));
        assertThat(model.unit()).isEqualTo(ModelUnit.METER);
        assertThat(model.details())
                .containsEntry("schema", expected.group(2))
                .containsEntry("elements", Long.valueOf(expected.group(3)));
        // IfcOpenShell drops one moulding of a parapet in swept-surface-curve.ifc, which is 0.55% of its area.
        assertThat(Shown.of(model.root()).area()).isCloseTo(Double.parseDouble(expected.group(4)), withinPercentage(1));
        double[] box = Shown.box(model.root());
        for (int axis = 0; axis < 3; axis++) {
            assertThat(box[3 + axis] - box[axis])
                    .isCloseTo(Double.parseDouble(expected.group(5 + axis)), withinPercentage(0.5));
        }
        assertThat(model.warnings()).allMatch(warning -> warning.contains(NO_SURFACES));
    }

    @ParameterizedTest
    @MethodSource("reported")
    void aReportedFileComesOutRight(String row) throws IOException {
        Model model = new ModelLoader().load(TestFiles.reference("reported/" + row.substring(0, row.indexOf('\t'))));
        Vector3d size = model.bounds().size(new Vector3d());
        MatchResult expected = Pattern.compile("(?:triangles (\\d+); )?size (\\d+)x(\\d+)x(\\d+)")
                .matcher(row)
                .results()
                .findFirst()
                .orElseThrow();
        for (int axis = 0; axis < 3; axis++) {
            assertThat(size.get(axis)).isCloseTo(Double.parseDouble(expected.group(2 + axis)), within(1e-5));
        }
        Shown shown = Shown.of(model.root());
        assertThat(expected.group(1)).isIn(null, String.valueOf(shown.triangles()));
        assertThat(shown.volume()).isPositive();
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aHouseInMapCoordinatesKeepsEveryPartInPlace() throws IOException {
        Path file = TestFiles.corpus(HOUSE);
        String moved =
                Files.readString(file, StandardCharsets.ISO_8859_1).replaceFirst("#564= IFCLOCALPLACEMENT[^;]*;", """
                #564=IFCLOCALPLACEMENT(\\$,#9000001);#9000001=IFCAXIS2PLACEMENT3D(#9000002,\\$,\\$);
                #9000002=IFCCARTESIANPOINT((5000000.1,400000.2,0.));""");
        Model house = new ModelLoader().load(file);
        assertThat(house.details()).containsEntry("elements", 110L);
        assertThat(Shown.of(house.root()).area()).isCloseTo(2219.6, within(1.0));
        assertThat(house.materials()).hasSizeLessThan(20);
        List<Vector3d> near = centres(house);
        List<Vector3d> far = centres(IfcText.load("far.ifc", moved.getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(far).hasSameSizeAs(near).hasSizeGreaterThan(100);
        for (int i = 0; i < near.size(); i++) {
            assertThat(far.get(i).sub(near.get(i)).distance(5_000_000.1, 0, -400_000.2))
                    .isLessThan(1e-4);
        }
    }

    private static List<Vector3d> centres(Model model) {
        return model.root().subtree().stream()
                .filter(node -> node.geometry() != null && node.isVisible())
                .map(node -> node.bounds().center(new Vector3d()))
                .toList();
    }

    @Test
    void aSceneSavedWithTheFormerNamesKeepsItsEdits() throws IOException {
        SceneDocument document = SceneDocument.open(TestFiles.reference("scenes-v1/house.vitrine"));
        assertThat(document.warnings()).allMatch(warning -> warning.contains(NO_SURFACES));
        Map<String, SceneNode> byName = document.world().root().subtree().stream()
                .collect(Collectors.toMap(SceneNode::name, node -> node, (first, second) -> first));
        assertThat(byName)
                .extractingByKeys("Wand-Ext-ERDG-1", "Wand-Ext-ERDG-2", "Wand-Ext-ERDG-3", "Dach-1")
                .map(node -> Objects.requireNonNull(node.material()).baseColor().toArgb())
                .containsExactly(0xff808080, 0xffff0000, 0xff0000ff, 0xff00ff00);
        assertThat(byName)
                .extractingByKeys("Dach-1", "Dach-2")
                .map(SceneNode::isVisible)
                .containsExactly(true, false);
    }

    @Test
    void halfAFileIsCalledCutShort() throws IOException {
        byte[] whole = Files.readAllBytes(TestFiles.corpus(HOUSE));
        assertThatThrownBy(() -> IfcText.load("half.ifc", Arrays.copyOf(whole, whole.length / 2)))
                .hasMessageContaining("cut short");
    }
}
