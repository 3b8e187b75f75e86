// JDK classes outside the library are reached through a wildcard import and a qualified name.
import java.nio.file.*;

public class LackingClassByWildcard {
    public static void main(String[] args) {
        Paths.get("log.txt").toString();
        Object proxy = java.net.Proxy.NO_PROXY;
    }
}
