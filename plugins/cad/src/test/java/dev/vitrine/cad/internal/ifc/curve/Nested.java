package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Part21File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes entities from text in which one that is referred to stands in braces, and no keyword has its prefix. */
public final class Nested {
    /** The axes of the plane. */
    public static final String PLANE = "{AXIS2PLACEMENT2D({CARTESIANPOINT((0,0))},$)}";

    private static final Pattern INNERMOST = Pattern.compile("\\{([^{}]*)}");

    private Nested() {}

    /** Returns the outermost entity. */
    public static Entity entity(String text) {
        var data = new StringBuilder();
        var rest = new StringBuilder(text);
        int id = 0;
        for (Matcher found = INNERMOST.matcher(rest); found.find(); found.reset()) {
            data.append('#').append(++id).append("=IFC").append(found.group(1)).append(";\n");
            rest.replace(found.start(), found.end(), "#" + id);
        }
        try {
            return Objects.requireNonNull(
                    Part21File.parse(ByteBuffer.wrap(data.toString().getBytes(StandardCharsets.US_ASCII)), share -> {})
                            .find(id));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the text of a polyline through points such as {@code "1,2"}. */
    public static String polyline(String... points) {
        return "{POLYLINE(("
                + String.join(",", Arrays.stream(points).map(Nested::point).toList()) + "))}";
    }

    /** Returns the text of a point. */
    public static String point(String coordinates) {
        return "{CARTESIANPOINT((" + coordinates + "))}";
    }

    /** Returns the text of a direction. */
    public static String direction(String ratios) {
        return "{DIRECTION((" + ratios + "))}";
    }

    /** Returns the text of a composite curve whose segments all claim to run its way. */
    public static String composite(String... curves) {
        return "{COMPOSITECURVE(("
                + String.join(
                        ",",
                        Arrays.stream(curves)
                                .map(curve -> "{COMPOSITECURVESEGMENT(.CONTINUOUS.,.T.," + curve + ")}")
                                .toList())
                + "),.F.)}";
    }

    /** Returns the text of an arc about the origin between two parameters. */
    public static String arc(double radius, double from, double to, boolean forward) {
        return "{TRIMMEDCURVE({CIRCLE(" + PLANE + "," + radius + ")},(IFCPARAMETERVALUE(" + from
                + ")),(IFCPARAMETERVALUE(" + to + "))," + (forward ? ".T." : ".F.") + ",.PARAMETER.)}";
    }
}
