package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import java.io.IOException;
import java.util.List;

/** Reads OFF. */
public final class OffReader implements ModelReader {
    /** Makes the reader. */
    public OffReader() {}

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Object File Format", "off"));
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
