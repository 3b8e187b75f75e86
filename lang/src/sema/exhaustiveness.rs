//! Whether the cases of a switch cover all values of its selector (JLS 14.11.1.1).
//!
//! The method is Maranget's, from *Warnings for pattern matching* (2007). The labels are the rows of a
//! table, whose columns are the parts of the value that are still to be looked at. The first column's type
//! is split into its alternatives, which are the subclasses that it permits or its enum constants, and
//! each goes on with the rows that match it. A record's components become new columns. A value is missing
//! if no row is left. `null` is ignored, as the language demands.

use std::cell::Cell;

use super::Sema;
use super::types::Type;
use crate::syntax::ast::{ClassKind, Modifier};
use crate::tree::{Case, CaseLabel, ClassId, Erased, FieldId, Pattern};

/// The work can grow exponentially, so a switch gets this many steps and is then taken to be exhaustive.
/// If it is not, it throws `MatchException`.
const STEP_LIMIT: u32 = 100_000;

/// What a row demands in one column.
#[derive(Clone, Copy)]
enum Demand<'p> {
    Nothing,
    Pattern(&'p Pattern),
    Constant(FieldId),
}

type Row<'p> = Vec<Demand<'p>>;

/// A value that no row matches, written as one pattern for each column.
type Example = Vec<String>;

struct Coverage<'a> {
    sema: &'a Sema<'a>,
    steps: Cell<u32>,
}

impl<'a> Sema<'a> {
    /// The label of a case that the switch lacks, if any. `default` is not taken into account.
    pub(super) fn missing_case(&'a self, selector: Type<'a>, cases: &[Case]) -> Option<String> {
        let patterns = cases.iter().filter(|case| case.guard.is_none()).flat_map(|case| &case.patterns);
        let constants = cases.iter().flat_map(|case| &case.labels).filter_map(|label| match label {
            CaseLabel::Enum { field, .. } => Some(Demand::Constant(*field)),
            _ => None,
        });
        let rows: Vec<_> = patterns.map(Demand::Pattern).chain(constants).map(|it| vec![it]).collect();
        Coverage { sema: self, steps: Cell::new(0) }.missing(&[selector], &rows)?.pop()
    }

    /// The direct subclasses of a sealed class. Without `permits`, they are those in its own file.
    fn permitted_subclasses(&'a self, sealed: ClassId) -> Vec<ClassId> {
        let class = &self[sealed];
        if let Some(permits @ [_, ..]) = class.declaration.map(|it| &it.permits[..]) {
            let named = permits.iter().filter_map(|it| self.resolve_type(it, class.scope).class());
            return named.filter(|&it| self.extends_directly(it, sealed)).collect();
        }
        let file = class.scope.unit.syntax;
        let mut classes: Vec<_> = file.classes.iter().map(|it| self.top_level_class(file, it)).collect();
        let mut next = 0;
        while let Some(&outer) = classes.get(next) {
            classes.extend(self.member_classes(outer));
            next += 1;
        }
        classes.retain(|&it| self.extends_directly(it, sealed));
        classes
    }

    fn extends_directly(&'a self, class: ClassId, parent: ClassId) -> bool {
        self.direct_supertypes(class).iter().any(|it| it.class() == Some(parent))
    }
}

impl<'a> Coverage<'a> {
    fn missing(&self, columns: &[Type<'a>], rows: &[Row]) -> Option<Example> {
        self.steps.set(self.steps.get() + 1);
        let matches_all = |row: &Row| row.iter().zip(columns).all(|(&demand, &ty)| self.covers(demand, ty));
        if self.steps.get() > STEP_LIMIT || rows.iter().any(matches_all) {
            return None;
        }
        let Some((&first, rest)) = columns.split_first() else { return Some(Vec::new()) };
        // A value of type `A & B` is covered if all of `A` is, or all of `B`.
        let mut examples =
            self.sema.components(first).into_iter().map(|part| self.missing_of(part, rest, rows));
        examples.try_fold(None, |_, example| example.map(Some))?
    }

    /// The same, where the first column has a class, array or primitive type.
    fn missing_of(&self, ty: Type<'a>, rest: &[Type<'a>], rows: &[Row]) -> Option<Example> {
        let sema = self.sema;
        let whole = || self.missing_after(self.any_of(ty), rest, rows, |demand| self.covers(demand, ty));
        let is_split = rows.is_empty() && rest.is_empty() || rows.iter().any(|row| !self.covers(row[0], ty));
        let Some(class) = ty.class().filter(|_| is_split) else { return whole() };
        let flags = sema[class].flags;
        match sema[class].kind {
            ClassKind::Record if rows.iter().any(|row| components_of(row[0], class).is_some()) => {
                self.missing_record(class, ty, rest, rows)
            }
            ClassKind::Enum => {
                let mut constants = sema.fields(class).iter().filter(|&&it| sema[it].ordinal().is_some());
                constants.find_map(|&constant| {
                    let name = format!("{}.{}", sema[class].name, sema[constant].name);
                    self.missing_after(name, rest, rows, |demand| {
                        self.covers(demand, ty) || matches!(demand, Demand::Constant(it) if it == constant)
                    })
                })
            }
            _ if flags.has(Modifier::Sealed) => {
                let subclasses = sema.permitted_subclasses(class).into_iter();
                subclasses
                    .filter_map(|subclass| sema.narrowed_to(subclass, ty))
                    .find_map(|subtype| self.missing(&[&[subtype], rest].concat(), rows))
                    .or_else(|| if flags.is_abstract() { None } else { whole() })
            }
            _ => whole(),
        }
    }

    /// Goes on with the rows that match one alternative of the first column.
    fn missing_after(
        &self,
        alternative: String,
        rest: &[Type<'a>],
        rows: &[Row],
        matches: impl Fn(Demand) -> bool,
    ) -> Option<Example> {
        let rows: Vec<_> = rows.iter().filter(|row| matches(row[0])).map(|row| row[1..].to_vec()).collect();
        Some([vec![alternative], self.missing(rest, &rows)?].concat())
    }

    fn missing_record(
        &self,
        class: ClassId,
        ty: Type<'a>,
        rest: &[Type<'a>],
        rows: &[Row],
    ) -> Option<Example> {
        let types: Vec<_> = self.sema.record_components(ty).into_iter().map(|(_, ty)| ty).collect();
        let expanded = rows.iter().filter_map(|row| {
            let anything = || self.covers(row[0], ty).then(|| vec![Demand::Nothing; types.len()]);
            Some([&components_of(row[0], class).or_else(anything)?, &row[1..]].concat())
        });
        let example = self.missing(&[&types, rest].concat(), &expanded.collect::<Vec<_>>())?;
        let (inside, after) = example.split_at(types.len());
        Some([&[format!("{}({})", self.sema[class].name, inside.join(", "))], after].concat())
    }

    fn covers(&self, demand: Demand, ty: Type<'a>) -> bool {
        match demand {
            Demand::Nothing => true,
            Demand::Constant(_) => false,
            Demand::Pattern(pattern) => {
                pattern.is_unconditional
                    || pattern.components.is_none() && self.sema.is_always_instance(ty, pattern.ty)
            }
        }
    }

    fn any_of(&self, ty: Type<'a>) -> String {
        match ty {
            Type::Class(class, _) => format!("{} _", self.sema[class].name),
            _ => format!("{} _", self.sema.type_name(ty)),
        }
    }
}

/// What a pattern for this record demands of its components.
fn components_of(demand: Demand<'_>, record: ClassId) -> Option<Row<'_>> {
    let Demand::Pattern(pattern) = demand else { return None };
    let components = pattern.components.as_ref().filter(|_| pattern.ty == Erased::Class(record))?;
    Some(components.iter().map(|(_, component)| Demand::Pattern(component)).collect())
}
