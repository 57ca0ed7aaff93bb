package dev.vitrine.cad.internal.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.LoadException;
import dev.vitrine.scene.Model;
import dev.vitrine.testing.Mutations;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IfcBadFilesTest {
    @TempDir
    Path folder;

    private static IfcText triangle() {
        var ifc = new IfcText("IFC2X3", "$");
        ifc.wall(
                "the wall''s name; /* (#1) */",
                ifc.surfaceModel(ifc.face(new double[] {0, 0, 0, 1.5, 0, 0, 0, 2.5, 0.25})));
        return ifc;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] zip(String entry, byte[] content) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Test
    void aFileReadsTheSameHoweverItWasSaved() throws IOException {
        String text = triangle().text();
        var gzipped = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(gzipped)) {
            gzip.write(bytes(text));
        }
        var models = new ArrayList<>(List.of(
                IfcText.load("a.ifczip", zip("models/A.IFC", bytes(text))),
                IfcText.load("a.zip", zip("a.ifc", bytes(text))),
                IfcText.load("a.ifc.gz", gzipped.toByteArray()),
                IfcText.load("a.stp", text.getBytes(StandardCharsets.UTF_16))));
        for (String variant : List.of(
                "\ufeff" + text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                "\n\n  " + text.replace("\n", " \t\n"),
                "/* a licence */" + text.replace("\n", " /* it's; done */ "),
                text.replace(",", ",\n  "),
                text.strip() + "\u001a" + "\0".repeat(5000),
                text.replace("1.5", "+1.5").replace("0.25", ".25").replace("2.5", "0.25d+01"),
                text.replace("1.5", "1.5" + "0".repeat(40)).replace("0.0", "\u22120.0"),
                text.toLowerCase(Locale.ROOT))) {
            models.add(IfcText.load("named-wrongly.obj", bytes(variant)));
        }
        assertThat(models).allSatisfy(model -> assertThat(Shown.box(model.root()))
                .containsExactly(new double[] {0, 0, 0, 1.5, 2.5, 0.25}, within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            a.ifcxml | <?xml version="1.0"?><ifcXML/>                                          | ifcXML is not supported
            a.ifcx   | {"header": {"ifcxVersion": "ifcx_alpha"}}                               | IFC5
            a.ifc    | ISO-10303-21;FILE_SCHEMA(('IFC4'));END-ISO-10303-21;                    | empty
            a.ifc    | ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;#1=IFCWALL('a     | cut short
            a.ifc    | a shopping list                                                         | ISO-10303-21
            """)
    void whatIsNoModelIsRefusedWithTheReason(String name, String content, String reason) {
        assertThatThrownBy(() -> IfcText.load(name, bytes(content)))
                .isInstanceOf(LoadException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aFailureCostsOnlyItsElementAndIsCounted() throws IOException {
        IfcText ifc = triangle();
        String first = ifc.wall("Missing item", "#99999");
        ifc.product(
                "IFCWALL",
                "Circular placement",
                ifc.add("IFCLOCALPLACEMENT(%s,%s)", ifc.ahead(0), ifc.origin),
                ifc.box(1, 1, 1));
        ifc.wall("Circular map", ifc.add("IFCMAPPEDITEM(%s,$)", ifc.map(ifc.ahead(2))));
        String box = ifc.box(1, 1, 1);
        ifc.wall("Circular cut", ifc.add("IFCBOOLEANRESULT(.DIFFERENCE.,%s,%s)", ifc.ahead(0), box));
        String half = ifc.wall("Half", ifc.add("IFCNEWKINDOFSOLID()"), box);
        String eaten = ifc.wall("Eaten", box);
        ifc.open(eaten, ifc.place("$", 0, 0, -1), ifc.box(3, 3, 3));
        String knot = ifc.wall("Knot", box);
        ifc.aggregate(knot, knot);
        Model model = ifc.load();
        assertThat(model.details()).containsEntry("elements", 4L);
        assertThat(model.warnings())
                .hasSize(4)
                .anySatisfy(warning -> assertThat(warning)
                        .startsWith("4 elements cannot be meshed")
                        .contains(first + ":", "#99999"))
                .anySatisfy(warning -> assertThat(warning).contains(half + ":", "IFCNEWKINDOFSOLID"))
                .anySatisfy(warning -> assertThat(warning).contains(eaten + ":", "leave nothing"))
                .anySatisfy(warning -> assertThat(warning).contains(knot, "within itself"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void mapsThatDoubleOnEveryLevelAreStopped(boolean isCut) throws IOException {
        IfcText ifc = triangle();
        String item = ifc.surfaceModel(ifc.face(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}));
        for (int level = 0; level < 50; level++) {
            item = ifc.mapped(ifc.map(item, item), 0, 0, 0);
        }
        String bomb = ifc.wall("Bomb", item);
        if (isCut) {
            ifc.open(bomb, ifc.place("$", 9, 9, 9), ifc.box(1, 1, 1));
        }
        Model model = ifc.load();
        assertThat(model.warnings()).singleElement().asString().contains(bomb + ":", "than the limit");
        assertThat(model.details()).containsEntry("elements", 1L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4"})
    void mutantsLoadOrAreRefused(String schema) throws IOException {
        var ifc = new IfcText(schema, ".MILLI.");
        String sitePlace = ifc.place("$", 1, 2, 3);
        String site = ifc.product("IFCSITE", "Site", sitePlace);
        String slope = ifc.add("IFCHALFSPACESOLID(%s,.F.)", ifc.add("IFCPLANE(%s)", ifc.axes(0, 0, 2500)));
        String wall = ifc.product(
                "IFCWALL",
                "Wall",
                ifc.place(sitePlace, 0, 0, 0),
                ifc.add("IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,%s,%s)", ifc.box(4000, 200, 3000), slope));
        ifc.open(wall, ifc.place(sitePlace, 0, 0, 500), ifc.box(900, 300, 900));
        String mesh = ifc.add(
                "IFCTRIANGULATEDFACESET(%s,$,$,((1,2,3)),$)",
                ifc.add("IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(9.,0.,0.),(0.,9.,0.)))"));
        String map = ifc.map(
                ifc.styled(mesh, ifc.style("Red", "1.,0.,0.", 0.5)),
                ifc.surfaceModel(ifc.face(new double[] {0, 0, 0, 9, 0, 0, 0, 0, 9})));
        ifc.aggregate(ifc.project, site);
        ifc.contain(site, wall, ifc.wall("Mapped", ifc.mapped(map, 1, 0, 0)));
        ifc.relate(
                "IFCRELDEFINESBYPROPERTIES",
                ifc.rooted("IFCPROPERTYSET", "'Set',$,(%s)", ifc.add("IFCPROPERTYSINGLEVALUE('A',$,IFCREAL(1.),$)")),
                wall);
        Mutations.check(folder, "a.ifc", bytes(ifc.text()), schema.length(), 200);
        Mutations.check(folder, "a.ifczip", zip("a.ifc", bytes(ifc.text())), schema.length(), 20);
    }
}
