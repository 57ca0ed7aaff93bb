package dev.vitrine.asset.internal.dxf.groups;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.mesh.DoubleList;
import dev.vitrine.asset.internal.mesh.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The groups of the record in hand. A text's value is its place among the texts. */
final class GroupBuffer {
    /** From here on, the codes are those of data that applications attach. */
    static final int FIRST_EXTENDED_CODE = 1000;

    final IntList codes = new IntList();
    final DoubleList values = new DoubleList();
    private final List<String> texts = new ArrayList<>();
    private final CodePage codePage;
    private @Nullable String fault;

    GroupBuffer(CodePage codePage) {
        this.codePage = codePage;
    }

    void add(int code, double value) {
        codes.add(code);
        values.add(value);
    }

    void add(int code, String bytes) {
        add(code, texts.size());
        texts.add(bytes);
    }

    String text(int index) {
        return codePage.decode(texts.get((int) values.get(index)));
    }

    void setFault(String evidence) {
        fault = fault == null ? evidence : fault;
    }

    void requireSound() {
        if (fault != null) {
            throw ImportException.damaged(fault);
        }
    }

    void clear() {
        codes.clear();
        values.clear();
        texts.clear();
        fault = null;
    }
}
