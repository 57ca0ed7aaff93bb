package dev.vitrine.studio.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StagingTest {
    @ParameterizedTest
    @CsvSource({"atrium.glb, true", "sample.glb, false", "figure.glb, false"})
    void onlyABuildingIsSeenFromInside(String name, boolean inside) throws IOException {
        assertThat(Staging.of(new ModelLoader().load(TestFiles.data(name))).isInside())
                .isEqualTo(inside);
    }

    @ParameterizedTest
    @CsvSource({
        "sponza/sponza.3ds, true",
        "gltf-samples/WaterBottle/glTF/WaterBottle.gltf, false",
        "people/wmale3_cloth3.dae, false"
    })
    void soAreOtherPeoplesModels(String name, boolean inside) throws IOException {
        assertThat(Staging.of(new ModelLoader().load(TestFiles.corpus(name))).isInside())
                .isEqualTo(inside);
    }
}
