// JDK classes outside the library are reached through a wildcard import and a qualified name.
import java.nio.channels.*;

public class LackingClassByWildcard {
    public static void main(String[] args) throws Exception {
        Selector.open().close();
        Object proxy = java.net.Proxy.NO_PROXY;
    }
}
