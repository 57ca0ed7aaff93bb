package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.text.NumberParser;
import dev.vitrine.asset.internal.text.TextSource;
import java.io.IOException;
import java.util.List;

/** Reads OFF. */
public final class OffReader implements ModelReader {
    /** The keyword is short and optional, so any other reader that wants the file wins. */
    private static final int BY_KEYWORD = 1;

    /** Makes the reader. */
    public OffReader() {}

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Object File Format", "off"));
    }

    @Override
    public int score(FileHeader file) {
        return Signatures.startsWith(file.text(), "(?i)\\s*(ST|[CN4]){0,5}OFF[\\s\\d#]") ? BY_KEYWORD : 0;
    }

    @Override
    public boolean needsWorkerProcess() {
        return true;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        try (TextSource source = TextSource.open(input, NumberParser.LENIENT)) {
            new OffParser(new OffFile(source, input.size()), model).read();
        }
    }
}
