package dev.vitrine.asset.internal.x3d;

import static dev.vitrine.asset.internal.x3d.X3dModels.LOADER;
import static dev.vitrine.asset.internal.x3d.X3dModels.area;
import static dev.vitrine.asset.internal.x3d.X3dModels.corners;
import static dev.vitrine.asset.internal.x3d.X3dModels.vrml;
import static dev.vitrine.asset.internal.x3d.X3dModels.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.AlphaMode;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class X3dAppearanceTest {
    private static PbrMaterial material(String appearance) throws IOException {
        return vrml("Shape { appearance Appearance { " + appearance + " } geometry Box { } }")
                .materials()
                .get(0);
    }

    private static MaterialTexture texture(PbrMaterial material) {
        return Objects.requireNonNull(material.texture(Slot.BASE_COLOR));
    }

    @Test
    void eachKindOfMaterialKeepsItsValues() throws IOException {
        PbrMaterial glass = material("material Material { diffuseColor 1 0.2 0 transparency 0.6 }");
        assertThat(glass.baseColor().toArgb()).isEqualTo(0x66ff3300);
        assertThat(glass.alphaMode()).isEqualTo(AlphaMode.BLEND);
        assertThat(material("material Material { specularColor 1 1 1 shininess 0.9 }")
                        .roughness())
                .isLessThan(glass.roughness() / 2);
        PbrMaterial metal = material("material PhysicalMaterial { baseColor 0.5 1 1 roughness 0.25 }");
        assertThat(List.of(metal.baseColor().red(), metal.metallic(), metal.roughness()))
                .containsExactly(0.5f, 1f, 0.25f);
        PbrMaterial unlit = material("material UnlitMaterial { emissiveColor 0 0 1 }");
        assertThat(unlit.isUnlit()).isTrue();
        assertThat(unlit.baseColor().toArgb()).isEqualTo(0xff0000ff);
    }

    @ParameterizedTest
    @CsvSource({"'', false", "solid='false', true"})
    void onlyWhatIsNotSolidShowsItsBack(String solid, boolean doubleSided) throws IOException {
        assertThat(xml("<Shape><Box " + solid + "/></Shape>").materials().get(0).isDoubleSided())
                .isEqualTo(doubleSided);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "material TwoSidedMaterial { separateBackColor TRUE diffuseColor 1 0 0 backDiffuseColor 0 0 1 }",
                "material Material { diffuseColor 1 0 0 } backMaterial Material { diffuseColor 0 0 1 }"
            })
    void aBackWithItsOwnMaterialFacesTheOtherWay(String appearance) throws IOException {
        Model model = vrml("Shape { appearance Appearance { " + appearance + " } geometry Rectangle2D { } }");
        assertThat(model.materials())
                .noneMatch(PbrMaterial::isDoubleSided)
                .extracting(material -> material.baseColor().toArgb())
                .containsExactly(0xffff0000, 0xff0000ff);
        assertThat(area(corners(model), 0).z).isPositive();
        assertThat(area(corners(model), 6).z).isNegative();
    }

    @Test
    void aPixelTextureBeginsAtItsBottomRowAndOnlyAGreyOneIsTinted() throws IOException {
        String green = "material Material { diffuseColor 0 1 0 } ";
        PbrMaterial colored =
                material(green + "texture PixelTexture { image 1 2 4 0xFF0000FF 0x0000FF80 repeatS FALSE }");
        assertThat(texture(colored).data().argb(0, 0)).isEqualTo(0x800000ff);
        assertThat(texture(colored).data().argb(0, 1)).isEqualTo(0xffff0000);
        assertThat(texture(colored).sampling().wrapU()).isEqualTo(Sampling.Wrap.CLAMP);
        assertThat(colored.baseColor()).isEqualTo(Rgba.WHITE);
        PbrMaterial grey = material(green + "texture PixelTexture { image 1 1 1 128 }");
        assertThat(texture(grey).data().argb(0, 0)).isEqualTo(0xff808080);
        assertThat(grey.baseColor().toArgb()).isEqualTo(0xff00ff00);
    }

    @Test
    void textureCoordinatesAreMovedThenTurnedThenScaled() throws IOException {
        PbrMaterial material = material("texture PixelTexture { image 1 1 1 0 }"
                + " textureTransform TextureTransform { translation 1 0 rotation 1.5707963 scale 2 3 center 0 1 }");
        // With V up, (0, 0) goes to (1, 1), (-1, 1), (-2, 3) and (-2, 2).
        assertThat(texture(material)
                        .transform()
                        .transformPosition(new Vector2f(0, 1))
                        .distance(-2, 1 - 2))
                .isLessThan(1e-5f);
    }

    @Test
    void theFirstUrlThatIsFoundIsTheTexture(@TempDir Path folder) throws IOException {
        Path picture = folder.resolve("red paint.png");
        TextureData.ofArgb(1, 1, new int[] {0xffff0000}).savePng(picture);
        String embedded = "data:image/png;base64," + Base64.getEncoder().encodeToString(Files.readAllBytes(picture));
        for (String urls : List.of("\"gone.png\" \"C:\\art\\red paint.png\"", "red paint.png", '"' + embedded + '"')) {
            Model model = LOADER.load(Files.writeString(
                    folder.resolve("a.x3d"),
                    "<X3D><Scene><Shape><Appearance><ImageTexture url='" + urls
                            + "'/></Appearance><Box/></Shape></Scene></X3D>"));
            assertThat(texture(model.materials().get(0)).data().argb(0, 0)).isEqualTo(0xffff0000);
            assertThat(model.warnings()).isEmpty();
        }
    }
}
