package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.TextFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Reads the formats that have no reader of their own. It gives the lowest score there is, so that any other reader
 * that wants a file gets it. The application's process makes one too, so only {@link #read} may reach native code.
 */
public final class AssimpReader implements ModelReader {
    private static final int LOWEST_SCORE = 1;

    @Override
    public List<ModelFormat> formats() {
        return AssimpFormats.all();
    }

    @Override
    public int score(FileHeader file) {
        return AssimpFormats.identify(file.text()).isPresent() ? LOWEST_SCORE : 0;
    }

    @Override
    public boolean needsWorkerProcess() {
        return true;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        BuilderAccess.get().budget(model).requireScratch(MemoryBudget.ASSIMP_COPIES * input.size());
        ByteBuffer content = TextFiles.recode(input.bytes());
        String type = AssimpFormats.identify(FileBytes.latin1(content, 0, FileBytes.HEAD_BYTES))
                .orElse(FileBytes.extension(input.name()));
        AssimpImport.read(type, content, input, model);
    }
}
