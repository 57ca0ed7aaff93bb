package dev.vitrine.asset.internal.print;

import static dev.vitrine.asset.internal.print.Prints.load;
import static dev.vitrine.asset.internal.print.Prints.part;
import static dev.vitrine.asset.internal.print.Prints.square;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.testing.Mutations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThreeMfTest {
    private static final String SQUARE = "<object id='1'>" + square("", "") + "</object>";

    @Test
    void followsComponentsIntoOtherPartsAndKeepsWhatTheFileSays() throws IOException {
        Model model = load("""
                <model unit='inch' xmlns:p='http://schemas.microsoft.com/3dmanufacturing/production/2015/06'
                requiredextensions='p'><metadata name='Title'>Nuts & bolts</metadata><resources>
                <object id='1' name='Pair'><components><component objectid='1' p:path='/3D/Objects/A%20b.model'/>
                <component objectid='1' p:path='/3d/objects/a b.model' transform='0 1 0 -1 0 0 0 0 1 30 0 2'/>
                <component objectid='9'/></components></object></resources>
                <build><item objectid='1' p:UUID='abc'/></build></model>
                """, "3D/Objects/a b.model", part(SQUARE));
        assertThat(model.unit()).isEqualTo(ModelUnit.INCH);
        assertThat(model.root().properties()).containsExactly(new NodeProperty("Metadata", "Title", "Nuts & bolts"));
        assertThat(model.root().subtree())
                .anyMatch(node -> node.name().equals("Pair") && node.id().equals("abc"));
        assertThat(model.bounds().maxX()).isCloseTo(30, within(1e-5));
        assertThat(model.bounds().maxY()).isCloseTo(2, within(1e-5));
        assertThat(model.bounds().minZ()).isCloseTo(-8, within(1e-5));
        assertThat(model.warnings())
                .containsExactly("1 object is used but is not in the file, and is left out; it is object 9.");
    }

    @Test
    void namesWhatItLeavesOut() throws IOException {
        String required = "<model xmlns:i='http://example.org/implicit' requiredextensions='i'>";
        Model model = load(part(SQUARE.replace("v3='3'", "v3='4'")).replace("<model>", required));
        assertThat(model.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("1 required extension", "example.org/implicit"),
                        warning -> assertThat(warning).startsWith("1 triangle has a corner that is missing"));
        assertThatThrownBy(
                        () -> load(part("<object id='1'><i:levelset/></object>").replace("<model>", required)))
                .hasMessageContainingAll("nothing to show", "example.org/implicit");
    }

    @Test
    void refusesComponentsThatMultiplyOrHoldThemselves() {
        String level = "<object id='%d'><components>%s</components></object>";
        var bomb = new StringBuilder(SQUARE.replace("id='1'", "id='40'"));
        for (int id = 1; id < 40; id++) {
            bomb.append(level.formatted(id, ("<component objectid='" + (id + 1) + "'/>").repeat(10)));
        }
        assertThatThrownBy(() -> load(part(bomb.toString()))).hasMessageContaining("nodes, and the limit is");
        var doubling = new StringBuilder(SQUARE.replace("id='1'", "id='20'"));
        for (int id = 1; id < 20; id++) {
            doubling.append(level.formatted(id, ("<component objectid='" + (id + 1) + "'/>").repeat(2)));
        }
        assertThatThrownBy(() -> load(part(doubling.toString()))).hasMessageContaining("the limit is 1,000,000");
        assertThatThrownBy(() -> load(part(level.formatted(1, "<component objectid='1'/>"))))
                .hasMessageContaining("object 1 is a part of itself");
    }

    @Test
    void beamsEndAsTheirCapsAndBallsSay() throws IOException {
        String lattice = "<object id='1'><mesh>" + Prints.CORNERS + "<b:beamlattice radius='1' minlength='0.1' %s>"
                + "<b:beams><b:beam v1='0' v2='1' %s/></b:beams><b2:balls><b2:ball vindex='1' r='3'/></b2:balls>"
                + "</b:beamlattice></mesh></object>";
        assertSpan(lattice.formatted("", ""), -1, 9, 1);
        assertSpan(lattice.formatted("cap='butt'", "r1='2'"), 0, 8, 2);
        assertSpan(lattice.formatted("cap='butt'", "r1='0.5' r2='2' cap2='hemisphere'"), 0, 10, 2);
        assertSpan(lattice.formatted("ballmode='mixed' ballradius='2'", ""), -1, 11, 3);
        assertSpan(lattice.formatted("ballmode='all' ballradius='2'", ""), -2, 11, 3);
        assertThat(load(part(lattice.formatted("clippingmode='inside'", ""))).warnings())
                .singleElement(STRING)
                .contains("clipping mesh");
    }

    private static void assertSpan(String lattice, double from, double to, double radius) throws IOException {
        Bounds3 bounds = load(part(lattice)).bounds();
        assertThat(new double[] {bounds.minX(), bounds.maxX(), bounds.maxY(), bounds.maxZ()})
                .containsExactly(new double[] {from, to, radius, radius}, within(1e-5));
    }

    @Test
    void survivesMutation(@TempDir Path folder) throws IOException {
        String root = part(ThreeMfColorsTest.RESOURCES + "<object id='20' pid='2' pindex='1'>"
                + square("pid='9' p1='0' p2='1' p3='2'", "paint_color='0C841'")
                        .replace(
                                "</mesh>",
                                "<beamlattice radius='1'><beams><beam v1='0' v2='3' r1='2'/></beams>"
                                        + "</beamlattice></mesh>")
                + "</object><object id='1'><components><component objectid='20' transform='1 0 0 0 1 0 0 0 1 5 0 0'/>"
                + "</components></object>");
        byte[] picture = Prints.png(2, 0xffff0000, 0);
        UnaryOperator<byte[]> pack = model -> Prints.pack(model, "a.png", picture, "b.png", picture);
        Mutations.check(folder, "a.3mf", root.getBytes(UTF_8), 1, 80, pack);
        Mutations.check(folder, "b.3mf", pack.apply(root.getBytes(UTF_8)), 2, 30);
        Mutations.check(
                folder,
                "c.3mf",
                SlicerProjectsTest.VOLUMES.getBytes(UTF_8),
                3,
                30,
                volumes -> Prints.pack(part(SQUARE), "Metadata/Slic3r_PE_model.config", volumes));
    }
}
