package org.hamcrest.core;

import org.hamcrest.CoreMatchers;

/** An IDE may import a matcher from here. */
public class StringStartsWith extends CoreMatchers {}
