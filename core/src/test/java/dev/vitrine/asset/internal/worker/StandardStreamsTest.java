package dev.vitrine.asset.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.DirectImport;
import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.load.DaemonThreads;
import dev.vitrine.asset.internal.load.ImportedModel;
import dev.vitrine.scene.Geometry;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.assimp.AILogStream;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;

class StandardStreamsTest {
    /** Every byte occurs in them, line ends and Ctrl-Z too. */
    private static float[] positions() {
        var random = new Random(14);
        float[] values = new float[1_500_000];
        for (int i = 0; i < values.length; i++) {
            values[i] = random.nextFloat();
        }
        return values;
    }

    /** Prints through Java and through Assimp's C runtime, for as long as the worker lives. */
    public static final class NoisyReader implements ModelReader {
        @Override
        public List<ModelFormat> formats() {
            return List.of(new ModelFormat("Noise", "noise"));
        }

        @Override
        public int score(FileHeader file) {
            return BY_SIGNATURE;
        }

        @Override
        public void read(ModelInput input, ModelBuilder model) throws IOException {
            AILogStream log = Assimp.aiGetPredefinedLogStream(
                    Assimp.aiDefaultLogStream_STDOUT, (CharSequence) null, AILogStream.calloc());
            long text = MemoryUtil.memAddress(MemoryUtil.memASCII("native noise\n"));
            Runnable print = () -> {
                JNI.invokePPV(
                        text,
                        MemoryUtil.memGetAddress(log.address() + AILogStream.USER),
                        MemoryUtil.memGetAddress(log.address() + AILogStream.CALLBACK));
                System.out.println("Java noise");
            };
            print.run();
            DaemonThreads.start("noise", () -> {
                while (true) {
                    print.run();
                    LockSupport.parkNanos(200_000);
                }
            });
            model.warn("Standard input gave " + System.in.read() + ".");
            model.root()
                    .setGeometry(Geometry.builder(Geometry.Primitive.POINTS, positions())
                            .build());
        }
    }

    @Test
    void whatAReaderPrintsDoesNotDisturbTheModel(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("a.noise"), "noise");
        var request = DirectImport.request(file).withReaders(List.of(NoisyReader.class.getName()));
        ProcessBuilder command = WorkerCommand.build(List.of("false"));
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        // The JVM prints this to standard output, from before the main method on.
        command.command().add(1, "-Xlog:class+load");
        try (var worker = new WorkerProcess(command)) {
            for (int load = 0; load < 2; load++) {
                ImportedModel model = worker.read(request, fraction -> {});
                assertThat(model.root().geometry().positions().equals(FloatBuffer.wrap(positions())))
                        .isTrue();
                assertThat(model.facts().warnings()).containsExactly("Standard input gave -1.");
            }
        }
    }
}
