package dev.vitrine.cad.internal.part21;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An indexed STEP or IFC file. Beside the text it keeps some 24 bytes an entity, and decodes parameters on demand. Any
 * thread may call.
 */
public final class Part21File {
    final Tokens text;

    private final long[] ids;
    private final int[] offsets;
    private final int[] typeCodes;
    private final List<EntityTypes.Type> types;
    private final IdTable table;
    private final Map<String, Integer> header;
    private final List<String> warnings;

    /** The entities' places, sorted by type; those of type {@code t} start at {@code typeStarts[t]}. */
    private final int[] byType;

    private final int[] typeStarts;

    private Part21File(Tokens text, Indexer index) {
        this.text = text;
        ids = Arrays.copyOf(index.ids, index.count);
        offsets = Arrays.copyOf(index.offsets, index.count);
        typeCodes = Arrays.copyOf(index.typeCodes, index.count);
        types = index.types.all();
        header = index.header;
        warnings = index.warnings;
        table = new IdTable(ids);
        if (table.firstDuplicate() >= 0) {
            warnings.add("Several entities have one id, the first being #" + table.firstDuplicate()
                    + "; the last of each is used.");
        }
        typeStarts = new int[types.size() + 1];
        for (int code : typeCodes) {
            typeStarts[code + 1]++;
        }
        for (int code = 0; code < types.size(); code++) {
            typeStarts[code + 1] += typeStarts[code];
        }
        byType = new int[ids.length];
        int[] next = typeStarts.clone();
        for (int i = 0; i < ids.length; i++) {
            byType[next[typeCodes[i]]++] = i;
        }
    }

    /**
     * Indexes a text in UTF-8, Latin-1 or UTF-16.
     *
     * @param content its remaining bytes, which must not change afterwards
     * @param progress is told the fraction that is done now and then, and may throw to cancel
     * @throws IOException if it is no such file; an {@code EOFException} if it ends within a statement
     */
    public static Part21File parse(ByteBuffer content, DoubleConsumer progress) throws IOException {
        var text = new Tokens(Part21Input.recode(content.slice()));
        var index = new Indexer(text);
        index.run(progress);
        return new Part21File(text, index);
    }

    /** Returns how many entities it has. */
    public int size() {
        return ids.length;
    }

    /** Returns whole sentences on the damage that indexing met, to be passed on to the user. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** Returns an entity of the header, such as {@code FILE_NAME}; one with no parameters if it is absent or damaged. */
    public Parameters header(String keyword) {
        int open = header.getOrDefault(keyword, -1);
        return new Parameters(this, -1, open < 0 || text.split(open) == null ? -1 : open);
    }

    /** Returns the first name in {@code FILE_SCHEMA} as it is written, or an empty string. */
    public String schema() {
        Parameters schemas = header("FILE_SCHEMA");
        return (schemas.kind(0) == ValueKind.LIST ? schemas.list(0) : schemas)
                .text(0)
                .strip();
    }

    /** Returns the entity with an id, or null. */
    public @Nullable Entity find(long id) {
        int index = table.find(id);
        return index < 0 ? null : at(index);
    }

    /** Returns the entity with an {@link Entity#index}. */
    public Entity at(int index) {
        EntityTypes.Type type = typeAt(index);
        return new Entity(this, index, type.name(), type.isComplex() ? -1 : offsets[index]);
    }

    /** Returns the entities that have one of these keywords, or a part that does, in the file's order. */
    public List<Entity> ofType(String... keywords) {
        return ofType(Arrays.asList(keywords)::contains);
    }

    /** Returns the entities whose keyword, or that of a part, passes a test, in the file's order. */
    public List<Entity> ofType(Predicate<String> keyword) {
        int[] places = IntStream.range(0, types.size())
                .filter(code -> types.get(code).parts().stream().anyMatch(keyword))
                .flatMap(code -> Arrays.stream(byType, typeStarts[code], typeStarts[code + 1]))
                .filter(place -> table.find(ids[place]) == place)
                .sorted()
                .toArray();
        return new AbstractList<>() {
            @Override
            public Entity get(int i) {
                return at(places[i]);
            }

            @Override
            public int size() {
                return places.length;
            }
        };
    }

    long idAt(int index) {
        return ids[index];
    }

    int offsetAt(int index) {
        return offsets[index];
    }

    EntityTypes.Type typeAt(int index) {
        return types.get(typeCodes[index]);
    }
}
