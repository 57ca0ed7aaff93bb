package dev.vitrine.graph;

/** A graph, or what one of its passes draws, is refused. The message names the pass and the resource. */
public final class GraphException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes a message that is fit to show. */
    public GraphException(String message) {
        super(message);
    }
}
