package org.assertj.core.api;

/** An IDE may import {@code fail} from here. */
public class Fail extends Assertions {}
