package dev.vitrine.asset.internal.print;

import static dev.vitrine.asset.internal.print.Prints.colorAt;
import static dev.vitrine.asset.internal.print.Prints.load;
import static dev.vitrine.asset.internal.print.Prints.part;
import static dev.vitrine.asset.internal.print.Prints.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.vitrine.scene.Model;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlicerProjectsTest {
    static final String VOLUMES = """
            <config><object id='1'><metadata key='name' value='Bracket'/><metadata key='extruder' value='2'/>
            <volume firstid='0' lastid='0'><metadata key='name' value='Body'/><metadata key='extruder' value='0'/>
            </volume><volume firstid='1' lastid='1'><metadata key='name' value='Hole'/>
            <metadata key='volume_type' value='NegativeVolume'/></volume></object></config>
            """;

    private static final String FILAMENTS =
            "{\"a\": [1], \"filament_colour\": [\"#FF0000\", \"#00FF00FF\", \"#0000FF\"]}";

    private static String object(String lower) {
        return "<object id='1'>" + square(lower, "") + "</object>";
    }

    @Test
    void prusaSlicersVolumesAreRangesOfTriangles() throws IOException {
        Model model = load(
                part(object("")),
                "Metadata/Slic3r_PE_model.config",
                VOLUMES,
                "Metadata/Slic3r_PE.config",
                "; extruder_colour = \"#111111\";\"\"\n; filament_colour = #222222;#00FF00\n");
        assertThat(Prints.names(model)).contains("Bracket", "Body", "Hole");
        assertThat(List.of(colorAt(model, 7, 1), colorAt(model, 1, 7))).containsExactly("00FF00", "none");
        assertThat(model.warnings()).singleElement(STRING).contains("1 negative volume", "not cut out", "Hole");
    }

    @Test
    void bambuStudiosVolumesAreComponentsThatMayShareAMesh() throws IOException {
        String component =
                "<component p:path='/3D/Objects/a.model' objectid='1' transform='1 0 0 0 1 0 0 0 1 %d 0 0'/>";
        Model model = load(
                part("<object id='1'><components>" + component.formatted(0) + component.formatted(10)
                        + component.formatted(20) + "</components></object>"),
                "3D/Objects/a.model",
                part(object("")),
                "Metadata/project_settings.config",
                FILAMENTS,
                "Metadata/model_settings.config",
                """
                <config><object id='1'><metadata key='extruder' value='2'/><part id='1' subtype='normal_part'/>
                <part id='1' subtype='support_blocker'/><part id='1' subtype='normal_part'>
                <metadata key='name' value='Logo'/><metadata key='extruder' value='3'/></part></object></config>
                """);
        assertThat(Prints.names(model)).contains("Logo");
        assertThat(List.of(colorAt(model, 7, 1), colorAt(model, 17, 1), colorAt(model, 27, 1)))
                .containsExactly("00FF00", "none", "0000FF");
    }

    @Test
    void curasVolumesAreObjectsWithSettings() throws IOException {
        String object = "<object id='%d'><metadatagroup><metadata name='cura:%s'>%s</metadata></metadatagroup>"
                + square("", "") + "</object>";
        Model model = load(
                part(object.formatted(1, "extruder_nr", "1") + object.formatted(2, "anti_overhang_mesh", "True"))
                        .replace("</build>", "<item objectid='2' transform='1 0 0 0 1 0 0 0 1 10 0 0'/></build>"),
                "Cura/right.extruder.cfg",
                "[metadata]\nposition = 1\n[containers]\n0 = user\n4 = blue_pla_s5_AA_0.4\n",
                "Cura/blue_pla.xml.fdm_material",
                "<fdmmaterial><color_code>#0000ff</color_code></fdmmaterial>");
        assertThat(List.of(colorAt(model, 7, 1), colorAt(model, 17, 1))).containsExactly("0000FF", "none");
    }

    /** The points lie near the triangle's first, second and third corner. */
    @ParameterizedTest
    @CsvSource({
        "8,00FF00,00FF00,00FF00",
        "080C43,FF0000,00FF00,0000FF",
        "0C85,00FF00,00FF00,0000FF",
        "80C0A,0000FF,FF0000,00FF00"
    })
    void paintSplitsATriangle(String code, String first, String second, String third) throws IOException {
        Model model = load(part(object("paint_color='" + code + "'")), "Metadata/project_settings.config", FILAMENTS);
        assertThat(List.of(colorAt(model, 1.5, 1.2), colorAt(model, 7, 0.2), colorAt(model, 7.5, 7)))
                .containsExactly(first, second, third);
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void paintThatCannotBeShownTrulyIsAWarning() throws IOException {
        assertThat(load(part(object("s:mmu_segmentation='8'"))).warnings())
                .singleElement(STRING)
                .contains("stand-in");
        assertThat(load(part(object("paint_color='83'"))).warnings())
                .singleElement(STRING)
                .contains("unpainted");
    }
}
