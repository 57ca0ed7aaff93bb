package dev.vitrine.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UndoHistoryTest {
    private final UndoHistory history = new UndoHistory();
    private int value;

    private void set(int next) {
        int before = value;
        value = next;
        history.add("Set " + next, () -> value = before, () -> value = next);
    }

    @Test
    void anyRunOfEditsUndosAndRedosFollowsAListWithACursor() {
        var random = new Random(7);
        List<Integer> values = new ArrayList<>(List.of(0));
        int cursor = 0;
        for (int i = 1; i < 2000; i++) {
            switch (random.nextInt(4)) {
                case 0 -> {
                    set(i);
                    values.subList(++cursor, values.size()).clear();
                    values.add(i);
                }
                case 1 -> {
                    assertEquals(cursor < values.size() - 1, history.redo());
                    cursor = Math.min(values.size() - 1, cursor + 1);
                }
                default -> {
                    assertEquals(cursor > 0, history.undo());
                    cursor = Math.max(0, cursor - 1);
                }
            }
            assertEquals(values.get(cursor), value);
            assertEquals(cursor == 0 ? Optional.empty() : Optional.of("Set " + value), history.undoName());
            assertEquals(values.stream().skip(cursor + 1L).findFirst().map(next -> "Set " + next), history.redoName());
        }
    }

    @Test
    void anEditThatFailsToUndoStaysTheLast() {
        history.add("Nested", () -> set(5), () -> {});
        assertThrows(IllegalStateException.class, history::undo);
        assertEquals(Optional.of("Nested"), history.undoName());
        assertEquals(Optional.empty(), history.redoName());
        set(1);
        assertTrue(history.undo());
    }

    @Test
    void listenersSeeTheHistoryAsItIsAfterEachChange() {
        List<String> seen = new ArrayList<>();
        Runnable listener = () -> seen.add(history.undoName().orElse("none"));
        history.addListener(listener);
        set(1);
        history.undo();
        assertFalse(history.undo());
        history.redo();
        history.clear();
        history.removeListener(listener);
        set(2);
        assertEquals(List.of("Set 1", "none", "Set 1", "none"), seen);
    }
}
