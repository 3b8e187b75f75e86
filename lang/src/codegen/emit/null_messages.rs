//! The helpful messages of `NullPointerException`s (JEP 358), worded as for code that javac compiled
//! without `-g`: what could not be done, and which expression was `null`.

use super::{Emitter, LocalInRegister};
use crate::bytecode::Role;
use crate::sema::Known;
use crate::tree::{
    ClassId, Constant, Conversion, Erased, Expr, ExprKind, FieldId, LocalId, MethodId, Primitive,
};

/// How many steps of an expression such as `a.b[i].c` a message shows.
const MAX_DETAIL: u32 = 5;

/// What needs an object.
#[derive(Clone, Copy)]
pub(super) enum Action {
    Read(FieldId),
    Assign(FieldId),
    /// From an array with elements of this type.
    Load(Erased),
    Store(Erased),
    Length,
    Clone(Erased),
    /// On a receiver of this static type.
    Invoke(Erased, MethodId),
    HashString,
    Throw,
    Lock,
}

impl<'a> Emitter<'_, 'a> {
    /// Words the exception that the next instruction raises if `source` is `null`.
    pub(super) fn explain_null(&mut self, action: Action, source: &'a Expr) {
        if self.role != Role::Program || matches!(source.kind, ExprKind::This(_) | ExprKind::New(_)) {
            return;
        }
        let is_call = matches!(without_casts(source).kind, ExprKind::Call(_));
        let because = match self.describe(source, MAX_DETAIL) {
            Some(call) if is_call => format!(" because the return value of \"{call}\" is null"),
            Some(variable) => format!(" because \"{variable}\" is null"),
            None => String::new(),
        };
        self.asm.explain_null(self.failure(action) + &because);
    }

    /// The same for a variable that javac adds.
    pub(super) fn explain_null_in_slot(&mut self, action: Action, slot: u32) {
        if self.role == Role::Program {
            self.asm.explain_null(format!("{} because \"<local{slot}>\" is null", self.failure(action)));
        }
    }

    /// Messages call a parameter a local variable once it has been assigned to.
    pub(super) fn note_assigned(&mut self, target: &Expr) {
        if let ExprKind::Local(local) = target.kind {
            self.variables.entry(local).and_modify(|variable| variable.parameter = None);
        }
    }

    fn failure(&self, action: Action) -> String {
        let array_kind = |element: Erased| match element.primitive() {
            Some(Primitive::Boolean | Primitive::Byte) => "byte/boolean".to_owned(),
            Some(_) => self.sema.erased_name(element),
            None => "object".to_owned(),
        };
        match action {
            Action::Read(field) => format!("Cannot read field \"{}\"", self.sema[field].name),
            Action::Assign(field) => format!("Cannot assign field \"{}\"", self.sema[field].name),
            Action::Load(element) => format!("Cannot load from {} array", array_kind(element)),
            Action::Store(element) => format!("Cannot store to {} array", array_kind(element)),
            Action::Length => "Cannot read the array length".to_owned(),
            Action::Clone(array) => format!("Cannot invoke \"{}.clone()\"", self.linker.runtime_name(array)),
            Action::Invoke(receiver, method) => {
                format!("Cannot invoke \"{}\"", self.method_text(Some(receiver), method))
            }
            Action::HashString => "Cannot invoke \"String.hashCode()\"".to_owned(),
            Action::Throw => "Cannot throw exception".to_owned(),
            Action::Lock => "Cannot enter synchronized block".to_owned(),
        }
    }

    fn describe(&mut self, expr: &'a Expr, detail: u32) -> Option<String> {
        let detail = detail.checked_sub(1)?;
        let expr = without_casts(expr);
        Some(match &expr.kind {
            ExprKind::Null => "null".to_owned(),
            ExprKind::Constant(Constant::Int(value)) if i16::try_from(*value).is_ok() => value.to_string(),
            ExprKind::Local(local) => self.describe_local(*local)?,
            ExprKind::This(class) => self.describe_instance(*class),
            ExprKind::Field { object, field, .. } => {
                let symbol = &self.sema[*field];
                let owner = match object {
                    Some(object) if !symbol.flags.is_static() => self.describe(object, detail),
                    _ => Some(self.type_text(Erased::Class(symbol.class))),
                };
                owner.map_or_else(|| symbol.name.to_string(), |owner| format!("{owner}.{}", symbol.name))
            }
            ExprKind::Element { array, index } => {
                let [array, index] =
                    [(array, detail), (index, detail + 1)].map(|(part, detail)| self.describe(part, detail));
                format!("{}[{}]", array.as_deref().unwrap_or("..."), index.as_deref().unwrap_or("..."))
            }
            ExprKind::Call(call) => {
                self.method_text(call.receiver.as_ref().map(|receiver| receiver.ty), call.method)
            }
            ExprKind::Convert(Conversion::Unbox(method), _) => self.method_text(None, *method),
            ExprKind::Assign { value, .. } => self.describe(value, detail + 1)?,
            ExprKind::Update(update) if update.is_postfix => self.describe(&update.target, detail + 1)?,
            _ => return None,
        })
    }

    fn describe_local(&mut self, local: LocalId) -> Option<String> {
        if let Some(&LocalInRegister { slot, parameter, .. }) = self.variables.get(&local) {
            return Some(
                parameter
                    .map_or_else(|| format!("<local{slot}>"), |position| format!("<parameter{position}>")),
            );
        }
        let holder = self.holder_of(local)?;
        Some(format!("{}.val${}", self.describe_instance(holder), self.sema[local].name))
    }

    fn describe_instance(&self, wanted: ClassId) -> String {
        let outward =
            |class: ClassId| std::iter::successors(Some(class), |&inner| self.sema[inner].outer_instance);
        let steps = outward(self.class).take_while(|&class| class != wanted);
        steps.fold("this".to_owned(), |text, class| {
            format!("{text}.this${}", outward(class).count().saturating_sub(2))
        })
    }

    /// javac names a method after the type of its receiver, unless `Object` declares it.
    fn method_text(&self, receiver: Option<Erased>, method: MethodId) -> String {
        let symbol = &self.sema[method];
        let receiver = receiver.filter(|_| symbol.class != self.sema.known(Known::Object));
        let parameters: Vec<_> =
            self.sema.signature(method).parameters.iter().map(|&ty| self.type_text(ty)).collect();
        let owner = self.type_text(receiver.unwrap_or(Erased::Class(symbol.class)));
        format!("{owner}.{}({})", symbol.name, parameters.join(", "))
    }

    fn type_text(&self, ty: Erased) -> String {
        match (ty, ty.element()) {
            (_, Some(element)) => self.type_text(element) + "[]",
            (Erased::Class(class), _) if ty != self.object_type() && ty != self.string_type() => {
                self.sema[class].binary_name.clone()
            }
            _ => self.sema.erased_name(ty),
        }
    }
}

fn without_casts(expr: &Expr) -> &Expr {
    match &expr.kind {
        ExprKind::Convert(Conversion::Cast(_), operand) => without_casts(operand),
        _ => expr,
    }
}
