package dev.vitrine.samples.reader;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.scene.ColorMap;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.io.EOFException;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.IntStream;

/** Reads Esri ASCII grids as terrain: a few named numbers, then the heights row by row, from north to south. */
public final class AsciiGridReader implements ModelReader {
    private static final int MAX_CELLS = 25_000_000;

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Esri ASCII grid", "asc"));
    }

    @Override
    public int score(FileHeader file) {
        return file.text().stripLeading().regionMatches(true, 0, "ncols", 0, 5) ? BY_SIGNATURE : 0;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        // The loader closes the text, and takes the progress from how much of it has been read.
        var words = new Scanner(input.openText());
        var header = new HashMap<String, Double>();
        while (words.hasNext("(?i)[a-z_]{4,}")) {
            header.put(words.next().toLowerCase(Locale.ROOT), number(words));
        }
        int columns = (int) positive(header, "ncols");
        int rows = (int) positive(header, "nrows");
        double cell = positive(header, "cellsize");
        // A header may lie, so it is checked before memory is taken for it.
        if ((long) columns * rows > Math.min(MAX_CELLS, input.size())) {
            throw new IOException(columns + " by " + rows + " cells are more than the file holds or this reader takes");
        }
        // A cell becomes a position, a normal, a value and two triangles.
        model.reserveMemory(52L * columns * rows);

        double noData = header.getOrDefault("nodata_value", -9999.0);
        float[] heights = new float[columns * rows];
        float[] positions = new float[heights.length * 3];
        var range = new DoubleSummaryStatistics();
        for (int i = 0; i < heights.length; i++) {
            double height = number(words);
            heights[i] = height == noData ? Float.NaN : (float) height;
            if (Float.isFinite(heights[i])) {
                range.accept(height);
            }
        }
        int[] triangles = triangles(heights, columns);
        if (triangles.length == 0) {
            throw new IOException("it has no four neighbouring cells with heights");
        } else if (range.getCount() < heights.length) {
            model.warn("Cells with no height are left out: " + (heights.length - range.getCount()) + ".");
        }
        for (int i = 0; i < heights.length; i++) {
            int row = i / columns;
            // Y is up, so north is -Z.
            positions[i * 3] = (float) (i % columns * cell);
            positions[i * 3 + 1] = Float.isFinite(heights[i]) ? heights[i] : (float) range.getMin();
            positions[i * 3 + 2] = (float) ((row - rows + 1) * cell);
        }

        Geometry surface = Geometry.builder(Geometry.Primitive.TRIANGLES, positions)
                .indices(triangles)
                .values(heights)
                .build();
        PbrMaterial colors = new PbrMaterial("height")
                .setColorMap(ColorMap.VIRIDIS, range.getMin(), Math.max(range.getMax(), range.getMin() + 1))
                .setDoubleSided(true);
        // Map coordinates are too large for floats, so the node, whose position is in doubles, carries them.
        double east = header.getOrDefault("xllcenter", header.getOrDefault("xllcorner", 0.0) + cell / 2);
        double north = header.getOrDefault("yllcenter", header.getOrDefault("yllcorner", 0.0) + cell / 2);
        model.root().add(new SceneNode("terrain", surface, colors).setPosition(east, 0, -north));
    }

    /** Returns two triangles for each square whose four corners have heights. */
    private static int[] triangles(float[] heights, int columns) {
        return IntStream.range(0, heights.length - columns)
                .filter(i -> i % columns < columns - 1)
                .filter(i ->
                        Float.isFinite(heights[i] + heights[i + 1] + heights[i + columns] + heights[i + columns + 1]))
                .flatMap(i -> IntStream.of(i, i + columns, i + 1, i + 1, i + columns, i + columns + 1))
                .toArray();
    }

    private static double positive(Map<String, Double> header, String key) throws IOException {
        double value = header.getOrDefault(key, 0.0);
        if (value > 0) {
            return value;
        }
        throw new IOException("its header has no " + key + " above zero; export it as an Esri ASCII grid");
    }

    private static double number(Scanner words) throws IOException {
        if (!words.hasNext()) {
            // A scanner keeps a failure to itself.
            throw words.ioException() != null
                    ? words.ioException()
                    : new EOFException("it ends before its last height");
        }
        String word = words.next();
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            throw new IOException("'" + word + "' stands where a number should; export it again", e);
        }
    }
}
