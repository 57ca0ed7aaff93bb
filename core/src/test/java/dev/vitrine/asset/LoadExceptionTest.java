package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.asset.LoadException.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadExceptionTest {
    private static void assertKind(Kind kind, ThrowingCallable load) {
        assertThatThrownBy(load).isInstanceOfSatisfying(LoadException.class, refusal -> assertThat(refusal.kind())
                .as(refusal.getMessage())
                .isEqualTo(kind));
    }

    @Test
    void eachTroubleHasItsKind(@TempDir Path folder) throws IOException {
        assertKind(Kind.NOT_FOUND, () -> Models.LOADER.load(folder.resolve("none.obj")));
        assertKind(Kind.UNREADABLE, () -> Models.LOADER.load(folder));
        assertKind(Kind.UNSUPPORTED, () -> Models.load("a.gltf", "{\"asset\": {\"version\": \"1.0\"}}"));
        assertKind(Kind.UNSUPPORTED, () -> Models.load("a.pdf", "%PDF-1.7 and so on"));
        assertKind(Kind.DAMAGED, () -> Models.load("a.off", "OFF\n3 1 0\n0 0 0\n"));
        assertKind(Kind.EMPTY, () -> Models.load("a.obj", ""));

        Path toy = Files.writeString(folder.resolve("a.toy"), "toy");
        assertKind(Kind.TOO_LARGE, () -> TestReader.toy((input, model) -> model.reserveMemory(1L << 50))
                .loader()
                .load(toy));
        assertKind(Kind.OTHER, () -> TestReader.toy((input, model) -> model.reserveMemory(-1))
                .loader()
                .load(toy));
        ModelLoader endless = TestReader.toy((input, model) -> {
                    while (true) {
                        model.progress(0);
                        LockSupport.parkNanos(1_000_000);
                    }
                })
                .loader();
        assertKind(Kind.TIMED_OUT, () -> endless.withTimeLimit(Duration.ofMillis(200))
                .load(toy));
        Thread.currentThread().interrupt();
        assertKind(Kind.CANCELLED, () -> endless.load(toy));
        assertThat(Thread.interrupted()).isTrue();
    }
}
