package dev.vitrine.asset.internal.worker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The objects of one kind that may be used many times, and cross the wire once: later uses send a number. */
final class ObjectTable<T> {
    private final Wire wire;
    private final IdentityHashMap<T, Integer> sent = new IdentityHashMap<>();
    private final List<T> received = new ArrayList<>();

    ObjectTable(Wire wire) {
        this.wire = wire;
    }

    void put(@Nullable T value, Wire.ItemWriter<T> writer) throws IOException {
        Integer known = value == null ? null : sent.putIfAbsent(value, sent.size());
        wire.putInt(value == null ? -1 : known == null ? sent.size() - 1 : known);
        if (value != null && known == null) {
            writer.write(value);
        }
    }

    @Nullable
    T get(Wire.ItemReader<T> reader) throws IOException {
        int number = wire.getInt();
        if (number == received.size()) {
            received.add(reader.read());
        }
        return number < 0 ? null : received.get(number);
    }
}
