package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import java.io.IOException;
import java.util.List;

/** Reads OBJ. */
public final class ObjReader implements ModelReader {
    /** Makes the reader. */
    public ObjReader() {}

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Wavefront OBJ", "obj"));
    }

    @Override
    public int score(FileHeader file) {
        return 0;
    }

    @Override
    public boolean needsWorkerProcess() {
        return true;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        throw new IOException("its format is not read yet");
    }
}
