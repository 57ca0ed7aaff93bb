package dev.vitrine.samples.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class AsciiGridReaderTest {
    private static final String HEADER = """
            NCOLS 3
            NROWS 2
            XLLCORNER 512000.25
            YLLCORNER 5403000.125
            CELLSIZE 10
            NODATA_VALUE -1
            """;

    private static Model load(String name, String text) throws LoadException {
        return new ModelLoader().load(new ByteArrayInputStream(text.getBytes(UTF_8)), name);
    }

    private static int triangles(Model model) {
        return model.root().children().get(0).geometry().primitiveCount();
    }

    private static String error(String text) {
        return assertThrows(LoadException.class, () -> load("a.asc", text)).getMessage();
    }

    @Test
    void aPlainLoaderListsAndReadsTheFormat() throws LoadException {
        var loader = new ModelLoader();
        assertTrue(loader.formats().contains(new ModelFormat("Esri ASCII grid", "asc")));
        assertEquals(2 * 39 * 31, triangles(loader.loadResource(Main.class.getResource("crater.asc"))));
    }

    @Test
    void heightsStandAtTheCellsCentresWithAllTheirDigits() throws LoadException {
        Model model = load("any name.txt", HEADER + "5 6 7\n1 2 3\n");
        assertEquals(new Bounds3(512005.25, 1, -5403015.125, 512025.25, 7, -5403005.125), model.bounds());
        // The first height is the north-west one.
        float[] first = new float[3];
        model.root().children().get(0).geometry().positions().get(first);
        assertEquals(List.of(0f, 5f, -10f), List.of(first[0], first[1], first[2]));
        assertEquals(List.of(), model.warnings());
    }

    @Test
    void aCellWithNoHeightIsAHoleAndAWarning() throws LoadException {
        Model model = load("a.asc", HEADER + "5 6 -1\n1 2 3\n");
        assertEquals(2, triangles(model));
        assertEquals(List.of("Cells with no height are left out: 1."), model.warnings());
    }

    @Test
    void aBadFileGetsOneSentence() {
        assertEquals(
                "Cannot load a.asc: it is cut short (it ends before its last height); copy or export it again.",
                error(HEADER + "5 6 7\n1"));
        assertEquals("Cannot load a.asc: 'x' stands where a number should; export it again.", error(HEADER + "5 x"));
        assertTrue(error("1 2 3").contains("no ncols"));
        assertTrue(error("ncols 90000 nrows 90000 cellsize 1 1 2").contains("more than the file holds"));
    }
}
