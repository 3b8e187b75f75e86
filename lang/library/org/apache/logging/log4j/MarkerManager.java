package org.apache.logging.log4j;

import racevm.Untracked;
import racevm.logging.Named;

/** Hands out the markers. */
@Untracked
public final class MarkerManager {
    private static final Named<Marker> MARKERS = new Named<>();

    private MarkerManager() {}

    public static Marker getMarker(String name) {
        return MARKERS.findOrMake(name, it -> new Marker() {
            public String getName() { return it; }
            public String toString() { return it; }
        });
    }

    public static boolean exists(String name) {
        return MARKERS.find(name) != null;
    }
}
