package dev.vitrine.studio.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the studio remembers between runs. A file that cannot be read counts as empty, and one that cannot be written
 * leaves the choices in memory. Keys of other versions are kept. Only the UI thread may call.
 */
public final class StudioPreferences {
    private static final int MOST_RECENT = 10;

    private final Path file;
    private final JsonObject values;

    /** The things that are on or off. */
    public enum Switch {
        DARK("dark", true),
        GRID("grid", true),
        AXES("axes", true),
        RELOAD("reload", true),
        TREE("tree", true),
        INSPECTOR("inspector", true);

        private final String key;
        private final boolean standard;

        Switch(String key, boolean standard) {
            this.key = key;
            this.standard = standard;
        }
    }

    public StudioPreferences(Path folder) {
        file = folder.resolve("studio.json");
        values = read();
    }

    /** Returns the folder that {@code vitrine.config} names, or else the system's place for such things. */
    public static Path standardFolder() {
        String chosen = System.getProperty("vitrine.config");
        if (chosen != null) {
            return Path.of(chosen);
        }
        String system = System.getProperty("os.name", "");
        String base = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
        return base != null && !base.isBlank()
                ? Path.of(base, "vitrine")
                : Path.of(
                        System.getProperty("user.home", ""),
                        system.startsWith("Mac") ? "Library/Application Support" : ".config",
                        "vitrine");
    }

    public boolean isOn(Switch which) {
        return (values.get(which.key) instanceof JsonPrimitive value && value.isBoolean())
                ? value.getAsBoolean()
                : which.standard;
    }

    public void set(Switch which, boolean on) {
        store(which.key, new JsonPrimitive(on));
    }

    /** Returns the word for the chosen quality, which is empty until there is one. */
    public String quality() {
        return values.get("quality") instanceof JsonPrimitive value ? value.getAsString() : "";
    }

    public void setQuality(String word) {
        store("quality", new JsonPrimitive(word));
    }

    /** Returns the files last opened or saved, newest first. */
    public List<Path> recent() {
        List<Path> files = new ArrayList<>();
        if (values.get("recent") instanceof JsonArray list) {
            for (JsonElement item : list) {
                try {
                    if (item.isJsonPrimitive()) {
                        files.add(Path.of(item.getAsString()));
                    }
                } catch (InvalidPathException foreign) {
                    // It was noted on another system, or in another locale.
                }
            }
        }
        return files;
    }

    public void remember(Path opened) {
        setRecent(Stream.concat(Stream.of(opened), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    public void setRecent(List<Path> files) {
        var list = new JsonArray();
        files.forEach(each -> list.add(each.toString()));
        store("recent", list);
    }

    private JsonObject read() {
        try {
            return JsonParser.parseString(Files.readString(file)) instanceof JsonObject object
                    ? object
                    : new JsonObject();
        } catch (IOException | JsonParseException unreadable) {
            return new JsonObject();
        }
    }

    private void store(String key, JsonElement value) {
        values.add(key, value);
        // Another studio may have changed other keys meanwhile.
        JsonObject stored = read();
        stored.add(key, value);
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            StudioFiles.write(file, (stored + "\n").getBytes(UTF_8));
        } catch (IOException readOnly) {
            // The choice holds until the studio ends.
        }
    }
}
