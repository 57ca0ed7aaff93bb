package dev.vitrine.cad;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import java.io.IOException;
import java.util.List;

/** Reads STEP. */
public final class StepReader implements ModelReader {
    /** Makes the reader. */
    public StepReader() {}

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("STEP", "step", "stp"));
    }

    @Override
    public int score(FileHeader file) {
        return 0;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        throw new IOException("its format is not read yet");
    }
}
