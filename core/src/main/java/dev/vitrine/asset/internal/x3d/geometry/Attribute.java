package dev.vitrine.asset.internal.x3d.geometry;

import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings.Omission;

/**
 * Colours, normals or texture coordinates, and the way in which corners find theirs.
 *
 * @param width how many numbers each has
 * @param index which one each corner or face has; if it is empty, that of the corner's point or of the face's number
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are the parsed file's own, and too large to copy.
record Attribute(double[] values, int width, int[] index, boolean perVertex) {
    static final Attribute NONE = perPoint(new double[0], 1);

    static Attribute perPoint(double[] values, int width) {
        return new Attribute(values, width, new int[0], true);
    }

    static Attribute colors(X3dNode geometry) {
        X3dNode colors = geometry.node("color");
        int width = colors != null && colors.type().equals("ColorRGBA") ? 4 : 3;
        return colors == null
                ? NONE
                : new Attribute(
                        colors.tuples("color", width),
                        width,
                        geometry.ints("colorIndex"),
                        geometry.flag("colorPerVertex", true));
    }

    static Attribute normals(X3dNode geometry) {
        X3dNode normals = geometry.node("normal");
        return normals == null
                ? NONE
                : new Attribute(
                        normals.tuples("vector", 3),
                        3,
                        geometry.ints("normalIndex"),
                        geometry.flag("normalPerVertex", true));
    }

    static Attribute uvs(X3dNode geometry, X3dWarnings warnings) {
        X3dNode uvs = geometry.node("texCoord");
        if (uvs != null && uvs.type().equals("MultiTextureCoordinate")) {
            if (uvs.nodes("texCoord").size() > 1) {
                warnings.add(Omission.APPROXIMATED, "MultiTextureCoordinate by its first set");
            }
            uvs = uvs.node("texCoord");
        }
        if (uvs == null) {
            return NONE;
        }
        int width =
                switch (uvs.type()) {
                    case "TextureCoordinate" -> 2;
                    case "TextureCoordinate3D" -> 3;
                    case "TextureCoordinate4D" -> 4;
                    default -> 0;
                };
        if (width == 0) {
            warnings.add(Omission.APPROXIMATED, uvs.type() + " by the default mapping");
            return NONE;
        }
        return new Attribute(uvs.tuples("point", width), width, geometry.ints("texCoordIndex"), true);
    }

    int count() {
        return values.length / width;
    }

    Attribute withIndex(int[] newIndex) {
        return new Attribute(values, width, newIndex, perVertex);
    }

    /** Returns which value a corner has, or -1 if the file lacks it. */
    int at(int face, int corner, int point) {
        int place = perVertex ? corner : face;
        int found = index.length == 0 ? (perVertex ? point : face) : place < index.length ? index[place] : -1;
        return found >= 0 && (long) found * width + width <= values.length ? found : -1;
    }
}
