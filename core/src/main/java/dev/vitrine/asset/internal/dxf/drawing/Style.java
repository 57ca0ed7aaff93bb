package dev.vitrine.asset.internal.dxf.drawing;

/** The layer of an entity, and its colour and opacity as {@link Colors} has them. */
public record Style(Layer layer, int color, int opacity) {
    public Style withColor(int other) {
        return new Style(layer, other, opacity);
    }

    /** Returns the layer, colour and opacity that show under an insert, whose own style is resolved already. */
    public Style resolve(Style insert) {
        Layer shown = layer.isZero() ? insert.layer : layer;
        return new Style(
                shown, pick(color, shown.color(), insert.color), pick(opacity, shown.opacity(), insert.opacity));
    }

    private static int pick(int own, int ofLayer, int ofInsert) {
        return switch (own) {
            case Colors.BY_LAYER -> ofLayer;
            case Colors.BY_BLOCK -> ofInsert;
            default -> own;
        };
    }
}
