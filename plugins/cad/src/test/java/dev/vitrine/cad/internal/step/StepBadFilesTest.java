package dev.vitrine.cad.internal.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.cad.internal.step.StepText.Product;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.testing.Mutations;
import dev.vitrine.testing.TestFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is wrong in a file costs only itself, and is named. */
class StepBadFilesTest {
    private final StepText step = new StepText();

    @TempDir
    Path folder;

    @Test
    void facesThatCannotBeMeshedAreCountedAndTheFirstIsNamed() throws IOException {
        String[] good = step.cylinderFaces(2, 9);
        String endless =
                step.face(step.item("CYLINDRICAL_SURFACE", step.at(0, 0, 0), 2.0), true, step.loop(step.ring(2, 0)));
        String missing = step.face("#99999", true, step.loop(step.ring(2, 0)));
        String astray =
                step.face(step.item("SPHERICAL_SURFACE", step.at(0, 0, 0), 1.0), true, step.loop(step.ring(2, 5)));
        Model model = step.loadWith(step.solid(good[0], good[1], good[2], endless, missing, astray));
        assertThat(model.warnings())
                .singleElement()
                .asString()
                .startsWith("3 faces cannot be meshed and are left out; the first is " + endless + ": ");
        assertThat(Measured.of(model).freeSides()).isZero();
    }

    @Test
    void aSolidWithAHoleInItsShellIsShownFromBothSides() throws IOException {
        String solid = step.item(
                "FACETED_BREP", step.item("CLOSED_SHELL", step.cubeFaces(0, 1).subList(1, 6)));
        Model model = step.loadWith(solid);
        assertThat(model.warnings())
                .containsExactly("1 solid is not closed, and is shown as surfaces; it is " + solid + ".");
        assertThat(model.details()).containsEntry("solids", 0L).containsEntry("faces", 5L);
        assertThat(model.materials()).allMatch(PbrMaterial::isDoubleSided);
    }

    @Test
    void aKindOfShapeThatIsNotReadIsNamed() throws IOException {
        Model model =
                step.loadWith(step.cube(1), step.item("CSG_SOLID", step.item("BLOCK", step.at(0, 0, 0), 1, 1, 1)));
        assertThat(model.warnings()).singleElement().asString().contains("CSG_SOLID");
    }

    @Test
    void offsetsOfOffsetsAreNotFollowedForEver() throws IOException {
        String curve = step.item("CIRCLE", step.at(0, 0, 0), 100.0);
        for (int i = 0; i < 60; i++) {
            curve = step.item("OFFSET_CURVE_3D", curve, 1.0, false, step.direction(0, 0, 1));
        }
        assertThat(step.loadWith(step.cube(1), curve).warnings())
                .singleElement()
                .asString()
                .contains(curve, "offset of offsets");
    }

    @Test
    void aFileWithNoShapeIsRefused() {
        assertThatThrownBy(step::loadWith)
                .isInstanceOf(LoadException.class)
                .hasMessageContaining("no solids, surfaces or curves");
    }

    @Test
    void anAssemblyWithinItselfIsCutThere() throws IOException {
        Product outer = step.product("Outer", step.cube(1));
        Product inner = step.product("Inner", step.cube(2));
        step.place(outer, inner, step.at(5, 0, 0));
        step.place(inner, outer, step.at(5, 0, 0));
        Model model = step.load();
        assertThat(model.warnings()).singleElement().asString().contains("circular reference");
        assertThat(model.details()).containsEntry("solids", 2L);
    }

    @Test
    void assembliesThatDoubleAtEveryLevelAreRefused() {
        Product part = step.product("Leaf", step.cube(1));
        for (int level = 0; level < 80; level++) {
            Product pair = step.product("Pair");
            step.place(pair, part, step.at(0, 0, 0));
            step.place(pair, part, step.at(1, 0, 0));
            part = pair;
        }
        assertThatThrownBy(step::load)
                .isInstanceOf(LoadException.class)
                .hasMessageContaining("more than 2000000 components");
    }

    @Test
    void aFileCutShortIsRefused() {
        step.product("Block", step.cube(1));
        var half = new ByteArrayInputStream(step.bytes(), 0, step.bytes().length / 2);
        assertThatThrownBy(() -> new ModelLoader().load(half, "part.step"))
                .isInstanceOf(LoadException.class)
                .hasMessageContaining("cut short");
    }

    @Test
    void mutantsOfAnAssemblyLoadOrAreRefused() throws IOException {
        String solid = step.solid(step.cylinderFaces(2, 9));
        String rim = step.ring(3, 4);
        String dome = step.face(step.item("SPHERICAL_SURFACE", step.at(0, 0, 0), 5.0), true, step.loop(rim));
        Product pin = step.product("Pin", solid, step.sheet(dome), step.cube(1));
        step.item("STYLED_ITEM", List.of(step.paint(step.item("COLOUR_RGB", 1, 0, 0))), solid);
        step.place(step.product("Frame"), pin, step.at(1, 2, 3));
        Mutations.check(folder, "frame.step", step.bytes(), 16, 200);
    }

    @Test
    void mutantsOfARealFileLoadOrAreRefused() throws IOException {
        byte[] shaft = Files.readAllBytes(TestFiles.reference("cad/odri/motor_antigravity_4004_custom_shaft.STEP"));
        Mutations.check(folder, "shaft.step", shaft, 16, 60);
    }
}
