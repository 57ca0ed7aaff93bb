package dev.vitrine.view.internal.panel;

import dev.vitrine.view.ViewTool;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tools' icons, as lines on a square of 16, so that they take a theme's colour and any scale. */
public final class ToolIcons {
    /** Commas part the lines. Three numbers are a circle's centre and radius. */
    private static final Map<String, String> LINES = Map.ofEntries(
            Map.entry("NONE", "8 8 3.5, 4 5.5 1 7.5 1 9 4 10.5 8 11.5 12 10.5 15 9 15 7.5 12 5.5"),
            Map.entry("SELECT", "3.5 1.5 3.5 13 6.5 10.2 8.7 14.7 10.6 13.8 8.5 9.5 12.5 9.3 3.5 1.5"),
            Map.entry(
                    "SELECT_RECTANGLE",
                    "1.5 5.5 1.5 2.5 4.5 2.5, 7 2.5 9 2.5, 11.5 2.5 14.5 2.5 14.5 5.5, 14.5 10.5 14.5 13.5 11.5 13.5, 9 13.5 7 13.5, 4.5 13.5 1.5 13.5 1.5 10.5"),
            Map.entry(
                    "SELECT_LASSO",
                    "4 10 1.5 7.5 2 4.5 5 2.3 9.5 1.5 13 2.5 14.5 5 13.5 8 10 10.2 6.5 10.6, 5 10.7 1.5, 5 12.2 5 13.5 3 15"),
            Map.entry("MEASURE", "1 11 11 1 15 5 5 15 1 11, 4 8 5.5 9.5, 6 6 8 8, 8 4 9.5 5.5"),
            Map.entry("MEASURE_ANGLE", "10 2 1.5 13.5 15 13.5, 6 7.5 7.8 9.2 8.7 11.2 9 13.5"),
            Map.entry("MEASURE_RADIUS", "8 8 6.5, 8 8 12.6 3.4, 8 8 0.6"),
            Map.entry("MEASURE_PART", "8 1 14 4.3 14 11.7 8 15 2 11.7 2 4.3 8 1, 2 4.3 8 7.6 14 4.3, 8 7.6 8 15"),
            Map.entry("SECTION", "1 13 4.5 8 15 8 11.5 13 1 13, 8 10.5 8 1.5, 6 3.5 8 1.5 10 3.5"),
            Map.entry("SECTION_BOX", "3 3 13 3 13 13 3 13 3 3, 8 3 1.3, 13 8 1.3, 8 13 1.3, 3 8 1.3"),
            Map.entry("MOVE", "8 1 8 15, 1 8 15 8, 6 3 8 1 10 3, 6 13 8 15 10 13, 3 6 1 8 3 10, 13 6 15 8 13 10"),
            Map.entry(
                    "ROTATE",
                    "13.8 9.6 12.2 12.2 9.6 13.8 6.4 13.8 3.8 12.2 2.2 9.6 2.2 6.4 3.8 3.8 6.4 2.2 9.6 2.2 12.2 3.8 13.5 5.5, 13.5 1.5 13.5 5.5 9.5 5.5"),
            Map.entry("SCALE", "1.5 8.5 7.5 8.5 7.5 14.5 1.5 14.5 1.5 8.5, 7.5 8.5 14.5 1.5, 10 1.5 14.5 1.5 14.5 6"));

    private static final int CIRCLE_STEPS = 24;

    private ToolIcons() {}

    public static List<double[]> of(ViewTool tool) {
        return Stream.ofNullable(LINES.get(tool.name()))
                .flatMap(lines -> Stream.of(lines.split(", ", -1)))
                .map(line -> Stream.of(line.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(numbers -> numbers.length == 3 ? circle(numbers[0], numbers[1], numbers[2]) : numbers)
                .toList();
    }

    private static double[] circle(double x, double y, double radius) {
        double[] points = new double[2 * CIRCLE_STEPS + 2];
        for (int i = 0; i <= CIRCLE_STEPS; i++) {
            points[2 * i] = x + radius * Math.cos(2 * Math.PI * i / CIRCLE_STEPS);
            points[2 * i + 1] = y + radius * Math.sin(2 * Math.PI * i / CIRCLE_STEPS);
        }
        return points;
    }
}
