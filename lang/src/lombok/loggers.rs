//! The field `log`.

use super::annotations::Uses;
use super::class::Class;

/// Each annotation, the type of its logger, and the method that gives one for a name.
const LOGGERS: [(&str, &str, &str); 3] = [
    ("Slf4j", "org.slf4j.Logger", "org.slf4j.LoggerFactory.getLogger"),
    ("Log4j2", "org.apache.logging.log4j.Logger", "org.apache.logging.log4j.LogManager.getLogger"),
    ("Log", "java.util.logging.Logger", "java.util.logging.Logger.getLogger"),
];

pub(super) fn add(class: &mut Class, uses: &Uses) {
    for (annotation, ty, factory) in LOGGERS {
        let Some(logger) = uses.get(annotation).filter(|_| !class.has_field("log")) else { continue };
        let name = match logger.name_in("topic") {
            Some(topic) => format!("\"{topic}\""),
            None if annotation == "Log" => format!("{}.class.getName()", class.name()),
            None => format!("{}.class", class.name()),
        };
        class.add_first(logger.span, &format!("private static final {ty} log = {factory}({name});"));
    }
}
