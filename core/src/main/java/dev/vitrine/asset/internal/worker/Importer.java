package dev.vitrine.asset.internal.worker;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.Formats;
import dev.vitrine.asset.internal.Imported;
import dev.vitrine.asset.internal.Reading;
import dev.vitrine.asset.internal.References;
import dev.vitrine.asset.internal.Refusal;
import dev.vitrine.asset.internal.Request;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.assimp.AssimpReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;

/** Reads one file in this process, with the reader for its format. */
public final class Importer {
    private Importer() {}

    public static Imported read(Request request) {
        try {
            Path file = Path.of(request.file());
            ByteBuffer content = TextFiles.narrow(FileBytes.read(file));
            String type = Formats.identify(request.name(), content);
            var reading = new Reading(request.name(), new References(file, List.of(), null), request.clipsOnly());
            AssimpReader.read(FileBytes.stem(request.name()), type.equals("zip") ? "3mf" : type, content, reading);
            return reading.result();
        } catch (IOException e) {
            throw new Refusal("it cannot be read", e);
        }
    }
}
