package org.junit.jupiter.api;

import java.util.stream.Stream;
import racevm.Elements;

/** A group of tests that a factory makes. */
public class DynamicContainer extends DynamicNode {
    private final Stream<? extends DynamicNode> children;

    private DynamicContainer(String displayName, Stream<? extends DynamicNode> children) {
        super(displayName);
        this.children = children;
    }

    public static DynamicContainer dynamicContainer(String displayName, Stream<? extends DynamicNode> children) {
        return new DynamicContainer(displayName, children);
    }

    public static DynamicContainer dynamicContainer(String displayName, Iterable<? extends DynamicNode> children) {
        return new DynamicContainer(displayName, Elements.<DynamicNode>of(children).stream());
    }

    public Stream<? extends DynamicNode> getChildren() {
        return children;
    }
}
