package dev.vitrine.asset.internal.preprocess;

import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.preprocess.StepFile.Entity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * Brings a building in survey coordinates to zero. Assimp works out where each product stands in floats, so out there
 * walls and windows would miss each other by half a metre. Each product gets a placement of its own, worked out in
 * doubles and relative to the first one that lies far out.
 */
final class IfcRecentering {
    private static final String POINT = "IFCCARTESIANPOINT";
    private static final String PLACEMENT = "IFCLOCALPLACEMENT";
    private static final String SHAPE = "IFCPRODUCTDEFINITIONSHAPE";
    private static final int PRODUCT_PLACEMENT = 5;
    private static final int PRODUCT_SHAPE = 6;

    /** Below this a building in millimetres is merely large. */
    private static final double FAR = 100_000;

    private static final Pattern FAR_POINT = Pattern.compile("#\\d+=" + POINT + ".*([(,+-]\\d{6}|E\\+?0*[1-9]).*");
    private static final Map<String, Double> PREFIXES =
            Map.of(".KILO.", 1e3, ".DECI.", 0.1, ".CENTI.", 0.01, ".MILLI.", 1e-3, ".MICRO.", 1e-6);

    private final StepFile file;
    private final Map<String, Matrix4dc> placements = new HashMap<>();

    private IfcRecentering(StepFile file) {
        this.file = file;
    }

    /** Moves the products, if they lie far out, and stores in {@code offset} where they belong, in metres. */
    static StepFile move(StepFile file, Vector3d offset) {
        if (file.statements.stream().anyMatch(FAR_POINT.asMatchPredicate())) {
            file.index();
            new IfcRecentering(file).moveProducts(offset);
        }
        return file;
    }

    private void moveProducts(Vector3d offset) {
        List<Entity> products = file.entities()
                .filter(entity -> hasShape(entity)
                        || file.get(entity.argument(PRODUCT_PLACEMENT)).type().equals(PLACEMENT))
                .filter(entity -> entity.argument(0).startsWith("'"))
                .toList();
        Map<Entity, Vector3d> moved = moveShapes(products);
        Map<Entity, Matrix4d> places = new LinkedHashMap<>();
        products.forEach(product -> places.put(
                product,
                placement(product.argument(PRODUCT_PLACEMENT)).translate(moved.getOrDefault(product, new Vector3d()))));
        Vector3d origin = places.entrySet().stream()
                .filter(place -> hasShape(place.getKey()))
                .map(place -> place.getValue().getTranslation(new Vector3d()))
                .filter(position -> position.length() >= FAR)
                .findFirst()
                .orElse(new Vector3d());
        if (origin.length() == 0 && moved.isEmpty()) {
            return;
        }
        places.forEach((product, place) -> {
            Vector3d position = place.getTranslation(new Vector3d());
            // A site or storey that was left at zero would take the detail from all that stands in it.
            boolean behind = !hasShape(product) && position.length() < position.distance(origin);
            String axes = file.add(
                    "IFCAXIS2PLACEMENT3D",
                    file.add(POINT, list(behind ? position : position.sub(origin))),
                    file.add("IFCDIRECTION", list(place.getColumn(2, new Vector3d()))),
                    file.add("IFCDIRECTION", list(place.getColumn(0, new Vector3d()))));
            file.set(product, PRODUCT_PLACEMENT, file.add(PLACEMENT, "$", axes));
        });
        file.entities()
                .filter(entity -> entity.type().equals("IFCPROJECT"))
                .findFirst()
                .ifPresent(project ->
                        offset.set(worldAxes(project).transformDirection(origin).mul(metresPerUnit(project))));
    }

    private boolean hasShape(Entity product) {
        return file.get(product.argument(PRODUCT_SHAPE)).type().equals(SHAPE);
    }

    /** Moves the shapes whose own points lie far out, and returns by how much for each of their products. */
    private Map<Entity, Vector3d> moveShapes(List<Entity> products) {
        Map<Entity, List<Entity>> shapes = new LinkedHashMap<>();
        products.forEach(product -> shapes.put(product, points(product.argument(PRODUCT_SHAPE))));
        shapes.values().removeIf(List::isEmpty);
        Vector3d origin = shapes.values().stream()
                .filter(points ->
                        points.stream().allMatch(point -> vector(point).length() >= FAR))
                .map(points -> vector(points.get(0)))
                .findFirst()
                .orElse(new Vector3d());
        Predicate<Entity> out = point -> vector(point).distance(origin) < origin.length() / 2;
        shapes.values().removeIf(points -> points.stream().noneMatch(out));
        // A shape with points both there and elsewhere may hold some in a frame of its own, and so cannot be moved.
        if (!shapes.values().stream().flatMap(List::stream).allMatch(out)) {
            return Map.of();
        }
        // Placements may share these points, so they are read first.
        products.forEach(product -> placement(product.argument(PRODUCT_PLACEMENT)));
        shapes.values().stream()
                .flatMap(List::stream)
                .forEach(point -> file.set(point, 0, list(vector(point).sub(origin))));
        return shapes.keySet().stream().collect(Collectors.toMap(product -> product, product -> origin));
    }

    /** Returns the points in space of a shape. Profiles, and the shapes that it only places, have their own frames. */
    private List<Entity> points(String shape) {
        var points = new ArrayList<Entity>();
        var seen = new HashSet<String>();
        for (var todo = new ArrayDeque<>(List.of(shape)); !todo.isEmpty(); ) {
            Entity entity = file.get(todo.remove());
            if (entity.type().equals(POINT)
                    && StepFile.items(entity.argument(0)).size() == 3) {
                points.add(entity);
            } else if (!entity.type().equals("IFCREPRESENTATIONMAP")
                    && !entity.type().endsWith("CONTEXT")) {
                entity.references().stream().filter(seen::add).forEach(todo::add);
            }
        }
        return points;
    }

    private Matrix4d placement(String id) {
        return new Matrix4d(placements.computeIfAbsent(id, unused -> {
            var whole = new Matrix4d();
            Entity local = file.get(id);
            for (int depth = 1; local.type().equals(PLACEMENT); depth++) {
                Limits.require(depth, Limits.NESTING, "levels of placements");
                whole.mulLocal(axes(file.get(local.argument(1))));
                local = file.get(local.argument(0));
            }
            return whole;
        }));
    }

    private Matrix4d axes(Entity axes) {
        boolean flat = axes.type().endsWith("2D");
        Vector3d z = vector(flat ? Entity.NONE : file.get(axes.argument(1)));
        z = z.length() > 0 ? z.normalize() : z.set(0, 0, 1);
        Vector3d y = z.cross(vector(file.get(axes.argument(flat ? 1 : 2))), new Vector3d());
        if (y.length() == 0) {
            z.cross(Math.abs(z.x) < 1 ? new Vector3d(1, 0, 0) : new Vector3d(0, 1, 0), y);
        }
        y.normalize();
        return new Matrix4d(new Matrix3d(y.cross(z, new Vector3d()), y, z))
                .setTranslation(vector(file.get(axes.argument(0))));
    }

    private Matrix4d worldAxes(Entity project) {
        return StepFile.items(project.argument(7)).stream()
                .map(file::get)
                .filter(context -> context.argument(1).equals("'Model'"))
                .map(context -> axes(file.get(context.argument(4))))
                .findFirst()
                .orElse(new Matrix4d());
    }

    private double metresPerUnit(Entity project) {
        Entity unit = StepFile.items(file.get(project.argument(8)).argument(0)).stream()
                .map(file::get)
                .filter(each -> each.argument(1).equals(".LENGTHUNIT."))
                .findFirst()
                .orElse(Entity.NONE);
        double factor = 1;
        if (unit.type().equals("IFCCONVERSIONBASEDUNIT")) {
            Entity measure = file.get(unit.argument(3));
            factor = TextFiles.number(measure.argument(0).replaceAll("^\\w*\\(|\\)$", ""));
            unit = file.get(measure.argument(1));
        }
        return factor * PREFIXES.getOrDefault(unit.argument(2), 1.0);
    }

    /** Returns a point or direction; zero for one that is left out. */
    private static Vector3d vector(Entity entity) {
        double[] values = StepFile.items(entity.argument(0)).stream()
                .mapToDouble(TextFiles::number)
                .toArray();
        return new Vector3d(Arrays.copyOf(values, 3));
    }

    private static String list(Vector3d vector) {
        return "(" + vector.x + "," + vector.y + "," + vector.z + ")";
    }
}
