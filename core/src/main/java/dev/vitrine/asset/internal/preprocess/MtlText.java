package dev.vitrine.asset.internal.preprocess;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.ReferenceResolver;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.TextFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Vector2f;

/** Gathers the materials that an OBJ file uses into one library, with no statement that Assimp would stumble on. */
final class MtlText {
    static final String NAME = "gathered.mtl";

    /** Assimp's name for the material of a mesh that has none. */
    private static final String PLAIN = "DefaultMaterial";

    /** What exporters write for no material. */
    private static final Pattern NO_NAME = Pattern.compile("(?i)|\\(null\\)|none|default\\w*");

    private static final Map<String, String> FACTORS = PlainText.spellings("Kd Ks Ke Ns d Tr  Pr Pm");
    private static final Map<String, String> MAPS =
            PlainText.spellings("map_Kd map_Ke map_d map_bump bump norm map_Kn map_Pr map_Pm");
    private static final String NUMBER = "[-+]?[.,]?\\d[\\d.,]*+(?:[ed][-+]?\\d+)?";
    private static final Pattern OPTION = Pattern.compile(
            "(?i)-(?:(blend[uv]|cc|clamp|imfchan|type|colorspace|texres|bm|boost)\\s+(\\S+)|(mm|[ost])((?:\\s+" + NUMBER
                    + "){1,3}))\\s+");
    private static final Pattern FACTOR = Pattern.compile("(?i)(?<!\\S)" + NUMBER + "(?!\\S)");

    /** The pictures, by the names that Assimp is given for them. */
    final Map<String, PreprocessedFile.Picture> pictures = new HashMap<>();

    private final ModelInput input;
    private final ModelBuilder model;
    private final Set<String> libraries = new LinkedHashSet<>();
    private final Set<String> used = new LinkedHashSet<>();
    private final Map<String, StringBuilder> defined = new LinkedHashMap<>();
    private StringBuilder current = new StringBuilder();
    private boolean complete = true;

    MtlText(ModelInput input, ModelBuilder model) {
        this.input = input;
        this.model = model;
    }

    void addLibrary(String names) {
        libraries.add(names);
    }

    /** Notes that a material is used, and returns its name in the library. */
    String use(String name) {
        used.add(name);
        return name.isEmpty() ? PLAIN : name;
    }

    /** Reads the libraries, and returns the one that stands for them. */
    ByteBuffer gather() {
        libraries.forEach(this::readLibraries);
        if (libraries.isEmpty() && !used.isEmpty()) {
            input.findSidecar("mtl").ifPresent(this::read);
        }
        Map<String, StringBuilder> loosely = new HashMap<>();
        defined.forEach((name, statements) -> loosely.putIfAbsent(ReferenceResolver.folded(name), statements));
        var text = new StringBuilder();
        for (String name : used) {
            StringBuilder statements = defined.getOrDefault(name, loosely.get(ReferenceResolver.folded(name)));
            if (statements == null
                    && complete
                    && !libraries.isEmpty()
                    && !NO_NAME.matcher(name).matches()) {
                model.warn("The material " + ImportException.clause(name) + " is not in the model's material library.");
            }
            if (!name.isEmpty()) {
                text.append("newmtl " + name + "\n").append(statements == null ? "Kd 0.8 0.8 0.8\n" : statements);
            }
        }
        // Faces that name no material get the last one.
        if (used.isEmpty() && defined.size() == 1) {
            defined.forEach((name, statements) -> text.append("newmtl " + name + "\n" + statements));
        } else {
            text.append("newmtl " + PLAIN + "\n");
        }
        return FileBytes.wrap(text.toString().getBytes(UTF_8));
    }

    /** Spaces part the names of several libraries, but mostly they are part of one name. */
    private void readLibraries(String names) {
        Optional<ModelInput> whole = input.find(names).or(() -> input.find(names + ".mtl"));
        List<String> several = List.of(names.split("(?i)(?<=\\.mtl[\"']?)\\s+", -1));
        for (String name : whole.isPresent() ? List.of(names) : several) {
            // A model that was renamed with its library still has the old name in it.
            whole.or(() -> input.find(name))
                    .or(() -> input.findSidecar("mtl"))
                    .ifPresentOrElse(this::read, () -> leaveOut(name, "it was not found; put it beside the model"));
        }
    }

    private void read(ModelInput file) {
        try {
            ByteBuffer content = TextFiles.recode(file.bytes());
            current = new StringBuilder();
            ObjText.forEachStatement(content, this::take);
            Optional<String> placeholder = Signatures.placeholder(content);
            if (placeholder.isPresent() || (defined.isEmpty() && !used.isEmpty())) {
                leaveOut(file.name(), placeholder.map(what -> "it is " + what).orElse("it holds no material"));
            }
        } catch (IOException | ImportException e) {
            leaveOut(file.name(), "it cannot be read");
        }
    }

    private void leaveOut(String library, String reason) {
        complete = false;
        model.warn("The material library " + ImportException.clause(library.replaceFirst(".*[/\\\\]", ""))
                + " is left out: " + reason + ".");
    }

    private void take(String keyword, String rest) {
        if (keyword.equals("newmtl")) {
            current = defined.computeIfAbsent(rest.isEmpty() ? PLAIN : rest, unused -> new StringBuilder());
        } else if (FACTORS.containsKey(keyword)) {
            float[] values = factors(Numbers.uncommented(rest));
            // One number stands for a grey.
            int count = keyword.startsWith("k") ? 3 : 1;
            if (values.length > 0) {
                current.append(FACTORS.get(keyword));
                for (int i = 0; i < count; i++) {
                    current.append(' ').append(values[Math.min(i, values.length - 1)]);
                }
                current.append('\n');
            }
        } else if (MAPS.containsKey(keyword) && !rest.isEmpty()) {
            current.append(MAPS.get(keyword) + " " + map(rest) + "\n");
        }
    }

    /** Assimp miscounts the values of a map's options, and drops its scale and offset. */
    private String map(String statement) {
        boolean clamped = false;
        float[] offset = {0, 0};
        float[] scale = {1, 1};
        int at = 0;
        for (Matcher option = OPTION.matcher(statement);
                option.region(at, statement.length()).lookingAt();
                at = option.end()) {
            clamped |=
                    "clamp".equalsIgnoreCase(option.group(1)) && option.group(2).equalsIgnoreCase("on");
            boolean scales = "s".equalsIgnoreCase(option.group(3));
            if (scales || "o".equalsIgnoreCase(option.group(3))) {
                float[] values = factors(option.group(4));
                System.arraycopy(values, 0, scales ? scale : offset, 0, Math.min(2, values.length));
            }
        }
        String key = "picture" + pictures.size();
        String file = statement.substring(at).replaceFirst("\\s#\\s.*", "").strip();
        pictures.put(key, new PreprocessedFile.Picture(file, new Vector2f(offset), new Vector2f(scale)));
        return (clamped ? "-clamp on " : "") + key;
    }

    /** Returns the finite numbers among some words. */
    private static float[] factors(String words) {
        float[] values = new float[3];
        int count = 0;
        for (Matcher word = FACTOR.matcher(words); count < values.length && word.find(); ) {
            values[count] = (float) TextFiles.number(word.group().replaceFirst(",$", ""));
            count += Float.isFinite(values[count]) ? 1 : 0;
        }
        return Arrays.copyOf(values, count);
    }
}
