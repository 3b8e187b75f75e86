package org.slf4j;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import racevm.Untracked;
import racevm.logging.Named;

/** Hands out the markers. */
@Untracked
public final class MarkerFactory {
    private static final Named<Marker> MARKERS = new Named<>();

    private MarkerFactory() {}

    public static Marker getMarker(String name) {
        return MARKERS.findOrMake(requireName(name), NamedMarker::new);
    }

    public static Marker getDetachedMarker(String name) {
        return new NamedMarker(requireName(name));
    }

    private static String requireName(String name) {
        if (name == null) {
            throw new IllegalArgumentException("Marker name cannot be null");
        }
        return name;
    }

    private static final class NamedMarker implements Marker {
        private final String name;
        private final List<Marker> references = new CopyOnWriteArrayList<>();

        NamedMarker(String name) {
            this.name = name;
        }

        public String getName() { return name; }
        public boolean remove(Marker reference) { return references.remove(reference); }
        public boolean hasChildren() { return hasReferences(); }
        public boolean hasReferences() { return !references.isEmpty(); }
        public Iterator<Marker> iterator() { return references.iterator(); }
        public boolean contains(Marker other) { return contains(other.getName()); }
        public boolean equals(Object other) { return other instanceof Marker it && name.equals(it.getName()); }
        public int hashCode() { return name.hashCode(); }

        public void add(Marker reference) {
            if (!contains(reference) && !reference.contains(this)) {
                references.add(reference);
            }
        }

        public boolean contains(String wanted) {
            for (Marker reference : references) {
                if (reference.contains(wanted)) {
                    return true;
                }
            }
            return name.equals(wanted);
        }

        public String toString() {
            String names = "";
            for (Marker reference : references) {
                names += (names.isEmpty() ? "" : ", ") + reference.getName();
            }
            return names.isEmpty() ? name : name + " [ " + names + " ]";
        }
    }
}
