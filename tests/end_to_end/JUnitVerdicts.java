import static org.junit.platform.engine.discovery.ClassNameFilter.includeClassNamePatterns;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClasspathRoots;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the compiled tests in a folder under the real JUnit, and prints a sorted line for each test or row. */
public class JUnitVerdicts implements TestExecutionListener {
    private final Map<String, String> verdicts = new TreeMap<>();
    private TestPlan plan;

    public static void main(String[] args) {
        JUnitVerdicts listener = new JUnitVerdicts();
        LauncherFactory.create().execute(
                LauncherDiscoveryRequestBuilder.request()
                        .selectors(selectClasspathRoots(Set.of(Path.of(args[0]))))
                        .filters(includeClassNamePatterns(".*"))
                        .build(),
                listener);
        listener.verdicts.forEach((name, verdict) -> System.out.println(name + " " + verdict));
        System.exit(0);
    }

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        this.plan = plan;
    }

    @Override
    public void executionSkipped(TestIdentifier node, String reason) {
        note(node, "skipped");
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        switch (result.getStatus()) {
            case ABORTED -> note(node, "skipped");
            case FAILED -> note(node, "failed: " + describe(result.getThrowable().get()));
            default -> {
                if (node.isTest()) {
                    verdicts.putIfAbsent(name(node), "ok");
                }
            }
        }
    }

    private static String describe(Throwable failure) {
        String type = failure.getClass().getName(), message = failure.getMessage();
        String text = message == null ? type : failure instanceof AssertionError ? message : type + ": " + message;
        return text.strip().replaceAll("\\s+", " ");
    }

    /** What befalls a class befalls all its tests. The first repetition that does not pass counts. */
    private void note(TestIdentifier node, String verdict) {
        if (node.getSource().orElse(null) instanceof MethodSource) {
            verdicts.merge(name(node), verdict, (earlier, later) -> earlier.equals("ok") ? later : earlier);
        } else {
            plan.getChildren(node).forEach(child -> note(child, verdict));
        }
    }

    private String name(TestIdentifier node) {
        MethodSource method = (MethodSource) node.getSource().get();
        String name = method.getClassName() + "#" + method.getMethodName(), shown = node.getDisplayName();
        if (node.getUniqueId().startsWith("[engine:junit-vintage]") && shown.endsWith("]")) {
            return name + "[" + (Integer.parseInt(shown.replaceAll(".*\\[|]", "")) + 1) + "]";
        }
        return shown.startsWith("[") ? name + shown.substring(0, shown.indexOf(']') + 1) : name;
    }
}
