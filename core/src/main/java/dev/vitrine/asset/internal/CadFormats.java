package dev.vitrine.asset.internal;

import dev.vitrine.asset.LoadException.Kind;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the files that the CAD plug-in reads, so that without it they are refused with its name. */
public final class CadFormats {
    public static final String ARTIFACT = "dev.vitrine:vitrine-cad";

    private static final List<String> STEP_EXTENSIONS = List.of("step", "stp", "stpz", "p21");
    private static final Pattern IFC_SCHEMA = Pattern.compile("(?i)FILE_SCHEMA\\s*\\(\\s*\\(\\s*'(IFC\\w*)");

    private CadFormats() {}

    /** Returns the schema, in capitals, that the text of a file's header names, if that is one of IFC. */
    public static Optional<String> ifcSchema(String text) {
        Matcher schema = IFC_SCHEMA.matcher(text);
        return isPart21(text) && schema.find()
                ? Optional.of(schema.group(1).toUpperCase(Locale.ROOT))
                : Optional.empty();
    }

    /** Returns whether the text of a file's header is that of STEP. */
    public static boolean isStep(String text) {
        return isPart21(text) && ifcSchema(text).isEmpty();
    }

    public static boolean hasStepName(String name) {
        return STEP_EXTENSIONS.contains(FileBytes.extension(name));
    }

    /** Refuses a STEP file, unless one of its extensions is among those that the readers list. */
    public static void requireStepReader(List<String> extensions) {
        if (Collections.disjoint(STEP_EXTENSIONS, extensions)) {
            throw needsPlugin("a STEP file");
        }
    }

    /** Returns the refusal of a file that is {@code what}. */
    public static ImportException needsPlugin(String what) {
        return new ImportException(
                Kind.UNSUPPORTED,
                "it is " + what + ", which the plug-in " + ARTIFACT
                        + " reads; add that to the application's class path or module path");
    }

    private static boolean isPart21(String text) {
        return Signatures.startsWith(text, "(?i)\\s*(/\\*.*?\\*/\\s*)?ISO-10303-21\\s*;");
    }
}
