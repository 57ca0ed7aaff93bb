package dev.vitrine.asset.internal.x3d.parse;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.text.NumberParser;
import dev.vitrine.scene.NodeProperty;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One parsed file: the model's own, or one that it inlines or takes prototypes from. */
public final class X3dDocument {
    final X3dWarnings warnings;
    final List<X3dNode> roots = new ArrayList<>();
    final Map<String, Prototype> prototypes = new LinkedHashMap<>();
    final List<NodeProperty> meta = new ArrayList<>();

    /** The file that named it first. */
    final @Nullable X3dDocument parent;

    /** Its name and length, which tell a file that is reached again by another path. */
    final String identity;

    /** Its path from the model's folder. */
    private final String path;

    String version = "";
    boolean xml;
    double radians = 1;
    private double meters = Double.NaN;

    X3dDocument(String path, String identity, @Nullable X3dDocument parent, X3dWarnings warnings) {
        this.path = path;
        this.identity = identity;
        this.parent = parent;
        this.warnings = warnings;
    }

    public List<X3dNode> roots() {
        return roots;
    }

    /** Returns the META statements. */
    public List<NodeProperty> meta() {
        return meta;
    }

    /** Returns such as "X3D 3.3" or "VRML 2.0". */
    public String version() {
        return version;
    }

    public boolean isXml() {
        return xml;
    }

    public boolean statesUnit() {
        return !Double.isNaN(meters);
    }

    /** Returns the length of its unit in metres. */
    public double meters() {
        return statesUnit() ? meters : 1;
    }

    /** Returns a URL of this file as the model would spell it. */
    public String resolve(String url) {
        boolean absolute = url.startsWith("/") || url.startsWith("\\") || url.contains(":");
        return absolute ? url : path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1) + url;
    }

    String place(int line) {
        return "line " + line + (parent == null ? "" : " of " + path);
    }

    void addMeta(String name, String content) {
        meta.add(new NodeProperty("meta", name, content));
    }

    void setUnit(String category, String factorText) {
        double factor = NumberParser.LENIENT.parse(factorText.strip());
        if (!(factor > 1e-30 && factor < 1e30)) {
            throw ImportException.damaged("its unit of " + category + " has the factor " + factorText);
        } else if (category.equals("length")) {
            meters = factor;
        } else if (category.equals("angle")) {
            radians = factor;
        }
    }
}
