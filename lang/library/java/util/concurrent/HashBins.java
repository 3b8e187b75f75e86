package java.util.concurrent;

import racevm.Untracked;

/**
 * The table of a ConcurrentHashMap. It grows when Java's does and keeps each bin in Java's order,
 * except that a long bin stays a list.
 *
 * <p>Growing makes new links and leaves the old ones alone, and a removed link keeps its successor. So a
 * walk that other threads interrupt meets each lasting key exactly once.
 */
@Untracked
final class HashBins<K, V> {
    private static final int MAX_LENGTH = 1 << 30;
    private static final int LONG_BIN = 8;
    private static final int SMALL_TABLE = 64;

    private final int firstLength;
    private final Departures departures = new Departures();

    /** Null until the first insertion. */
    private Link<K, V>[] table;

    /** Counts the mappings that have a value. */
    int size;

    private static final class Link<K, V> {
        final int hash;
        final Mapping<K, V> mapping;
        Link<K, V> next;

        Link(int hash, Mapping<K, V> mapping, Link<K, V> next) {
            this.hash = hash;
            this.mapping = mapping;
            this.next = next;
        }
    }

    HashBins(long minimumLength) {
        firstLength = powerOfTwo(minimumLength);
    }

    private static int powerOfTwo(long minimum) {
        int length = 1;
        while (length < minimum && length < MAX_LENGTH) {
            length *= 2;
        }
        return length;
    }

    @SuppressWarnings("unchecked")
    private Link<K, V>[] newTable(int length) {
        return (Link<K, V>[]) new Link<?, ?>[length];
    }

    static int hash(Object key) {
        int hash = key.hashCode();
        return hash ^ hash >>> 16;
    }

    /** The answer holds at the return, although other threads may run during equals. */
    Mapping<K, V> find(Object key, int hash) {
        Link<K, V>[] bins = table;
        Link<K, V> link = bins == null ? null : bins[hash & (bins.length - 1)];
        while (link != null) {
            if (link.hash == hash) {
                Mapping<K, V> mapping = link.mapping;
                if (mapping.key == key) {
                    return mapping;
                }
                boolean equal = key.equals(Element.isValue(key) ? mapping.key : mapping.exposeKey());
                if (mapping.removed || bins != table) {
                    bins = table;
                    link = bins[hash & (bins.length - 1)];
                    continue;
                }
                if (equal) {
                    return mapping;
                }
            }
            link = link.next;
        }
        return null;
    }

    Mapping<K, V> insert(K key, int hash, V value) {
        if (table == null) {
            table = newTable(firstLength);
        }
        departures.beforeInsertion(hash);
        Link<K, V> link = new Link<>(hash, new Mapping<K, V>(key, value), null);
        int index = hash & (table.length - 1);
        int others = 0;
        if (table[index] == null) {
            table[index] = link;
        } else {
            Link<K, V> last = table[index];
            for (others = 1; last.next != null; others++) {
                last = last.next;
            }
            last.next = link;
        }
        if (others >= LONG_BIN && table.length < SMALL_TABLE) {
            expect(2 * table.length);
        }
        if (value != null) {
            countInsertion();
        }
        return link.mapping;
    }

    void countInsertion() {
        size++;
        while (size >= threshold() && table.length < MAX_LENGTH) {
            grow();
        }
    }

    private int threshold() {
        return table.length - table.length / 4;
    }

    /** Grows in advance, as generously as Java does. */
    void expect(int count) {
        int wanted = powerOfTwo(count + count / 2L + 1);
        if (table == null) {
            table = newTable(wanted > firstLength ? wanted : firstLength);
        }
        while (wanted > threshold() && table.length < MAX_LENGTH) {
            grow();
        }
    }

    private void grow() {
        Link<K, V>[] larger = newTable(2 * table.length);
        for (Link<K, V> chain : table) {
            if (chain != null) {
                split(chain, larger);
            }
        }
        table = larger;
    }

    /** The longest tail that goes to one bin keeps its order. The links before it end up reversed. */
    private void split(Link<K, V> chain, Link<K, V>[] larger) {
        int mask = larger.length - 1;
        Link<K, V> tail = chain;
        for (Link<K, V> link = chain; link != null; link = link.next) {
            if ((link.hash & mask) != (tail.hash & mask)) {
                tail = link;
            }
        }
        Link<K, V> copy = larger[tail.hash & mask] = new Link<>(tail.hash, tail.mapping, null);
        for (Link<K, V> link = tail.next; link != null; link = link.next) {
            copy = copy.next = new Link<>(link.hash, link.mapping, null);
        }
        for (Link<K, V> link = chain; link != tail; link = link.next) {
            larger[link.hash & mask] = new Link<>(link.hash, link.mapping, larger[link.hash & mask]);
        }
    }

    void remove(Mapping<K, V> mapping, int hash) {
        int index = hash & (table.length - 1);
        Link<K, V> link = table[index];
        if (link.mapping == mapping) {
            table[index] = link.next;
        } else {
            while (link.next.mapping != mapping) {
                link = link.next;
            }
            link.next = link.next.next;
        }
        if (mapping.value != null) {
            size--;
        }
        mapping.value = null;
        mapping.removed = true;
        departures.afterRemoval(hash);
    }

    /** Visits the bins of the table as it was at the start, each with the bins it has since split into. */
    final class Walk {
        private final int stride = table == null ? 0 : table.length;
        private int nextBase;
        private Link<K, V>[] bins;
        private int index;
        private Link<K, V> link;

        /** The next mapping that has a value, or null at the end. */
        Mapping<K, V> next() {
            if (link != null) {
                link = link.next;
            }
            while (link == null || link.mapping.value == null) {
                if (link != null) {
                    link = link.next;
                } else if (bins != null && index + stride < bins.length) {
                    link = bins[index += stride];
                } else if (nextBase < stride) {
                    bins = table;
                    link = bins[index = nextBase++];
                } else {
                    return null;
                }
            }
            return link.mapping;
        }

        int hash() {
            return link.hash;
        }
    }
}
