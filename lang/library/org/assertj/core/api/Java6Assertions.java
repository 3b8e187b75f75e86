package org.assertj.core.api;

/** An IDE may import {@code assertThat} from here. */
public class Java6Assertions extends Assertions {}
