package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.MaterialVariant;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelCamera;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TexelFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfChoicesTest {
    @Test
    void showsTheDefaultSceneAndThenAnother() throws IOException {
        Model model = GltfTest.sample("MultipleScenes");
        assertThat(model.scene()).isSameAs(model.scenes().get(1));
        assertThat(Models.triangles(model)).isEqualTo(2);
        model.selectScene(model.scenes().get(0));
        assertThat(Models.triangles(model)).isEqualTo(1);
    }

    @Test
    void looksThroughBothKindsOfCamera() throws IOException {
        Model model = GltfTest.load(GltfTest.square("'mode':5", """
                'cameras':[{'type':'perspective','perspective':{'yfov':0.7}},
                {'type':'orthographic','name':'plan','orthographic':{'ymag':2}},{'type':'perspective'}],
                """).replace("{'mesh':0}", """
                {'mesh':0},{'camera':0,'translation':[3.5,0.5,0],'rotation':[0,0.70710678,0,0.70710678]},
                {'camera':1,'translation':[0,0,3]},{'camera':2}
                """));
        assertThat(model.cameras()).extracting(ModelCamera::name).containsExactly("Camera 0", "plan");
        assertThat(model.warnings()).singleElement().asString().contains("camera is left out");
        var camera = new SceneCamera();
        model.lookThrough(model.cameras().get(0), camera);
        assertThat(camera.fieldOfView()).isEqualTo(0.7);
        assertThat(camera.position(new Vector3d())).isEqualTo(new Vector3d(3.5, 0.5, 0));
        assertThat(camera.target(new Vector3d()).distance(0.5, 0.5, 0)).isLessThan(1e-5);
        model.lookThrough(model.cameras().get(1), camera);
        assertThat(camera.isOrthographic()).isTrue();
        assertThat(camera.heightAtTarget()).isCloseTo(4, within(1e-9));
        model.lookThrough(model.cameras().get(0), camera);
        assertThat(camera.isOrthographic()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"perspective,0,0,30", "orthographic,0,0,-120", "perspective,-90,40,0", "orthographic,25,200,75"})
    void aCameraKeepsItsRoll(String kind, double pitch, double yaw, double roll) throws IOException {
        var turn = new Quaterniond().rotationYXZ(Math.toRadians(yaw), Math.toRadians(pitch), Math.toRadians(roll));
        Model model = GltfTest.load(
                GltfTest.square("'mode':5", "'cameras':[{'type':'%1$s','%1$s':{'yfov':0.7,'ymag':2}}],".formatted(kind))
                        .replace(
                                "{'mesh':0}",
                                "{'mesh':0},{'camera':0,'translation':[0,1,3],'rotation':[%s,%s,%s,%s]}"
                                        .formatted(turn.x, turn.y, turn.z, turn.w)));
        var camera = new SceneCamera().setRoll(1);
        model.lookThrough(model.cameras().get(0), camera);
        assertThat(camera.orientation(new Matrix3d()).get(new double[9]))
                .containsExactly(new Matrix3d().set(turn).get(new double[9]), within(1e-6));
    }

    @Test
    void aVariantChangesWhatItMapsAndNothingElse() throws IOException {
        Model model = GltfTest.load(
                GltfTest.square(
                        "'material':0,'extensions':{'KHR_materials_variants':{'mappings':[{'material':1,'variants':[1]}]}}",
                        "'materials':[{'name':'oak'},{'name':'ash'}],'extensions':{'KHR_materials_variants':{'variants':[{'name':'dark'},{'name':'pale'}]}},"));
        assertThat(model.variants()).extracting(MaterialVariant::name).containsExactly("dark", "pale");
        var seen = new ArrayList<String>();
        for (MaterialVariant variant : Arrays.asList(
                model.variants().get(1),
                model.variants().get(0),
                model.variants().get(1),
                null)) {
            model.selectVariant(variant);
            seen.add(model.materials().get(0).name());
        }
        assertThat(seen).containsExactly("ash", "oak", "ash", "oak");
    }

    private static PbrMaterial material(Path folder, String extensions) throws IOException {
        Models.png(folder.resolve("a.png"), 0x80402010);
        String json = GltfTest.square(
                "'material':0",
                "'images':[{'uri':'a.png'}],'textures':[{'source':0}],'materials':[{'extensions':{" + extensions
                        + "}}],");
        return Models.LOADER
                .load(Files.writeString(
                        folder.resolve("a.gltf"),
                        json.replace("#", "{'index':0}").replace('\'', '"')))
                .materials()
                .get(0);
    }

    @Test
    void specularGlossinessKeepsItsColours(@TempDir Path folder) throws IOException {
        PbrMaterial material = material(folder, """
                'KHR_materials_pbrSpecularGlossiness':{'diffuseFactor':[0.5,0,0,1],'specularFactor':[0,0.25,1],
                'glossinessFactor':0.5,'specularGlossinessTexture':#}
                """);
        assertThat(material.baseColor()).isEqualTo(Rgba.linear(0.5, 0, 0));
        assertThat(material.layers())
                .isEqualTo(MaterialLayers.NONE
                        .withIor(0)
                        .withSpecular(new MaterialLayers.Specular(1, Rgba.linear(0, 0.25, 1))));
        assertThat(List.of(material.metallic(), material.roughness())).containsExactly(0f, 1f);
        assertThat(material.texture(Slot.SPECULAR_COLOR).data().argb(0, 0)).isEqualTo(0x80402010);
        assertThat(material.texture(Slot.METALLIC_ROUGHNESS).data().argb(0, 0) >> 8 & 255)
                .isEqualTo(255 - 64);
    }

    @Test
    void everyLayerArrivesWithItsTextures(@TempDir Path folder) throws IOException {
        PbrMaterial material = material(folder, """
                'KHR_materials_ior':{'ior':1.25},
                'KHR_materials_specular':{'specularFactor':0.5,'specularColorFactor':[2,1,0],'specularTexture':#,'specularColorTexture':#},
                'KHR_materials_clearcoat':{'clearcoatFactor':0.75,'clearcoatRoughnessFactor':0.125,'clearcoatTexture':#,
                'clearcoatRoughnessTexture':#,'clearcoatNormalTexture':{'index':0,'scale':3}},
                'KHR_materials_sheen':{'sheenColorFactor':[0,1,0.5],'sheenRoughnessFactor':0.375,'sheenColorTexture':#,'sheenRoughnessTexture':#},
                'KHR_materials_transmission':{'transmissionFactor':0.625,'transmissionTexture':#},
                'KHR_materials_volume':{'thicknessFactor':4,'attenuationDistance':5,'attenuationColor':[1,0,0.25],'thicknessTexture':#}
                """);
        assertThat(material.layers())
                .isEqualTo(MaterialLayers.NONE
                        .withIor(1.25)
                        .withSpecular(new MaterialLayers.Specular(0.5, Rgba.linear(2, 1, 0)))
                        .withClearcoat(new MaterialLayers.Clearcoat(0.75, 0.125, 3))
                        .withSheen(new MaterialLayers.Sheen(Rgba.linear(0, 1, 0.5), 0.375))
                        .withTransmission(0.625)
                        .withVolume(new MaterialLayers.Volume(4, Rgba.linear(1, 0, 0.25), 5)));
        for (Slot slot : EnumSet.range(Slot.SPECULAR, Slot.THICKNESS)) {
            assertThat(material.texture(slot).data().format())
                    .as(slot.name())
                    .isEqualTo(slot.name().endsWith("COLOR") ? TexelFormat.RGBA8_SRGB : TexelFormat.RGBA8);
        }
    }
}
