package dev.vitrine.gpu.internal.profile;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One file of Khronos's profile JSON. Whatever is wrong with it is an {@link IOException} that names the place. */
final class ProfileFile {
    private static final int MOST_BYTES = 32 << 20;
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");
    private static final Set<String> PARTS =
            Set.of("extensions", "features", "properties", "formats", "queueFamiliesProperties");

    private final String source;
    private final JsonObject profiles;
    private final JsonObject blocks;

    /**
     * A profile as its file gives it.
     *
     * @param required the names of the profiles that it builds on
     */
    record Declared(Version version, List<String> required, List<List<Capabilities>> needs) {}

    ProfileFile(String source, InputStream in) throws IOException {
        this.source = source;
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw refusal("it is larger than " + (MOST_BYTES >> 20) + " MiB");
        }
        JsonObject root = parse(decode(bytes));
        profiles = object(root.get("profiles"), "\"profiles\"");
        blocks = object(root.get("capabilities"), "\"capabilities\"");
        if (profiles.isEmpty()) {
            throw refusal("\"profiles\" is empty");
        }
    }

    static ProfileFile read(Path file) throws IOException {
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            String reason = Files.exists(file) ? "permission is denied" : "there is no such file";
            throw new IOException(
                    "Cannot read " + file + ": " + (Files.isDirectory(file) ? "it is a folder" : reason) + ".");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new ProfileFile(file.toString(), in);
        }
    }

    /** Windows PowerShell writes what is redirected to a file as UTF-16. Gson skips the byte order mark of UTF-8. */
    private static String decode(byte[] bytes) {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
        return new String(bytes, wide ? UTF_16 : UTF_8);
    }

    private JsonObject parse(String text) throws IOException {
        if (text.isBlank()) {
            throw refusal("it is empty");
        }
        try {
            return object(JsonParser.parseString(text), "its JSON");
        } catch (JsonParseException e) {
            Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
            throw refusal("it is not JSON" + (place.find() ? ", from " + place.group() : ""));
        }
    }

    Set<String> names() {
        return profiles.keySet();
    }

    Declared declared(String name) throws IOException {
        JsonObject profile = object(profiles.get(name), "profile " + name);
        String version = text(profile.get("api-version"), "the \"api-version\" of " + name);
        List<String> required = new ArrayList<>();
        if (profile.has("profiles")) {
            for (JsonElement other : array(profile.get("profiles"), "the \"profiles\" of " + name)) {
                required.add(text(other, "a required profile of " + name));
            }
        }
        List<List<Capabilities>> needs = new ArrayList<>();
        for (JsonElement need : array(profile.get("capabilities"), "the \"capabilities\" of " + name)) {
            List<Capabilities> alternatives = new ArrayList<>();
            for (JsonElement block :
                    need instanceof JsonArray several && !several.isEmpty() ? several : List.of(need)) {
                alternatives.add(block(text(block, "a capability of " + name)));
            }
            needs.add(alternatives);
        }
        return new Declared(
                Version.parse(version)
                        .orElseThrow(() ->
                                refusal("the \"api-version\" of " + name + " is '" + version + "', not like 1.3.204")),
                required,
                needs);
    }

    Capabilities block(String name) throws IOException {
        JsonObject block = object(blocks.get(name), "capability " + name);
        for (String part : block.keySet()) {
            // Passing over a part would call a device fit that may not be.
            if (!PARTS.contains(part) && !part.startsWith("$") && !isEmptyList(block.get(part))) {
                throw new IOException("Cannot check \"" + part + "\" of capability " + name + " in " + source
                        + "; only extensions, features, properties, formats and queueFamiliesProperties are checked.");
            }
        }
        Set<String> extensions = part(block, "extensions", name).keySet();
        Map<String, JsonObject> formats = new LinkedHashMap<>();
        for (Map.Entry<String, JsonElement> format :
                part(block, "formats", name).entrySet()) {
            formats.put(format.getKey(), structs(object(format.getValue(), format.getKey())));
        }
        List<JsonObject> families = new ArrayList<>();
        if (block.has("queueFamiliesProperties")) {
            for (JsonElement family : array(block.get("queueFamiliesProperties"), "the queue families of " + name)) {
                families.add(structs(object(family, "a queue family of " + name)));
            }
        }
        JsonObject features = structs(part(block, "features", name));
        for (Map.Entry<String, JsonElement> feature : Structs.flatten(features)) {
            if (!(feature.getValue() instanceof JsonPrimitive truth && truth.isBoolean())) {
                throw refusal("feature " + feature.getKey() + " is neither true nor false");
            }
        }
        return new Capabilities(
                name, extensions, features, structs(part(block, "properties", name)), formats, families);
    }

    private static boolean isEmptyList(JsonElement value) {
        return value instanceof JsonArray list && list.isEmpty();
    }

    private JsonObject part(JsonObject block, String part, String name) throws IOException {
        return block.has(part) ? object(block.get(part), "\"" + part + "\" of " + name) : new JsonObject();
    }

    private JsonObject structs(JsonObject structs) throws IOException {
        for (String name : structs.keySet()) {
            requireValue(object(structs.get(name), name), name);
        }
        return structs;
    }

    private void requireValue(JsonElement value, String what) throws IOException {
        if (value instanceof JsonObject members) {
            for (String name : members.keySet()) {
                requireValue(members.get(name), name);
            }
        } else if (value instanceof JsonArray list) {
            for (JsonElement element : list) {
                requireValue(element, what);
            }
        } else if (value instanceof JsonPrimitive number && number.isNumber()) {
            try {
                BigDecimal unused = number.getAsBigDecimal();
            } catch (NumberFormatException e) {
                throw refusal(what + " is out of range");
            }
        } else if (value.isJsonNull()) {
            throw refusal(what + " has no value");
        }
    }

    private JsonObject object(@Nullable JsonElement value, String what) throws IOException {
        if (value instanceof JsonObject object) {
            return object;
        }
        throw unlike(value, what, "an object");
    }

    private JsonArray array(@Nullable JsonElement value, String what) throws IOException {
        if (value instanceof JsonArray array) {
            return array;
        }
        throw unlike(value, what, "a list");
    }

    private String text(@Nullable JsonElement value, String what) throws IOException {
        if (value instanceof JsonPrimitive text && text.isString()) {
            return text.getAsString();
        }
        throw unlike(value, what, "a string");
    }

    private IOException unlike(@Nullable JsonElement value, String what, String sort) {
        return refusal(what + (value == null ? " is missing" : " is not " + sort));
    }

    private IOException refusal(String reason) {
        return new IOException(source + " is not a Vulkan profile file: " + reason + ".");
    }
}
