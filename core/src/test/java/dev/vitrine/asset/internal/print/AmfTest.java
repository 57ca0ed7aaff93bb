package dev.vitrine.asset.internal.print;

import static dev.vitrine.asset.internal.print.Prints.colorAt;
import static dev.vitrine.asset.internal.print.Prints.load;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.testing.Mutations;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AmfTest {
    private static final String VERTEX = "<vertex><coordinates><x>%d</x><y>%d</y><z>0</z></coordinates></vertex>";
    private static final String FILE = """
            <amf unit='inch'><object id='1'><metadata type='name'>Plate</metadata><mesh><vertices>%s</vertices>
            <volume materialid='5'><triangle><v1>0</v1><v2>1</v2><v3>2</v3></triangle></volume>
            <volume><triangle><v1>0</v1><v2>2</v2><v3>3</v3><texmap rtexid='7' gtexid='8' btexid='8'>
            <utex1>0</utex1><utex2>1</utex2><utex3>0</utex3><vtex1>0</vtex1><vtex2>1</vtex2><vtex3>1</vtex3></texmap>
            </triangle></volume></mesh></object><material id='5'><color><r>0</r><g>1</g><b>0</b></color></material>
            <texture id='7' width='2' height='1'>/wA=</texture><texture id='8' width='2' height='1'>AP8=</texture>
            <constellation id='2'><instance objectid='1'/><instance objectid='1'><deltax>20</deltax><rz>90</rz>
            </instance></constellation></amf>
            """.formatted(VERTEX.repeat(4).formatted(0, 0, 8, 0, 8, 8, 0, 8));

    @Test
    void readsVolumesMaterialsTexturesAndConstellationsPlainOrZipped() throws IOException {
        var zipped = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(zipped)) {
            zip.putNextEntry(new ZipEntry("content"));
            zip.write(FILE.getBytes(UTF_8));
        }
        for (byte[] file : List.of(FILE.getBytes(UTF_8), zipped.toByteArray())) {
            Model model = load(file, "a.amf");
            assertThat(model.unit()).isEqualTo(ModelUnit.INCH);
            assertThat(Prints.names(model)).contains("Plate");
            assertThat(List.of(colorAt(model, 7, 1), colorAt(model, 1, 7), colorAt(model, 6, 7), colorAt(model, 19, 7)))
                    .containsExactly("00FF00", "FF0000", "00FFFF", "00FF00");
            assertThat(model.warnings()).isEmpty();
        }
    }

    @Test
    void refusesAConstellationThatHoldsItself() {
        byte[] file = FILE.replace("objectid='1'/>", "objectid='2'/>").getBytes(UTF_8);
        assertThatThrownBy(() -> load(file, "a.amf")).hasMessageContaining("constellation 2 is a part of itself");
    }

    @Test
    void survivesMutation(@TempDir Path folder) throws IOException {
        Mutations.check(folder, "a.amf", FILE.getBytes(UTF_8), 1, 80);
    }
}
