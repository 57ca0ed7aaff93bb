package dev.vitrine.cad;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import java.io.IOException;
import java.util.List;

/** Reads IFC. */
public final class IfcReader implements ModelReader {
    /** Makes the reader. */
    public IfcReader() {}

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Industry Foundation Classes", "ifc"));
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
