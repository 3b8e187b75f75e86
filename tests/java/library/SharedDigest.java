// racevm run => race MessageDigest
import java.security.MessageDigest;

public class SharedDigest {
    public static void main(String[] args) throws Exception {
        MessageDigest digest = MessageDigest.getInstance("MD5");
        new Thread(() -> digest.digest("one".getBytes())).start();
        digest.digest("two".getBytes());
    }
}
