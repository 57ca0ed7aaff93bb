package dev.vitrine.cad.internal.ifc;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.cad.MeshTolerance;
import dev.vitrine.cad.internal.ifc.property.ObjectProperties;
import dev.vitrine.cad.internal.ifc.schema.IfcFile;
import dev.vitrine.cad.internal.ifc.schema.ProductClass;
import dev.vitrine.cad.internal.ifc.shape.Part;
import dev.vitrine.cad.internal.ifc.shape.ProductShapes;
import dev.vitrine.cad.internal.ifc.style.Styles;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Parallel;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One load of an IFC file. */
public final class IfcImport {
    private static final long BYTES_PER_NODE = 400;
    private static final long BYTES_PER_PROPERTY = 16;

    private final IfcFile ifc;
    private final ModelBuilder model;
    private final boolean hadFormerReader;
    private final Styles styles;
    private final ProductShapes shapes;
    private final ObjectProperties properties;
    private final Map<MaterialKey, PbrMaterial> materials = new ConcurrentHashMap<>();

    /** What had different materials in a saved scene keeps different ones, so that an edit to one stays with it. */
    private record MaterialKey(int style, boolean wasUnstyled) {}

    private IfcImport(IfcFile ifc, ModelBuilder model, MeshTolerance tolerance) {
        this.ifc = ifc;
        this.model = model;
        hadFormerReader = ifc.schema().startsWith("IFC2X");
        styles = new Styles(ifc.entities(), ifc.relations(), ifc.failures());
        // Saved scenes of such files may have an edit to a single item, which needs a node to land on.
        shapes = new ProductShapes(ifc, styles, tolerance, hadFormerReader);
        properties = new ObjectProperties(ifc.relations(), ifc.units(), ifc.failures());
    }

    /**
     * Fills a model from a file.
     *
     * @throws IOException if none of its products can be drawn
     */
    public static void run(Part21File file, ModelBuilder model, MeshTolerance tolerance) throws IOException {
        new IfcImport(IfcFile.of(file), model, tolerance).run();
    }

    private void run() throws IOException {
        List<Product> products = readProducts();
        if (products.stream().allMatch(product -> product.partNodes().isEmpty())) {
            throw new IOException(ifc.failures().sentences().stream()
                    .findFirst()
                    .map(sentence ->
                            "it has nothing that can be drawn (" + sentence.substring(0, sentence.length() - 1) + ")")
                    .orElse("it is empty, as none of its products has a shape; export it with geometry"));
        }
        if (products.stream().noneMatch(Product::isDrawn)) {
            model.warn("The file has only spaces or openings, so they are shown.");
            products.forEach(product -> product.node().setVisible(true));
        }
        new SpatialTree(products, ifc).addTo(model.root());
        if (hadFormerReader) {
            new FormerNames(ifc, styles, products).describe(model.formerTree());
        }
        model.root().setProperties(properties.ofFile(ifc.entities()));
        model.setUnit(ModelUnit.METER);
        model.putDetail("schema", ifc.schema());
        model.putDetail("elements", products.stream().filter(Product::isDrawn).count());
        if (!ifc.units().hasLengthUnit()) {
            model.warn("The file names no unit of length, so metres are assumed.");
        }
        ifc.failures().sentences().forEach(model::warn);
    }

    private List<Product> readProducts() {
        List<Entity> entities = ifc.products();
        var done = new AtomicInteger();
        List<@Nullable Product> products = Parallel.<Entity, @Nullable Product>map(entities, entity -> {
            Product product = read(entity);
            model.progress(0.25 + 0.7 * done.incrementAndGet() / entities.size());
            return product;
        });
        return products.stream().filter(Objects::nonNull).toList();
    }

    /** Returns null for a port, an annotation or the like that has nothing to draw. */
    private @Nullable Product read(Entity entity) {
        ProductClass productClass = ProductClass.of(entity);
        if (productClass.role() == ProductClass.Role.OTHER && !shapes.hasRepresentation(entity)) {
            return null;
        }
        ProductShapes.Placed shape = shapes.of(entity);
        List<Part> parts = shape.parts();
        if (productClass.role() == ProductClass.Role.OTHER && parts.isEmpty()) {
            return null;
        }
        List<NodeProperty> facts = properties.ofProduct(entity);
        model.reserveMemory(
                shapes.takeBytes() + BYTES_PER_NODE * (1 + parts.size()) + BYTES_PER_PROPERTY * facts.size());
        String name =
                attribute(facts, "Name").or(() -> attribute(facts, "LongName")).orElse(productClass.name());
        SceneNode node = new SceneNode(name)
                .setId(attribute(facts, "GlobalId").orElse(""))
                .setProperties(facts)
                .setVisible(!productClass.isHidden());
        var partNodes = new ArrayList<SceneNode>(parts.size());
        for (Part part : parts) {
            var key = new MaterialKey(
                    part.style(), hadFormerReader && FormerNames.formerStyle(styles, part.source()) == Styles.NONE);
            PbrMaterial material = materials.computeIfAbsent(
                    key, unused -> styles.get(part.style()).toMaterial());
            partNodes.add((parts.size() == 1 ? node : new SceneNode(material.name()))
                    .setGeometry(part.geometry())
                    .setMaterial(material));
        }
        return new Product(entity, productClass, shape, node, partNodes);
    }

    private static Optional<String> attribute(List<NodeProperty> facts, String name) {
        return facts.stream()
                .takeWhile(fact -> fact.group().isEmpty())
                .filter(fact -> fact.name().equals(name))
                .map(fact -> fact.value().toString())
                .filter(text -> !text.isBlank())
                .findFirst();
    }
}
