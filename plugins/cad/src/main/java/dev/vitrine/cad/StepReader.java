package dev.vitrine.cad;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.cad.internal.step.StepImport;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads STEP (AP203, AP214 and AP242; also zipped) into triangles, in millimetres. A loader finds it by itself; give it one
 * of your own to mesh more or less finely:
 *
 * <pre>{@code
 * var loader = new ModelLoader().withReader(new StepReader(new MeshTolerance(0.0002, Math.toRadians(5))));
 * }</pre>
 *
 * <p>It is immutable, and any thread may use it.
 */
public final class StepReader implements ModelReader {
    private static final List<ModelFormat> FORMATS =
            List.of(new ModelFormat("STEP", StepImport.EXTENSIONS.toArray(String[]::new)));
    private static final Pattern SCHEMA =
            Pattern.compile("FILE_SCHEMA\\s*\\(\\s*\\(\\s*'\\s*(\\w+)", Pattern.CASE_INSENSITIVE);

    private final MeshTolerance tolerance;

    /** Makes a reader with {@link MeshTolerance#DEFAULT}. */
    public StepReader() {
        this(MeshTolerance.DEFAULT);
    }

    /**
     * Makes a reader.
     *
     * @param tolerance how closely triangles follow curved faces; its chord is a fraction of each solid's size
     */
    public StepReader(MeshTolerance tolerance) {
        this.tolerance = requireNonNull(tolerance);
    }

    @Override
    public List<ModelFormat> formats() {
        return FORMATS;
    }

    /** Knows a file by its schema whatever its name, and leaves one with an IFC schema alone. */
    @Override
    public int score(FileHeader file) {
        String start = file.text();
        Matcher schema = SCHEMA.matcher(start);
        if (start.contains("ISO-10303-21") && schema.find()) {
            return schema.group(1).regionMatches(true, 0, "IFC", 0, 3) ? 0 : BY_SIGNATURE;
        }
        return file.hasExtension("step.gz") || file.hasExtension("stp.gz")
                ? BY_EXTENSION
                : ModelReader.super.score(file);
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        StepImport.read(input, model, tolerance);
    }
}
