package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.assimp.collada.ColladaFile;
import dev.vitrine.asset.internal.assimp.fbx.FbxFile;
import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import dev.vitrine.asset.internal.assimp.source.XFile;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our own parsers of the files that go on to Assimp. They are called alone, since Assimp may crash on a mutant. */
class PreparedFilesTest {
    private static final String FAR = "5000000.1 400000 0 5000000.15 400000 0 5000000.1 400000.05 0";
    private static final byte[] MARKS = "<>/\"'{}:;,-. 09\0\u007f".getBytes(UTF_8);

    @ParameterizedTest
    @ValueSource(strings = {"binary", "fbx", "dae", "x"})
    void aCutOrMutatedFileIsPreparedOrRefused(String type) {
        byte[] valid = type.equals("binary")
                ? Triangles.binaryFbx(7400, FAR, 1)
                : Triangles.text(type, FAR).getBytes(UTF_8);
        assertThat(prepare(type, valid).content).isNotEqualTo(ByteBuffer.wrap(valid));
        var random = new Random(15);
        for (int i = 0; i < 1000; i++) {
            byte[] mutant = Arrays.copyOf(valid, i % 4 == 0 ? 1 + random.nextInt(valid.length) : valid.length);
            for (int n = random.nextInt(4); n >= 0; n--) {
                mutant[random.nextInt(mutant.length)] =
                        i % 2 == 0 ? MARKS[random.nextInt(MARKS.length)] : (byte) random.nextInt();
            }
            Throwable failure = catchThrowable(() -> prepare(type, mutant));
            if (failure != null) {
                assertThat(failure).as("mutant %d", i).isInstanceOf(ImportException.class);
            }
        }
    }

    private static PreparedFile prepare(String type, byte[] content) {
        var file = new PreparedFile(type, FileBytes.wrap(content));
        var budget = new MemoryBudget(1L << 30);
        switch (type) {
            case "dae" -> ColladaFile.prepare(file, budget);
            case "x" -> XFile.prepare(file);
            default -> FbxFile.prepare(file, budget);
        }
        return file;
    }
}
