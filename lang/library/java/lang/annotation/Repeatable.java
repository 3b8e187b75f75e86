package java.lang.annotation;

/** Says that an annotation may stand more than once on a declaration. */
public @interface Repeatable {
    Class<? extends Annotation> value();
}
