// racevm run => clean
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

public class MessageDigests {
    static String hex(byte[] bytes) {
        return new BigInteger(1, bytes).toString(16);
    }

    public static void main(String[] args) throws Exception {
        for (String name : new String[] {"MD5", "sha-1", "SHA-256"}) {
            MessageDigest digest = MessageDigest.getInstance(name);
            System.out.println(digest.getAlgorithm() + " " + digest.getDigestLength());
            // Around the lengths at which the padding needs another block.
            for (int length : new int[] {0, 1, 55, 56, 63, 64, 65, 200}) {
                byte[] message = new byte[length];
                for (int i = 0; i < length; i++) message[i] = (byte) (37 * i - length);
                System.out.println(hex(digest.digest(message)));
            }
            digest.update("forgotten".getBytes());
            digest.reset();
            digest.update("a password".getBytes(), 2, 4);
            MessageDigest copy = (MessageDigest) digest.clone();
            copy.update((byte) '!');
            System.out.println(MessageDigest.isEqual(digest.digest(), digest.digest("pass".getBytes())));
            System.out.println(hex(copy.digest()));
        }
        try {
            MessageDigest.getInstance("ROT13");
        } catch (NoSuchAlgorithmException e) {
            System.out.println(e);
        }
    }
}
