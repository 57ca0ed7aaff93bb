package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WithoutCadPluginTest {
    @ParameterizedTest
    @CsvSource({
        "a.stp,AUTOMOTIVE_DESIGN,a STEP file",
        "a.obj,CONFIG_CONTROL_DESIGN,a STEP file",
        "a.ifc,IFC4,an IFC4 file",
        "a.obj,IFC4X3_ADD2,an IFC4X3_ADD2 file"
    })
    void aFileIsRefusedWithTheArtifactsName(String name, String schema, String kind) throws IOException {
        String text = "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('" + schema + "'));\nENDSEC;\nEND-ISO-10303-21;\n";
        String refusal = kind + ", which the plug-in dev.vitrine:vitrine-cad reads";
        byte[] zip = Models.zip(Map.of(name, text));
        Models.assertOneSentence(catchThrowable(() -> Models.load(name, text)), refusal);
        Models.assertOneSentence(catchThrowable(() -> Models.load("a.ifczip", zip)), refusal);
    }

    @Test
    void aPackedStepFileIsKnownByItsName() {
        Models.assertOneSentence(
                catchThrowable(() -> Models.load("a.stpZ", new byte[] {0x1f, (byte) 0x8b, 8, 0})), "vitrine-cad");
    }

    @Test
    void ifc2x3ShowsUprightWithAWarning() throws IOException {
        Model house = Models.corpus("formats/IFC/AC14-FZK-Haus.ifc");
        assertThat(house.bounds().maxY()).isBetween(6.0, 7.0);
        assertThat(house.unit()).isEqualTo(ModelUnit.METER);
        assertThat(house.warnings()).anyMatch(warning -> warning.contains("dev.vitrine:vitrine-cad"));
    }
}
