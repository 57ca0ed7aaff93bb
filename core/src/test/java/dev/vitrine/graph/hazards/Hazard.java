package dev.vitrine.graph.hazards;

/** A rule of Vulkan, or a promise of the graph, that a schedule breaks. */
final class Hazard extends RuntimeException {
    private static final long serialVersionUID = 1;

    Hazard(String message) {
        super(message, null, false, false);
    }

    static void unless(boolean fine, String problem, Object subject) {
        if (!fine) {
            throw new Hazard(problem + ": " + subject);
        }
    }
}
