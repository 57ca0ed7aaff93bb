package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.xml.XmlStream;

/** Names a property group, and an entry in it for each corner of a triangle or each end of a beam. */
record PropertyRef(int group, int first, int second, int third) {
    static final PropertyRef NONE = new PropertyRef(Values.ABSENT, Values.ABSENT, Values.ABSENT, Values.ABSENT);

    /** Reads the default of an object or a lattice. */
    static PropertyRef defaultOf(XmlStream xml) {
        int index = Values.index(xml.attribute("pindex"));
        return new PropertyRef(Values.index(xml.attribute("pid")), index, index, index);
    }

    /** Fills in what is not stated: the group and the first entry from {@code defaults}, the others from the first. */
    PropertyRef or(PropertyRef defaults) {
        int start = first == Values.ABSENT ? Math.max(0, defaults.first) : first;
        boolean inherited = first == Values.ABSENT && defaults.group != Values.ABSENT;
        return new PropertyRef(
                group == Values.ABSENT || inherited ? defaults.group : group,
                start,
                second == Values.ABSENT || inherited ? start : second,
                third == Values.ABSENT || inherited ? start : third);
    }
}
