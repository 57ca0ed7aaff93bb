package dev.vitrine.asset;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Shapes;
import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;

/** A reader made of lambdas. Without a scorer it goes by the extension. */
record TestReader(String extension, ToIntFunction<FileHeader> scorer, Body body) implements ModelReader {
    interface Body {
        void read(ModelInput input, ModelBuilder model) throws IOException;
    }

    /** Returns a reader of {@code .toy} files that runs the body, and then adds a square so that there is a model. */
    static TestReader toy(Body body) {
        return new TestReader("toy", null, (input, model) -> {
            body.read(input, model);
            model.root().add(square("toy"));
        });
    }

    /** Returns a reader whose model is one square with its name. */
    static TestReader named(String name, String extension, ToIntFunction<FileHeader> scorer) {
        return new TestReader(extension, scorer, (input, model) -> model.root().add(square(name)));
    }

    private static SceneNode square(String name) {
        return new SceneNode(name, Shapes.square(), Shapes.unlit("#00ff00"));
    }

    ModelLoader loader() {
        return new ModelLoader().withReader(this);
    }

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Toy " + extension, extension));
    }

    @Override
    public int score(FileHeader file) {
        return scorer == null ? ModelReader.super.score(file) : scorer.applyAsInt(file);
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        body.read(input, model);
    }
}
