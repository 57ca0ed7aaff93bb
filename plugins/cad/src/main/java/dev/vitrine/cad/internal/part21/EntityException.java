package dev.vitrine.cad.internal.part21;

/** An entity cannot be used. The message is a clause that starts with its {@code #id}. */
public final class EntityException extends RuntimeException {
    private static final long serialVersionUID = 1;

    EntityException(String clause) {
        // A damaged file may have millions of these, and the trace tells its user nothing.
        super(clause, null, false, false);
    }
}
