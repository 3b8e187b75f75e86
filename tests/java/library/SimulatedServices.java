// racevm run => clean
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.*;
import java.security.InvalidParameterException;
import java.sql.SQLException;

public class SimulatedServices {
    public static void main(String[] args) {
        Exception[] failures = {
            new SocketTimeoutException("slow"), new ConnectException("refused"), new UnknownHostException(),
            new SQLException("no connection", new SocketException("reset")), new InvalidParameterException("id"),
        };
        for (Exception failure : failures) {
            String parent = failure.getClass().getSuperclass().getName();
            System.out.println(failure + " " + parent + " " + (failure instanceof IOException) + " " + failure.getCause());
        }
        System.out.println(ManagementFactory.getRuntimeMXBean().getName().startsWith(ProcessHandle.current().pid() + "@"));
        int processors = ManagementFactory.getOperatingSystemMXBean().getAvailableProcessors();
        System.out.println(processors == Runtime.getRuntime().availableProcessors());
        System.out.println(System.getProperty("java.specification.version").equals("" + Runtime.version().feature()));
    }
}

