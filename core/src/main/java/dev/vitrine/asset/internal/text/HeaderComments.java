package dev.vitrine.asset.internal.text;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.NodeProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The comments at the top of a file, which are all that OBJ, OFF and PLY say about themselves and their unit. */
public final class HeaderComments {
    private static final int MAX_COMMENTS = 256;
    private static final int MAX_LENGTH = 4096;

    /** Such as "File units = meters", "Unit: 1 mm" and "This file uses centimeters as units". */
    private static final Pattern UNIT = Pattern.compile(
            "\\buses (\\w+) as units?\\b|\\bunits?\\b[ :=\"'(\\[]*+(?:(?:are|is) )?(?:in (?=\\w))?(?:1 ?)?([a-z]+)");

    private final List<NodeProperty> properties = new ArrayList<>();
    private @Nullable ModelUnit unit;

    /** Keeps a comment under a name, unless it is a mere rule of dashes or the like. */
    public void add(String name, String comment) {
        String text = comment.substring(0, Math.min(comment.length(), MAX_LENGTH));
        if (properties.size() < MAX_COMMENTS && text.chars().anyMatch(Character::isLetterOrDigit)) {
            properties.add(new NodeProperty("Header", name, text));
            for (Matcher stated = UNIT.matcher(text.toLowerCase(Locale.ROOT)); unit == null && stated.find(); ) {
                unit = unitNamed(stated.group(stated.group(1) != null ? 1 : 2)).orElse(null);
            }
        }
    }

    /** Keeps a line that begins with '#'. */
    public void addLine(TextLine line) {
        if (properties.size() < MAX_COMMENTS) {
            add("comment", line.text().replaceFirst("^#+\\s*", ""));
        }
    }

    /** Makes them the root's properties, and sets the unit if one states it. */
    public void applyTo(ModelBuilder model) {
        model.root().setProperties(properties);
        if (unit != null) {
            model.setUnit(unit);
        }
    }

    private static Optional<ModelUnit> unitNamed(String word) {
        String singular = word.replace("metre", "meter")
                .replace("feet", "foot")
                .replace("inches", "inch")
                .replace("micron", "micrometer")
                .replaceFirst("(?<=...)s$", "");
        return Stream.of(ModelUnit.values())
                .filter(known -> known.symbol().equals(singular) || known.name().equalsIgnoreCase(singular))
                .findFirst();
    }
}
