//! Tells the packages of other people's libraries from the program's own. Only errors ask.

use crate::library::is_within;

/// Libraries that courses use, by their outermost package. The first that fits counts.
const LIBRARIES: &[(&str, &str)] = &[
    ("akka", "Akka"),
    ("android", "Android"),
    ("androidx", "Android"),
    ("ch.qos.logback", "Logback"),
    ("com.fasterxml.jackson", "Jackson"),
    ("com.google.common", "Guava"),
    ("com.google.gson", "Gson"),
    ("com.lmax.disruptor", "the Disruptor"),
    ("com.sun", "the JDK's internals"),
    ("edu.princeton.cs", "Princeton's course library"),
    ("edu.rice.pcdp", "PCDP"),
    ("io.netty", "Netty"),
    ("io.reactivex", "RxJava"),
    ("jakarta", "Jakarta EE"),
    ("javafx", "JavaFX"),
    ("jdk.incubator", "a JDK incubator"),
    ("jdk.internal", "the JDK's internals"),
    ("jdk", "the JDK's tools"),
    ("junit", "JUnit"),
    ("kotlin", "Kotlin"),
    ("lombok", "Lombok"),
    ("mpi", "MPI"),
    ("org.apache.commons", "Apache Commons"),
    ("org.apache.log4j", "Log4j 1"),
    ("org.apache.logging.log4j", "Log4j 2"),
    ("org.assertj", "AssertJ"),
    ("org.awaitility", "Awaitility"),
    ("org.hamcrest", "Hamcrest"),
    ("org.jetbrains.kotlinx.lincheck", "Lincheck"),
    ("org.junit", "JUnit"),
    ("org.mockito", "Mockito"),
    ("org.openjdk.jcstress", "jcstress"),
    ("org.openjdk.jmh", "JMH"),
    ("org.opentest4j", "JUnit"),
    ("org.slf4j", "SLF4J"),
    ("org.springframework", "Spring"),
    ("org.testng", "TestNG"),
    ("processing.core", "Processing"),
    ("reactor", "Reactor"),
    ("rx", "RxJava"),
    ("scala", "Scala"),
    ("sun", "the JDK's internals"),
];

/// How the packages of published libraries start, beside the two letters of a country.
const DOMAINS: [&str; 8] = ["com", "dev", "edu", "gnu", "info", "javax", "net", "org"];

/// Packages that we have only a part of, with their other classes. A wildcard import of one explains only
/// these names, so that a class which a student has forgotten to write stays an error.
const LEFT_OUT: &[(&str, &str)] = &[
    ("junit.framework", "JUnit4TestAdapter Protectable Test TestFailure TestListener TestResult TestSuite"),
    ("org.apache.logging.log4j", "CloseableThreadContext EventLogger LogBuilder LoggingException"),
    (
        "org.assertj.core.api",
        "BDDAssertions Condition Fail InstanceOfAssertFactories SoftAssertions WithAssertions",
    ),
    (
        "org.hamcrest",
        "BaseDescription Condition CustomMatcher CustomTypeSafeMatcher DiagnosingMatcher FeatureMatcher \
         TypeSafeDiagnosingMatcher",
    ),
    (
        "org.junit.jupiter.api",
        "AssertionFailureBuilder ClassDescriptor ClassOrderer ClassOrdererContext DisplayNameGenerator \
         MethodDescriptor MethodOrderer MethodOrdererContext",
    ),
    ("org.junit.jupiter.api.function", "ThrowingConsumer"),
    ("org.junit.jupiter.params.provider", "ArgumentsProvider"),
    ("org.junit.rules", "DisableOnDebug MethodRule RuleChain RunRules Stopwatch TestWatchman Verifier"),
    ("org.junit.runner", "Computer Describable JUnitCore Request Result Runner"),
    (
        "org.junit.runners",
        "AllTests BlockJUnit4ClassRunner JUnit4 MethodSorters Parameterized ParentRunner Suite",
    ),
    ("org.slf4j", "IMarkerFactory"),
];

/// The well-known library that a package, class or member belongs to.
pub(crate) fn library_of(name: &str) -> Option<&'static str> {
    LIBRARIES.iter().find(|(package, _)| is_within(name, package)).map(|&(_, library)| library)
}

/// Whether a package that is nowhere to be found looks like a library's, to code in the package `user`.
pub(crate) fn looks_published(package: &str, user: &str) -> bool {
    let domain = package.split('.').next().unwrap_or_default();
    let has_domain = package.contains('.') && (domain.len() == 2 || DOMAINS.contains(&domain));
    let has_same_owner = package.split('.').take(2).eq(user.split('.').take(2));
    (library_of(package).is_some() || has_domain) && !has_same_owner
}

/// Whether the class is one that we leave out of a package that we have.
pub(crate) fn is_left_out(package: &str, class: &str) -> bool {
    LEFT_OUT.iter().any(|&(it, classes)| it == package && classes.split(' ').any(|it| it == class))
}
