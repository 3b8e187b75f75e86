package java.security;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import racevm.Vm;

/**
 * MD5, SHA-1 and SHA-256, which all pad a message alike and fold it into a state 64 bytes at a time. It is a
 * plain class, so threads that share one digest race.
 */
public abstract class MessageDigest implements Cloneable {
    private static final int BLOCK_BYTES = 64;
    private static final int LENGTH_BYTES = 8;

    private final String algorithm;
    private final boolean bigEndian;
    private int[] state = initialState();
    private int[] block = new int[BLOCK_BYTES / 4];
    private long length;

    MessageDigest(String algorithm, boolean bigEndian) {
        this.algorithm = algorithm;
        this.bigEndian = bigEndian;
    }

    abstract int[] initialState();

    abstract void compress(int[] state, int[] block);

    public static MessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException {
        Objects.requireNonNull(algorithm, "null algorithm name");
        String name = algorithm.toUpperCase(Locale.ROOT);
        switch (name) {
            case "MD5": return new Md5(algorithm);
            case "SHA", "SHA1", "SHA-1": return new Sha1(algorithm);
            case "SHA256", "SHA-256": return new Sha256(algorithm);
            default:
        }
        if (name.equals("MD2") || name.startsWith("SHA")) {
            Vm.unsupported("the digest " + algorithm);
        }
        throw new NoSuchAlgorithmException(algorithm + " MessageDigest not available");
    }

    public static boolean isEqual(byte[] first, byte[] second) {
        return Arrays.equals(first, second);
    }

    public final String getAlgorithm() {
        return algorithm;
    }

    public final int getDigestLength() {
        return state.length * 4;
    }

    public void update(byte input) {
        int at = (int) (length++ % BLOCK_BYTES);
        block[at / 4] = (at % 4 == 0 ? 0 : block[at / 4]) | (input & 0xff) << shift(at, 4);
        if (at == BLOCK_BYTES - 1) {
            compress(state, block);
        }
    }

    public void update(byte[] input) {
        update(input, 0, input.length);
    }

    public void update(byte[] input, int offset, int count) {
        if (input == null) {
            throw new IllegalArgumentException("No input buffer given");
        }
        if (input.length - offset < count) {
            throw new IllegalArgumentException("Input buffer too short");
        }
        if (count < 0) {
            throw new ArrayIndexOutOfBoundsException();
        }
        for (int i = 0; i < count; i++) {
            update(input[offset + i]);
        }
    }

    public byte[] digest(byte[] input) {
        update(input);
        return digest();
    }

    public byte[] digest() {
        long bits = length * 8;
        update((byte) 0x80);
        for (int zeros = Math.floorMod(-LENGTH_BYTES - length, BLOCK_BYTES); zeros > 0; zeros--) {
            update((byte) 0);
        }
        for (int i = 0; i < LENGTH_BYTES; i++) {
            update((byte) (bits >>> shift(i, LENGTH_BYTES)));
        }
        byte[] result = new byte[getDigestLength()];
        for (int i = 0; i < result.length; i++) {
            result[i] = (byte) (state[i / 4] >>> shift(i, 4));
        }
        reset();
        return result;
    }

    public void reset() {
        state = initialState();
        length = 0;
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
        MessageDigest copy = (MessageDigest) super.clone();
        copy.state = state.clone();
        copy.block = block.clone();
        return copy;
    }

    /** Where the byte with this index lies in a word of so many bytes. */
    private int shift(int index, int wordBytes) {
        return 8 * (bigEndian ? wordBytes - 1 - index % wordBytes : index % wordBytes);
    }

    /** The first 32 bits after the binary point. The constants of MD5 and SHA-256 are defined so. */
    private static int fraction(double value) {
        return (int) (long) (value * 0x1p32);
    }

    private static final class Md5 extends MessageDigest {
        private static final int[] ROTATIONS = {7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21};
        private static final int[] SINES = new int[64];

        static {
            for (int i = 0; i < SINES.length; i++) {
                SINES[i] = fraction(Math.abs(Math.sin(i + 1)));
            }
        }

        Md5(String name) {
            super(name, false);
        }

        @Override
        int[] initialState() {
            return new int[] {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
        }

        @Override
        void compress(int[] state, int[] block) {
            int a = state[0], b = state[1], c = state[2], d = state[3];
            for (int i = 0; i < 64; i++) {
                int mixed = switch (i / 16) {
                    case 0 -> (b & c | ~b & d) + block[i];
                    case 1 -> (d & b | ~d & c) + block[(5 * i + 1) % 16];
                    case 2 -> (b ^ c ^ d) + block[(3 * i + 5) % 16];
                    default -> (c ^ (b | ~d)) + block[7 * i % 16];
                };
                int next = b + Integer.rotateLeft(a + mixed + SINES[i], ROTATIONS[i / 16 * 4 + i % 4]);
                a = d; d = c; c = b; b = next;
            }
            add(state, a, b, c, d);
        }
    }

    private static final class Sha1 extends MessageDigest {
        Sha1(String name) {
            super(name, true);
        }

        @Override
        int[] initialState() {
            return new int[] {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0};
        }

        @Override
        void compress(int[] state, int[] block) {
            int[] words = Arrays.copyOf(block, 80);
            int a = state[0], b = state[1], c = state[2], d = state[3], e = state[4];
            for (int i = 0; i < words.length; i++) {
                if (i >= 16) {
                    words[i] = Integer.rotateLeft(words[i - 3] ^ words[i - 8] ^ words[i - 14] ^ words[i - 16], 1);
                }
                int mixed = switch (i / 20) {
                    case 0 -> (b & c | ~b & d) + 0x5a827999;
                    case 1 -> (b ^ c ^ d) + 0x6ed9eba1;
                    case 2 -> (b & c | b & d | c & d) + 0x8f1bbcdc;
                    default -> (b ^ c ^ d) + 0xca62c1d6;
                };
                int next = Integer.rotateLeft(a, 5) + mixed + e + words[i];
                e = d; d = c; c = Integer.rotateLeft(b, 30); b = a; a = next;
            }
            add(state, a, b, c, d, e);
        }
    }

    private static final class Sha256 extends MessageDigest {
        private static final int[] SQUARE_ROOTS = new int[8];
        private static final int[] CUBE_ROOTS = new int[64];

        static {
            for (int number = 2, primes = 0; primes < CUBE_ROOTS.length; number++) {
                int divisor = 2;
                while (number % divisor != 0) {
                    divisor++;
                }
                if (divisor == number) {
                    if (primes < SQUARE_ROOTS.length) {
                        SQUARE_ROOTS[primes] = fraction(Math.sqrt(number));
                    }
                    CUBE_ROOTS[primes++] = fraction(Math.cbrt(number));
                }
            }
        }

        Sha256(String name) {
            super(name, true);
        }

        @Override
        int[] initialState() {
            return SQUARE_ROOTS.clone();
        }

        @Override
        void compress(int[] state, int[] block) {
            int[] words = Arrays.copyOf(block, 64);
            int a = state[0], b = state[1], c = state[2], d = state[3];
            int e = state[4], f = state[5], g = state[6], h = state[7];
            for (int i = 0; i < words.length; i++) {
                if (i >= 16) {
                    int far = words[i - 15], near = words[i - 2];
                    words[i] = words[i - 16] + (right(far, 7) ^ right(far, 18) ^ far >>> 3)
                            + words[i - 7] + (right(near, 17) ^ right(near, 19) ^ near >>> 10);
                }
                int first = h + (right(e, 6) ^ right(e, 11) ^ right(e, 25)) + (e & f | ~e & g) + CUBE_ROOTS[i] + words[i];
                int second = (right(a, 2) ^ right(a, 13) ^ right(a, 22)) + (a & b | a & c | b & c);
                h = g; g = f; f = e; e = d + first; d = c; c = b; b = a; a = first + second;
            }
            add(state, a, b, c, d, e, f, g, h);
        }

        private static int right(int word, int distance) {
            return Integer.rotateRight(word, distance);
        }
    }

    private static void add(int[] state, int... words) {
        for (int i = 0; i < words.length; i++) {
            state[i] += words[i];
        }
    }
}
