package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import java.io.IOException;
import java.util.List;

/** Reads X3D. */
public final class X3dReader implements ModelReader {
    /** Makes the reader. */
    public X3dReader() {}

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("X3D", "x3d"));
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
