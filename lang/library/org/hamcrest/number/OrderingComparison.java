package org.hamcrest.number;

import org.hamcrest.Matchers;

/** An IDE may import a matcher from here. */
public class OrderingComparison extends Matchers {}
