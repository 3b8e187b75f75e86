//! The results of tests in the XML of Maven's Surefire, which autograders and CI servers read.

use std::io;

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use super::test_result::{Status, TestResult};
use super::test_suite::SuiteReport;
use super::text::printable_lines;
use crate::Outcome;

/// Real time would make the file differ from run to run.
const TIME: (&str, &str) = ("time", "0");

impl SuiteReport<'_> {
    /// What `--junit-xml` writes: one suite, called `name`, with the tests of all classes.
    pub fn junit_xml(&self, name: &str) -> Vec<u8> {
        let mut xml = Writer::new_with_indent(Vec::new(), b' ', 2);
        self.write_xml(&mut xml, name).expect("writing to memory cannot fail");
        [xml.into_inner(), b"\n".into()].concat()
    }

    fn write_xml(&self, xml: &mut Writer<Vec<u8>>, name: &str) -> io::Result<()> {
        let number =
            |tag| self.results.iter().filter(|result| element(result) == Some(tag)).count().to_string();
        xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
        xml.create_element("testsuite")
            .with_attributes([("name", &*plain(name)), TIME, ("tests", &*self.results.len().to_string())])
            .with_attribute(("errors", &*number("error")))
            .with_attribute(("skipped", &*number("skipped")))
            .with_attribute(("failures", &*number("failure")))
            .write_inner_content(|xml| self.results.iter().try_for_each(|result| write_case(xml, result)))?;
        Ok(())
    }
}

/// As in Surefire, a failure is a test that has shown a fault, and an error one that could not finish.
fn element(result: &TestResult) -> Option<&'static str> {
    match result.status {
        Status::Ran(Outcome::Clean) => None,
        Status::Skipped => Some("skipped"),
        Status::Unsupported | Status::Ran(Outcome::Limit) => Some("error"),
        Status::Ran(_) => Some(if result.error_class.is_some() { "error" } else { "failure" }),
    }
}

fn write_case(xml: &mut Writer<Vec<u8>>, result: &TestResult) -> io::Result<()> {
    let (name, class) = (plain(&result.method_and_row()), plain(&result.test.class));
    let case =
        xml.create_element("testcase").with_attributes([("name", &*name), ("classname", &*class), TIME]);
    let details = plain(&without_colours(&result.details));
    let Some(tag) = element(result) else {
        let warnings = |xml: &mut Writer<_>| {
            xml.create_element("system-err").write_text_content(BytesText::new(&details)).map(drop)
        };
        return if result.has_warnings { case.write_inner_content(warnings) } else { case.write_empty() }
            .map(drop);
    };
    case.write_inner_content(|xml| {
        let verdict = xml.create_element(tag).with_attribute(("message", &*plain(&result.remark)));
        if result.status == Status::Skipped {
            return verdict.write_empty().map(drop);
        }
        let outcome = serde_json::to_value(result.status)?;
        let kind = result.error_class.as_deref().or(outcome.as_str()).unwrap_or_default();
        verdict.with_attribute(("type", &*plain(kind))).write_text_content(BytesText::new(&details))?;
        if !result.output.is_empty() {
            xml.create_element("system-out").write_text_content(BytesText::new(&plain(&result.output)))?;
        }
        Ok(())
    })?;
    Ok(())
}

/// Text without the characters that XML forbids.
fn plain(text: &str) -> String {
    printable_lines(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

/// Every escape sequence in a report is a colour, which ends with `m`.
fn without_colours(report: &str) -> String {
    let mut parts = report.split('\x1b');
    let first = parts.next();
    first.into_iter().chain(parts.map(|part| part.split_once('m').map_or(part, |(_, text)| text))).collect()
}
