package dev.vitrine.asset.internal.load;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.util.List;

/**
 * Reads a picture as a model of one textured point. That is how a reader in the application's process has its textures
 * decoded in the worker, with the worker's pool, limits and protocol. It is no service.
 */
public final class PictureReader implements ModelReader {
    /** Returns the picture of a model that this reader has made. */
    public static TextureData pictureOf(ImportedModel model) {
        PbrMaterial material = requireNonNull(model.root().material());
        return requireNonNull(material.texture(PbrMaterial.Slot.BASE_COLOR)).data();
    }

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Picture", "png"));
    }

    @Override
    public int score(FileHeader file) {
        return BY_SIGNATURE;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) {
        try {
            TextureData picture = TextureLoader.asSrgb(TextureDecoder.IN_PROCESS.decode(input.bytes()));
            model.root()
                    .setGeometry(
                            Geometry.builder(Geometry.Primitive.POINTS, 0, 0, 0).build())
                    .setMaterial(
                            new PbrMaterial().setTexture(PbrMaterial.Slot.BASE_COLOR, MaterialTexture.of(picture)));
        } catch (IOException e) {
            throw new ImportException(Kind.DAMAGED, String.valueOf(e.getMessage()), e);
        }
    }
}
