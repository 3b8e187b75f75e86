package java.util.stream;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import racevm.Feed;

/** The feeds behind the intermediate operations. */
final class Stages {
    private Stages() {}

    static <T> Feed<T> iterate(T seed, Predicate<? super T> goesOn, UnaryOperator<T> step) {
        return new Feed<T>() {
            private boolean started;

            @Override
            public boolean advance() {
                current = started ? step.apply(current) : seed;
                started = true;
                return goesOn.test(current);
            }
        };
    }

    static <T> Feed<T> concat(Feed<? extends T> first, Feed<? extends T> second) {
        return new Feed<T>() {
            private boolean inSecond;

            @Override
            public boolean advance() {
                inSecond = inSecond || !first.advance();
                return inSecond ? second.advance() && offer(second.current) : offer(first.current);
            }

            @Override
            public long size() {
                long one = first.size();
                long other = second.size();
                return one < 0 || other < 0 || one + other < 0 ? UNKNOWN : one + other;
            }
        };
    }

    static <T, R> Feed<R> map(Feed<T> source, Function<? super T, ? extends R> mapper) {
        return new Feed<R>() {
            @Override
            public boolean advance() {
                return source.advance() && offer(mapper.apply(source.current));
            }

            @Override
            public long size() {
                return source.size();
            }
        };
    }

    static <T> Feed<T> filter(Feed<T> source, Predicate<? super T> predicate) {
        return new Feed<T>() {
            @Override
            public boolean advance() {
                while (source.advance()) {
                    if (predicate.test(source.current)) {
                        return offer(source.current);
                    }
                }
                return false;
            }
        };
    }

    static <T, R> Feed<R> flatMap(Feed<T> source, Function<? super T, ? extends Stream<? extends R>> mapper) {
        return new Feed<R>() {
            private Stream<? extends R> inner;
            private Feed<? extends R> elements;

            @Override
            public boolean advance() {
                while (inner == null || !elements.advance()) {
                    if (inner != null) {
                        inner.close();
                    }
                    if (!source.advance()) {
                        return false;
                    }
                    inner = mapper.apply(source.current);
                    elements = inner == null ? null : inner.take();
                }
                return offer(elements.current);
            }
        };
    }

    static <T> Feed<T> takeWhile(Feed<T> source, Predicate<? super T> predicate) {
        return new Feed<T>() {
            @Override
            public boolean advance() {
                return source.advance() && predicate.test(source.current) && offer(source.current);
            }
        };
    }

    static <T> Feed<T> dropWhile(Feed<T> source, Predicate<? super T> predicate) {
        boolean[] passing = {false};
        return filter(source, element -> passing[0] || (passing[0] = !predicate.test(element)));
    }

    /** At most {@code limit} elements after the first {@code skip}. */
    static <T> Feed<T> window(Feed<T> source, long skip, long limit) {
        if (skip < 0 || limit < 0) {
            throw new IllegalArgumentException(Long.toString(Math.min(skip, limit)));
        }
        return new Feed<T>() {
            private long position = -skip;

            @Override
            public boolean advance() {
                while (position < limit && source.advance()) {
                    if (position++ >= 0) {
                        return offer(source.current);
                    }
                }
                return false;
            }

            @Override
            public long size() {
                long size = source.size();
                return size < 0 ? UNKNOWN : Math.min(Math.max(size - skip, 0), limit);
            }
        };
    }

    /** A null comparator means the natural order. */
    static <T> Feed<T> sorted(Feed<T> source, Comparator<? super T> order) {
        return new Feed<T>() {
            private List<T> all;
            private int next;

            @Override
            public boolean advance() {
                if (all == null) {
                    all = drain(source);
                    all.sort(order);
                }
                return next < all.size() && offer(all.get(next++));
            }

            @Override
            public long size() {
                return source.size();
            }
        };
    }

    static <T> List<T> drain(Feed<T> source) {
        List<T> all = new ArrayList<>();
        while (source.advance()) {
            all.add(source.current);
        }
        return all;
    }
}
