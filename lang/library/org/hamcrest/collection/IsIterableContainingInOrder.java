package org.hamcrest.collection;

import org.hamcrest.Matchers;

/** An IDE may import a matcher from here. */
public class IsIterableContainingInOrder extends Matchers {}
