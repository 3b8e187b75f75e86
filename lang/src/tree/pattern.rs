//! Typed patterns.

use super::{Erased, LocalId, MethodId};
use crate::source::Span;

/// What `instanceof` or a `case` tests a value against.
#[derive(Debug)]
pub(crate) struct Pattern {
    pub ty: Erased,
    /// Whether it matches without a test, and so matches `null` too.
    pub is_unconditional: bool,
    /// `None` for a record pattern and for `_`.
    pub variable: Option<LocalId>,
    /// Those of a record pattern, each with its accessor.
    pub components: Option<Vec<(MethodId, Pattern)>>,
    pub span: Span,
}

impl Pattern {
    /// The variables that a match gives a value.
    pub fn variables(&self) -> Vec<LocalId> {
        let nested = self.components.iter().flatten().flat_map(|(_, component)| component.variables());
        self.variable.into_iter().chain(nested).collect()
    }
}
