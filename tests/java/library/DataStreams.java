// Primitive values as bytes.
// racevm run => clean
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.util.Arrays;
import java.util.concurrent.Callable;

public class DataStreams {
    public static void main(String[] args) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(-2);
        out.writeDouble(1.5);
        out.writeBoolean(true);
        out.writeChar('€');
        out.writeUTF("a\0é€");
        out.writeBytes("one\r\ntwo");
        show(out.size(), bytes.toByteArray());
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        show(in.readInt(), in.readDouble(), in.readBoolean(), in.readChar(), in.readUTF().equals("a\0é€"));
        show(in.readLine(), in.readLine(), in.readLine());
        attempt(() -> in.readLong());
    }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    static void attempt(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception failure) {
            System.out.println(failure);
        }
    }
}
