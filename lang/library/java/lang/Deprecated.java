package java.lang;

/** Advises against the use of a declaration. */
public @interface Deprecated {
    String since() default "";

    boolean forRemoval() default false;
}
