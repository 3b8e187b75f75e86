//! The detector, and the way that events take to it.

use racevm_detector::{Algorithm, Analysis, Escape, FastTrack, Granularity, Ownership, Setup, SyncId};
use racevm_lang::bytecode::{Check, Program};

use crate::heap::SideTable;
use crate::{Observer, Options};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Route {
    /// Nobody listens.
    Off,
    /// FastTrack is called directly, and the escape filter lives in the objects' headers.
    Direct,
    /// Each event is built in full, for any detector and for an observer.
    General,
}

/// The state in which objects start on the direct route.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Birth {
    Fresh,
    /// A suppressed race may publish an object unsafely, and the races behind it must still be found.
    Owned,
    /// Nothing is filtered.
    Escaped,
}

/// For `--stats`: the accesses that each of the compiler's passes takes off the detector.
#[derive(Default)]
pub(crate) struct Savings {
    pub covered: u64,
    pub thread_local: u64,
    pub read_only: u64,
    pub in_sweeps: u64,
}

pub(crate) struct Tracker {
    pub route: Route,
    pub fasttrack: FastTrack,
    pub analysis: Option<Analysis>,
    /// Accesses are checked if the compiler marked them as this, or as anything less certain.
    pub checks_up_to: Check,
    birth: Birth,
    /// Whether loops and copies may be checked ahead.
    pub sweeps: bool,
    /// For each sweep, how many more entries go by before it is tried again.
    pub sweep_pauses: Vec<u8>,
    /// Somebody asks for the VM's own accesses and synchronisation too.
    pub wants_untracked: bool,
    /// Hands out the ids of clocks. Each belongs to an object and is forgotten with it.
    pub clocks: SideTable<()>,
    /// What threads release when they end, for the shutdown hooks.
    pub shutdown_clock: Option<SyncId>,
    pub switches: u64,
    pub savings: Savings,
}

impl Tracker {
    pub fn new(program: &Program, options: &Options, observer: Option<&dyn Observer>) -> Tracker {
        let suppresses = !options.suppress.is_empty();
        let route = match &options.detector {
            _ if observer.is_some() => Route::General,
            None => Route::Off,
            Some(setup) if has_direct_route(setup) && !options.stats => Route::Direct,
            Some(_) => Route::General,
        };
        let birth = match options.detector.as_ref().map(|setup| setup.escape) {
            Some(Escape::Off) => Birth::Escaped,
            _ if suppresses => Birth::Owned,
            _ => Birth::Fresh,
        };
        let mut analysis = options.detector.as_ref().filter(|_| route == Route::General).map(Analysis::new);
        if let Some(analysis) = analysis.as_mut().filter(|_| suppresses) {
            analysis.never_fresh();
        }
        Tracker {
            route,
            sweeps: route == Route::Direct && birth != Birth::Escaped,
            sweep_pauses: vec![0; program.sweeps.len()],
            fasttrack: FastTrack::new(),
            checks_up_to: if birth == Birth::Fresh { Check::Tracked } else { Check::ReadOnly },
            birth,
            wants_untracked: analysis.as_ref().is_some_and(Analysis::wants_untracked)
                || observer.is_some_and(Observer::wants_untracked),
            analysis,
            clocks: SideTable::default(),
            shutdown_clock: None,
            switches: 0,
            savings: Savings::default(),
        }
    }

    pub fn reset(&mut self) {
        if self.route == Route::Direct {
            self.fasttrack.reset();
        }
        if let Some(analysis) = &mut self.analysis {
            analysis.reset();
        }
        self.clocks.clear();
        self.savings = Savings::default();
        (self.shutdown_clock, self.switches) = (None, 0);
    }

    /// The state word of an object that the current thread allocates now.
    #[inline(always)]
    pub fn newborn(&self) -> Ownership {
        match self.birth {
            Birth::Fresh => Ownership::fresh(self.fasttrack.epoch()),
            Birth::Owned => Ownership::owned(self.fasttrack.epoch()),
            Birth::Escaped => Ownership::ESCAPED,
        }
    }

    pub fn is_precise(&self) -> bool {
        self.analysis.as_ref().is_none_or(Analysis::is_precise)
    }
}

fn has_direct_route(setup: &Setup) -> bool {
    setup.algorithm == Algorithm::FastTrack
        && matches!(setup.escape, Escape::Exact | Escape::Off)
        && setup.granularity == Granularity::Field
        && setup.without.is_empty()
}
