package org.apache.logging.log4j;

import java.io.Serializable;

/** A tag for messages. */
public interface Marker extends Serializable {
    String getName();
}
