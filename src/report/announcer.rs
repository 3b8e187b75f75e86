//! Decides how much to say about each finding, so that a flood of them stays readable.

use racevm_lang::bytecode::Program;
use racevm_vm::{Finding, Warning};

use super::notice::Notice;
use super::warning::blame_for_hang;
use super::{deadlock, exception, race};

const RACES_IN_FULL: usize = 10;
/// Up to here, a further race gets one line.
const RACES_IN_BRIEF: usize = 40;
const DEADLOCKS_IN_FULL: usize = 3;
const EXCEPTIONS_IN_FULL: usize = 3;

/// Gives the findings of an execution or a search their text, one after the other.
pub struct Announcer<'a> {
    program: &'a Program,
    races: usize,
    deadlocks: usize,
    exceptions: usize,
    /// Advice is given once, however many races it applies to.
    advice_given: Vec<String>,
}

impl<'a> Announcer<'a> {
    /// An announcer that has told nothing yet.
    pub fn new(program: &'a Program) -> Announcer<'a> {
        Announcer { program, races: 0, deadlocks: 0, exceptions: 0, advice_given: Vec::new() }
    }

    /// The text for the next finding, unless there have been too many of its kind.
    pub fn announce(&mut self, finding: Finding) -> Option<String> {
        self.announce_beside(finding, &[])
    }

    /// The same where the warnings are known, since one of them may explain a deadlock.
    pub fn announce_beside(&mut self, finding: Finding, warnings: &[&Warning]) -> Option<String> {
        let (seen, most, kind) = match finding {
            Finding::Race(_) => (&mut self.races, RACES_IN_BRIEF, "races"),
            Finding::Deadlock(_) => (&mut self.deadlocks, DEADLOCKS_IN_FULL, "deadlocks"),
            Finding::Exception(_) => (&mut self.exceptions, EXCEPTIONS_IN_FULL, "uncaught exceptions"),
        };
        *seen += 1;
        if *seen > most {
            let title = format!("further {kind} are only counted; --json FILE lists them");
            return (*seen == most + 1).then(|| Notice::aside(title).render());
        }
        let notice = match finding {
            Finding::Race(race) if self.races > RACES_IN_FULL => race::brief(self.program, race),
            Finding::Race(race) => race::notice(self.program, race, &mut self.advice_given),
            Finding::Deadlock(_) | Finding::Exception(_) => notice_of(self.program, finding, warnings),
        };
        Some(notice.render())
    }
}

/// All that there is to say about a finding, whatever was said before.
pub(crate) fn notice_of<'a>(program: &'a Program, finding: Finding, warnings: &[&Warning]) -> Notice<'a> {
    let mut notice = match finding {
        Finding::Race(race) => race::notice(program, race, &mut Vec::new()),
        Finding::Deadlock(deadlock) => deadlock::notice(program, deadlock),
        Finding::Exception(uncaught) => exception::notice(program, uncaught),
    };
    if let Finding::Deadlock(deadlock) = finding
        && let Some((why, fix)) = blame_for_hang(program, deadlock, warnings.iter().copied())
    {
        notice.replace_note("why", &why);
        notice.replace_note("fix", fix);
    }
    notice
}
