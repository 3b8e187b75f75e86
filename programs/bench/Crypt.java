// Encrypts a byte array with the XTEA block cipher and decrypts it again.
// racevm run -- 2 => clean
public class Crypt {
    static final int ROUNDS = 32, DELTA = 0x9e3779b9;
    static final int[] KEY = {0x01234567, 0x89abcdef, 0x0badcafe, 0x13579bdf};

    static int word(byte[] bytes, int at) {
        return bytes[at] << 24 | (bytes[at + 1] & 255) << 16 | (bytes[at + 2] & 255) << 8 | bytes[at + 3] & 255;
    }

    static void putWord(byte[] bytes, int at, int word) {
        for (int i = 0; i < 4; i++) bytes[at + i] = (byte) (word >>> 24 - 8 * i);
    }

    static void encrypt(byte[] in, byte[] out, int at, int[] key) {
        int left = word(in, at), right = word(in, at + 4), sum = 0;
        for (int round = 0; round < ROUNDS; round++) {
            left += ((right << 4 ^ right >>> 5) + right) ^ (sum + key[sum & 3]);
            sum += DELTA;
            right += ((left << 4 ^ left >>> 5) + left) ^ (sum + key[sum >>> 11 & 3]);
        }
        putWord(out, at, left);
        putWord(out, at + 4, right);
    }

    static void decrypt(byte[] in, byte[] out, int at, int[] key) {
        int left = word(in, at), right = word(in, at + 4), sum = DELTA * ROUNDS;
        for (int round = 0; round < ROUNDS; round++) {
            right -= ((left << 4 ^ left >>> 5) + left) ^ (sum + key[sum >>> 11 & 3]);
            sum -= DELTA;
            left -= ((right << 4 ^ right >>> 5) + right) ^ (sum + key[sum & 3]);
        }
        putWord(out, at, left);
        putWord(out, at + 4, right);
    }

    public static void main(String[] args) throws Exception {
        int share = 8 * Bench.scaled(40_000, args), length = share * Bench.THREADS;
        byte[] plain = new byte[length], secret = new byte[length], back = new byte[length];
        for (int i = 0; i < length; i++) plain[i] = (byte) (i * 31);
        Bench.inParallel(id -> {
            for (int at = id * share; at < (id + 1) * share; at += 8) encrypt(plain, secret, at, KEY);
        });
        Bench.inParallel(id -> {
            for (int at = id * share; at < (id + 1) * share; at += 8) decrypt(secret, back, at, KEY);
        });
        boolean same = true;
        for (int i = 0; i < length; i++) same &= plain[i] == back[i];
        Bench.check(same, word(secret, length - 4));
    }
}
