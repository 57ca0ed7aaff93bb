package dev.vitrine.cad;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.cad.internal.ifc.IfcImport;
import dev.vitrine.cad.internal.ifc.schema.ProductClass;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.part21.Part21Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads buildings and infrastructure in IFC2x3, IFC4 and IFC 4.3, plain or zipped. Every loader finds one as a service;
 * give a loader another to mesh more or less finely.
 *
 * <p>The model is in metres. Each node of the spatial tree has its product's GlobalId as its id, and its class, materials,
 * property sets and quantities as its properties. Spaces and openings are hidden.
 */
public final class IfcReader implements ModelReader {
    private static final Pattern START =
            Pattern.compile("\\s*+(/\\*.{0,4000}?\\*/\\s*+)?ISO-10303-21", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern SCHEMA =
            Pattern.compile("FILE_SCHEMA[\\s(]*+(/\\*.{0,200}?\\*/[\\s(]*+)?'\\s*+IFC", Pattern.CASE_INSENSITIVE);
    private static final Pattern XML =
            Pattern.compile("\\s*+<(\\?xml|(\\w+:)?(ifcXML|iso_10303_28))", Pattern.CASE_INSENSITIVE);
    private static final int HEAD_BYTES = 1024;

    private final MeshTolerance tolerance;

    /** Makes a reader with the {@link MeshTolerance#DEFAULT default} tolerance. */
    public IfcReader() {
        this(MeshTolerance.DEFAULT);
    }

    /**
     * Makes a reader.
     *
     * @param tolerance how closely triangles follow curved shapes
     */
    public IfcReader(MeshTolerance tolerance) {
        this.tolerance = Objects.requireNonNull(tolerance);
    }

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Industry Foundation Classes", "ifc", "ifczip"));
    }

    @Override
    public int score(FileHeader file) {
        if (file.zipEntries().isEmpty()
                && START.matcher(file.text()).lookingAt()
                && SCHEMA.matcher(file.text()).find()) {
            // Above what the STEP reader gives the syntax that they share.
            return BY_SIGNATURE + 5;
        }
        return Stream.of("ifc", "ifczip", "ifc.gz", "ifcxml", "ifcx").anyMatch(file::hasExtension) ? BY_EXTENSION : 0;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        refuseOtherEncodings(input);
        Part21File file = Part21Input.read(input, model, List.of("ifc"));
        String schema = file.schema();
        if (!schema.toUpperCase(Locale.ROOT).matches("IFC[24].*")) {
            if (file.ofType(ProductClass::isKnown).isEmpty()) {
                throw new IOException("it has no IFC products; check that it is the right file");
            }
            model.warn("The file names no known schema, and is read as IFC4.");
        }
        IfcImport.run(file, model, tolerance);
    }

    private static void refuseOtherEncodings(ModelInput input) throws IOException {
        String head;
        try (InputStream stream = input.openStream()) {
            head = new String(stream.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).replace("\ufeff", "");
        }
        boolean mentionsIfc = head.toLowerCase(Locale.ROOT).contains("ifc");
        if (mentionsIfc
                && (XML.matcher(head).lookingAt()
                        || (head.startsWith("PK")
                                && head.toLowerCase(Locale.ROOT).contains(".ifcxml")))) {
            throw new IOException("ifcXML is not supported; export it as a plain .ifc file");
        } else if (mentionsIfc && head.stripLeading().startsWith("{")) {
            throw new IOException("IFC5 and other IFC in JSON are not supported; export it as IFC4 or IFC 4.3");
        }
    }
}
