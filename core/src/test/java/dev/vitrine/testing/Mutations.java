package dev.vitrine.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts and mutates a valid file with a seed, and holds the loader to a model or a clear refusal of each result. */
public final class Mutations {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d*)?");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "65536",
            "2147483647",
            "-2147483648",
            "4294967296",
            "99999999999999999999",
            "1e38",
            "1e308",
            "1e-320",
            "nan",
            "");

    /** What the loader says when a reader has thrown by mistake, hung, crashed or filled the memory. */
    private static final Pattern FAULT =
            Pattern.compile("failed on it|crashed|killed|within the time limit|more memory than the limit");

    private Mutations() {}

    /** Loads {@code count} mutants of a file, written into {@code folder}, where the files that it names may lie. */
    public static void check(Path folder, String name, byte[] valid, long seed, int count) throws IOException {
        check(folder, name, valid, seed, count, bytes -> bytes);
    }

    /** As the other, but {@code pack} makes the file of each mutant, such as a zip that has it as an entry. */
    public static void check(Path folder, String name, byte[] valid, long seed, int count, UnaryOperator<byte[]> pack)
            throws IOException {
        ModelLoader loader = new ModelLoader().withTimeLimit(Duration.ofSeconds(30));
        Path file = Files.write(folder.resolve(name), pack.apply(valid));
        assertThatCode(() -> loader.load(file)).as("the valid file").doesNotThrowAnyException();
        var random = new Random(seed);
        for (int i = 0; i < count; i++) {
            byte[] mutant = valid;
            for (int steps = 1 + random.nextInt(3); steps > 0 && mutant.length > 0; steps--) {
                mutant = mutate(mutant, random);
            }
            // A new name each time, as a system may keep a file locked that was mapped.
            Path next = Files.write(folder.resolve(i + "-" + name), pack.apply(mutant));
            try {
                assertThat(loader.load(next).warnings())
                        .as("mutant %d of seed %d", i, seed)
                        .noneMatch(text -> text.contains("Exception"));
            } catch (LoadException refusal) {
                assertThat(refusal.getMessage())
                        .as("mutant %d of seed %d", i, seed)
                        .doesNotContainPattern(FAULT);
            }
        }
    }

    private static byte[] mutate(byte[] bytes, Random random) {
        String text = new String(bytes, ISO_8859_1);
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(40));
        String changed =
                switch (random.nextInt(8)) {
                    case 0 -> text.substring(0, at);
                    case 1 -> text.substring(0, at) + text.substring(end);
                    case 2 -> text.substring(0, end) + text.substring(at);
                    case 3 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
                    case 4 ->
                        text.substring(0, at) + "\u00ff\u00ff\u00ff\u007f"
                                + text.substring(Math.min(text.length(), at + 4));
                    default -> withOtherNumber(text, random);
                };
        return changed.getBytes(ISO_8859_1);
    }

    /** Another of the file's own numbers makes wrong and circular references. */
    private static String withOtherNumber(String text, Random random) {
        List<MatchResult> all = NUMBER.matcher(text).results().toList();
        if (all.isEmpty()) {
            return text;
        }
        MatchResult old = all.get(random.nextInt(all.size()));
        String other = random.nextBoolean()
                ? NUMBERS.get(random.nextInt(NUMBERS.size()))
                : all.get(random.nextInt(all.size())).group();
        return text.substring(0, old.start()) + other + text.substring(old.end());
    }
}
