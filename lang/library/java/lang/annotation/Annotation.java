package java.lang.annotation;

/** The parent of all annotation types. */
public interface Annotation {
    Class<? extends Annotation> annotationType();
}
