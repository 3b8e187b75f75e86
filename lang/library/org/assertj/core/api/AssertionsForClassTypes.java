package org.assertj.core.api;

/** An IDE may import {@code assertThat} from here. */
public class AssertionsForClassTypes extends Assertions {}
