package dev.vitrine.document.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import dev.vitrine.asset.internal.DraftFile;
import dev.vitrine.document.internal.state.SavedScene;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes {@code .vitrine} files. Each failure's message is a sentence that is fit to show. */
public final class SceneFile {
    public static final String EXTENSION = "vitrine";

    static final String FORMAT = "vitrine-scene";
    /** The highest that can be read. A file is written in the lowest version that holds it. */
    static final int VERSION = 2;

    private static final long MOST_BYTES = 256 << 20;
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    private SceneFile() {}

    public static boolean isScene(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /** Reads a scene, with its paths made absolute, and tells of the keys that it passed over. */
    public static SavedScene read(Path file, Consumer<String> warnings) throws IOException {
        try {
            Path real = file.toRealPath();
            if (!Files.isRegularFile(real) || Files.size(real) > MOST_BYTES) {
                throw new SceneFormatException("it is not a Vitrine scene");
            }
            var root = new JsonField(parse(Files.readString(real)));
            SavedScene scene = new SceneReader(folderOf(file), warnings).read(root);
            root.unread()
                    .limit(10)
                    .forEach(key -> warnings.accept("The key " + key + " means nothing; saving drops it."));
            return scene;
        } catch (SceneFormatException e) {
            throw new IOException("Cannot open " + file + ": " + e.getMessage() + ".", e);
        } catch (CharacterCodingException e) {
            throw new IOException("Cannot open " + file + ": it is damaged, or not UTF-8 text.", e);
        } catch (IOException e) {
            throw new IOException("Cannot open " + file + ": " + DraftFile.reason(e) + ".", e);
        }
    }

    private static JsonElement parse(String text) throws IOException {
        if (text.isBlank()) {
            throw new SceneFormatException("it is empty");
        }
        try (var reader = new JsonReader(new StringReader(text))) {
            reader.setStrictness(Strictness.STRICT);
            JsonElement root = JsonParser.parseReader(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new MalformedJsonException(reader.toString());
            }
            return root;
        } catch (JsonParseException | MalformedJsonException e) {
            Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
            throw new SceneFormatException("it is damaged or cut short" + (place.find() ? " at " + place.group() : ""));
        }
    }

    /** Writes a scene atomically, with its paths made relative. */
    public static void write(SavedScene scene, Path file) throws IOException {
        try {
            Path folder = folderOf(file);
            String text = SceneWriter.text(scene, folder);
            // A good file must never give way to one that cannot be opened.
            new SceneReader(folder, warning -> {}).read(new JsonField(parse(text)));
            byte[] content = text.getBytes(UTF_8);
            try (var draft = new DraftFile(file)) {
                draft.stream().write(content);
                draft.commit();
            }
        } catch (SceneFormatException e) {
            throw new IOException("Cannot save " + file + ": it would not open again, as " + e.getMessage() + ".", e);
        } catch (IOException e) {
            throw new IOException("Cannot save " + file + ": " + DraftFile.reason(e) + ".", e);
        }
    }

    /** Returns what a scene's paths start from: the folder that it really lies in, by whichever link it is reached. */
    public static Path folderOf(Path file) throws IOException {
        Path place = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        return Objects.requireNonNullElse(place.getParent(), place).toRealPath();
    }
}
