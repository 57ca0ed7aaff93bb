package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.load.Archives;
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
        boolean known = AssimpFormats.identify(file.text()).isPresent()
                || file.zipEntries().stream().anyMatch(entry -> entry.matches("(?i)3D/.*\\.model"));
        return known ? LOWEST_SCORE : 0;
    }

    @Override
    public boolean needsWorkerProcess() {
        return true;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        BuilderAccess.get().budget(model).requireScratch(MemoryBudget.ASSIMP_COPIES * input.size());
        ByteBuffer raw = input.bytes();
        ByteBuffer content = TextFiles.recode(raw);
        String text = FileBytes.latin1(content, 0, FileBytes.HEAD_BYTES);
        // 3MF is the only zip that it scores.
        boolean zip = Signatures.isZip(Signatures.start(text));
        String byName = Archives.hasZipName(input.name()) ? "3mf" : FileBytes.extension(input.name());
        String type = zip ? "3mf" : AssimpFormats.identify(text).orElse(byName);
        AssimpImport.read(type, type.equals("3mf") ? Archives.withoutTrailingBytes(raw) : content, input, model);
    }
}
