package java.util.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import racevm.Feed;

/** The feeds behind the intermediate operations. */
final class Stages {
    private Stages() {}

    /** A stage that treats each element by itself, so that every batch can have a copy of it. */
    private abstract static class Stateless<T, R> extends Feed<R> {
        private final Feed<T> upstream;

        Stateless(Feed<T> upstream) {
            this.upstream = upstream;
        }

        abstract Feed<R> copyAfter(Feed<T> batch);

        @Override
        public long span() {
            return upstream.span();
        }

        @Override
        public Feed<R> batch(long count) {
            Feed<T> batch = upstream.batch(count);
            return batch == null ? null : copyAfter(batch);
        }
    }

    static <T> Feed<T> generate(Supplier<? extends T> supplier) {
        return new Feed<T>() {
            @Override
            public boolean advance() {
                return offer(supplier.get());
            }

            @Override
            public Feed<T> batch(long count) {
                return Feed.<T>repeat(count, supplier);
            }
        };
    }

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

            @Override
            @SuppressWarnings("unchecked")
            public Feed<T> batch(long count) {
                Feed<? extends T> batch = first.batch(count);
                batch = batch == null ? second.batch(count) : batch;
                return (Feed<T>) batch;
            }
        };
    }

    static <T, R> Feed<R> map(Feed<T> source, Function<? super T, ? extends R> mapper) {
        return new Stateless<T, R>(source) {
            @Override
            Feed<R> copyAfter(Feed<T> batch) {
                return Stages.<T, R>map(batch, mapper);
            }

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
        return new Stateless<T, T>(source) {
            @Override
            Feed<T> copyAfter(Feed<T> batch) {
                return filter(batch, predicate);
            }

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
        return new Stateless<T, R>(source) {
            private Stream<? extends R> inner;
            private Feed<? extends R> elements;

            @Override
            Feed<R> copyAfter(Feed<T> batch) {
                return Stages.<T, R>flatMap(batch, mapper);
            }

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
        return sift(source, element -> passing[0] || (passing[0] = !predicate.test(element)));
    }

    /** A filter whose predicate remembers earlier elements, and so must see them in one thread. */
    static <T> Feed<T> sift(Feed<T> source, Predicate<? super T> predicate) {
        Feed<T> passing = filter(source, predicate);
        return new Feed<T>() {
            @Override
            public boolean advance() {
                return passing.advance() && offer(passing.current);
            }
        };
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

    static <T> Iterator<T> iterator(Feed<T> source) {
        return new Iterator<T>() {
            private boolean hasLooked;
            private boolean hasFound;

            @Override
            public boolean hasNext() {
                hasFound = hasLooked ? hasFound : source.advance();
                hasLooked = true;
                return hasFound;
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                hasLooked = false;
                return source.current;
            }
        };
    }

    /** The length that an array for the elements starts with. */
    static int capacityFor(Feed<?> source) {
        if (source.size() >= Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("Stream size exceeds max array size");
        }
        return (int) Math.max(source.size(), 0);
    }

    static <T, C extends Collection<T>> C joined(C left, C right) {
        left.addAll(right);
        return left;
    }

    static <T> List<T> drain(Feed<T> source) {
        List<T> all = new ArrayList<>();
        while (source.advance()) {
            all.add(source.current);
        }
        return all;
    }
}
