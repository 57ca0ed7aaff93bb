package dev.vitrine.cad.internal.ifc.shape;

import dev.vitrine.cad.internal.ifc.item.Items;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.ifc.style.Styles;
import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.EntityCache;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parameters;
import dev.vitrine.cad.internal.solid.ModellingException;
import dev.vitrine.cad.internal.solid.SolidMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Meshes representations. One that many products map is meshed once. Any thread may call. */
final class Representations {
    /** Maps of maps multiply, so a small file can ask for more than any memory holds. */
    private static final int MOST_ITEMS = 200_000;

    private static final int MOST_TRIANGLES = 1 << 23;

    /** A representation is too large. Unlike an item's fault, it costs the whole product. */
    private static final class TooManyItems extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooManyItems(Entity item) {
            super(item + " has more items or triangles than the limit");
        }
    }

    /** The items of representations as triangles in one space, for cutting. */
    final class Flattened {
        final List<ItemMesh> meshes = new ArrayList<>();

        @Nullable
        String fault;

        private int visited;
        private long triangles;

        void add(Entity representation, Matrix4dc transform) {
            String first = forEachItem(representation, item -> addItem(item, item, transform, Styles.NONE));
            fault = fault != null ? fault : first;
        }

        private void addItem(Entity top, Entity item, Matrix4dc transform, int style) {
            if (++visited > MOST_ITEMS || triangles > MOST_TRIANGLES) {
                throw new TooManyItems(top);
            } else if (!item.is("IFCMAPPEDITEM")) {
                SolidMesh mesh = items.mesh(item);
                triangles += mesh.triangleCount();
                if (!mesh.isEmpty()) {
                    meshes.add(new ItemMesh(mesh.transformed(transform).styled(style), new ItemPath(top, item)));
                }
                return;
            }
            Matrix4d inner = Axes.mapping(item).mulLocal(transform);
            int own = styles.ofItem(item);
            Entity source = item.ref(0).ref(1);
            String first = guard.visit(
                    source,
                    () -> forEachItem(source, mapped -> addItem(top, mapped, inner, own == Styles.NONE ? style : own)));
            fault = fault != null ? fault : first;
        }
    }

    private final Items items;
    private final Styles styles;
    private final Parts parts;
    private final double metres;
    private final EntityCache<Shape> shapes = new EntityCache<>();
    private final CycleGuard guard = new CycleGuard();

    Representations(Items items, Styles styles, Parts parts, double metres) {
        this.items = items;
        this.styles = styles;
        this.parts = parts;
        this.metres = metres;
    }

    Flattened flattened() {
        return new Flattened();
    }

    /** Returns a representation's shape, whose geometry all that use it share. */
    Shape shape(Entity representation) {
        return shapes.get(representation, this::read);
    }

    private Shape read(Entity representation) {
        var own = new ArrayList<ItemMesh>();
        var instances = new ArrayList<Part>();
        var triangles = new AtomicLong();
        String fault = forEachItem(representation, item -> {
            if (item.is("IFCMAPPEDITEM")) {
                addInstances(item, instances);
            } else {
                SolidMesh mesh = items.mesh(item);
                if (triangles.addAndGet(mesh.triangleCount()) > MOST_TRIANGLES) {
                    throw new TooManyItems(representation);
                } else if (!mesh.isEmpty()) {
                    own.add(new ItemMesh(mesh, new ItemPath(item, item)));
                }
            }
        });
        instances.addAll(0, parts.of(own));
        return new Shape(List.copyOf(instances), fault);
    }

    private void addInstances(Entity item, List<Part> instances) {
        Shape source = shape(item.ref(0).ref(1));
        if (instances.size() + source.parts().size() > MOST_ITEMS) {
            throw new TooManyItems(item);
        }
        Matrix4d transform = Transforms.inMetres(Axes.mapping(item), metres);
        int style = styles.ofItem(item);
        for (Part part : source.parts()) {
            instances.add(part.placed(
                    transform, style, new ItemPath(item, part.source().leaf())));
        }
        if (source.fault() != null) {
            throw new ModellingException(source.fault());
        }
    }

    /** Goes on after an item that fails, and returns a clause on the first that did, or null. */
    private static @Nullable String forEachItem(Entity representation, Consumer<Entity> work) {
        String fault = null;
        Parameters list = representation.list(3);
        for (int i = 0; i < list.size(); i++) {
            try {
                work.accept(list.ref(i));
            } catch (TooManyItems e) {
                throw e;
            } catch (RuntimeException e) {
                String reason = Failures.reason(e);
                if (fault == null) {
                    fault = reason.contains("#") ? reason : "in " + list.findRef(i) + ", " + reason;
                }
            }
        }
        return fault;
    }
}
