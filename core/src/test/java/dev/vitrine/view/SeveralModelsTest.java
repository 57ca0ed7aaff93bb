package dev.vitrine.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDevice
class SeveralModelsTest {
    /** Reads the name of a unit, and gives a cube of side 2 in it. */
    private static final class UnitReader implements ModelReader {
        @Override
        public List<ModelFormat> formats() {
            return List.of(new ModelFormat("Unit", "unit"));
        }

        @Override
        public void read(ModelInput input, ModelBuilder model) throws IOException {
            model.setUnit(ModelUnit.valueOf(input.openText().readLine()));
            model.progress(0.7);
            model.root().add(new SceneNode(Geometries.box(2, 2, 2), new PbrMaterial()));
        }
    }

    private static final ModelLoader LOADER = new ModelLoader().withReader(new UnitReader());

    @TempDir
    Path folder;

    private Path file(ModelUnit unit) throws IOException {
        return Files.writeString(folder.resolve(unit + ".unit"), unit.name());
    }

    @Test
    void addedModelsTakeTheFirstOnesUnitAndGoWithIt() throws IOException {
        try (var view = new SceneView()) {
            view.setModelLoader(LOADER);
            CompletableFuture<Model> first = view.load(file(ModelUnit.MILLIMETER));
            CompletableFuture<Model> bad = view.addModel(folder.resolve("none.unit"));
            Model inches = view.addModel(file(ModelUnit.INCH)).join();
            assertThat(bad).isCompletedExceptionally();
            assertThat(view.models()).containsExactly(first.join(), inches);
            assertThat(inches.root().bounds().maxX()).isCloseTo(25.4, within(1e-5));
            assertThat(view.settings().unit()).isEqualTo(LengthUnit.MILLIMETER);

            view.tools().setMeasurements(List.of(new Measurement(new Vector3d(), new Vector3d(1))));
            Model feet = view.load(new ByteArrayInputStream("FOOT".getBytes(UTF_8)), "a.unit")
                    .join();
            assertThat(view.world().root().children()).containsExactly(feet.root());
            assertThat(view.tools().measurements()).isEmpty();
            assertThat(view.settings().unit()).isEqualTo(LengthUnit.FOOT);

            view.changeSettings(settings -> settings.withUnit(LengthUnit.CENTIMETER));
            view.load(file(ModelUnit.INCH)).join();
            assertThat(view.settings().unit()).isEqualTo(LengthUnit.CENTIMETER);
        }
    }

    @Test
    void bothTheViewsAndTheLoadersListenersHearOfProgress() throws IOException {
        try (var view = new SceneView()) {
            List<Double> views = new CopyOnWriteArrayList<>();
            List<Double> loaders = new CopyOnWriteArrayList<>();
            view.setModelLoader(LOADER.withProgress(loaders::add));
            view.addProgressListener(views::add);
            view.load(file(ModelUnit.METER)).join();
            assertThat(views).isSorted().endsWith(1.0).isSubsetOf(loaders);
        }
    }

    @Test
    void aDocumentScalesAnAddedModelAndKeepsThat() throws IOException {
        var document = new SceneDocument(LOADER);
        document.addModel(file(ModelUnit.METER));
        document.addModel(file(ModelUnit.CENTIMETER));
        document.save(folder.resolve("a.vitrine"));
        Model small = SceneDocument.open(folder.resolve("a.vitrine"), LOADER)
                .models()
                .get(1)
                .model();
        assertThat(small.root().bounds().maxX()).isCloseTo(0.01, within(1e-8));
    }
}
