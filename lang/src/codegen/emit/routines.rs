//! The start and end of each sort of routine: methods, constructors, lambdas and class initialisers.

use std::sync::OnceLock;

use super::Emitter;
use crate::bytecode::{self, Instr, Kind, Reg, Role};
use crate::codegen::link::{FieldKey, LambdaId, Linker, Routine};
use crate::diagnostic::Diagnostic;
use crate::sema::{Known, MethodKind, primitive_name};
use crate::source::Span;
use crate::syntax::ast::Modifier;
use crate::tree::{Body, ClassId, Erased, MethodId};

/// What the bytecode says about a routine, apart from its code.
struct Heading {
    name: String,
    signature: (Vec<Kind>, Option<Kind>),
    primitives: Vec<&'static str>,
    has_this: bool,
    is_hidden: bool,
    span: Span,
}

/// Compiles a routine and adds it to the program.
pub(in crate::codegen) fn compile_routine(linker: &mut Linker<'_>, routine: Routine) {
    match routine {
        Routine::Method(method) => compile_method(linker, method, method),
        Routine::Bridged { method, overridden } => compile_method(linker, method, overridden),
        Routine::Lambda { lambda, method } => compile_lambda(linker, lambda, method),
        Routine::Initializer(class) => compile_initializer(linker, class),
    }
}

fn compile_method(linker: &mut Linker<'_>, method: MethodId, known_as: MethodId) {
    let sema = linker.sema();
    let (symbol, class) = (&sema[method], &sema[sema[method].class]);
    let is_untracked = class.is_library && symbol.has_annotation("Untracked");
    let role = if is_untracked { Role::System } else { linker.role(symbol.class) };
    let member = if symbol.is_constructor() { "new" } else { symbol.name.as_str() };
    let (has_this, signature) = (!symbol.flags.is_static(), linker.signature(method));
    let mut emitter = Emitter::new(linker, symbol.class, role, member);
    emitter.this = has_this.then(|| emitter.receiver());
    emitter.is_constructor = symbol.is_constructor();
    // An instance can reach another thread while its class's initialiser is still running.
    emitter.is_class_ready = !has_this && !class.is_library;
    emitter.method(method, known_as);
    let declared = sema.signature(method);
    let types = declared.parameters.iter().chain([&declared.result]).filter(|_| class.is_library);
    let primitives = types.map(|ty| if let Erased::Primitive(it) = *ty { primitive_name(it) } else { "" });
    emitter.finish(Heading {
        name: symbol.name.to_string(),
        signature,
        primitives: primitives.collect(),
        has_this,
        is_hidden: false,
        span: symbol.span,
    });
}

fn compile_lambda(linker: &mut Linker<'_>, id: LambdaId, known_as: MethodId) {
    let (lambda, site) = (linker.lambda(id).lambda, linker.lambda(id).site);
    let (name, signature) = (linker.lambda_name(id), linker.signature(known_as));
    let mut emitter = Emitter::new(linker, site.class, site.role, site.member);
    emitter.lambda(id, known_as);
    emitter.finish(Heading {
        name,
        signature,
        primitives: Vec::new(),
        has_this: true,
        is_hidden: lambda.is_method_reference,
        span: site.span,
    });
}

fn compile_initializer(linker: &mut Linker<'_>, class: ClassId) {
    let symbol = &linker.sema()[class];
    let role = if symbol.is_library { Role::System } else { Role::Program };
    let mut emitter = Emitter::new(linker, class, role, "static");
    emitter.class_initializer();
    let (name, signature) = ("<clinit>".to_owned(), (Vec::new(), None));
    emitter.finish(Heading {
        name,
        signature,
        primitives: Vec::new(),
        has_this: false,
        is_hidden: false,
        span: symbol.span,
    });
}

impl<'a> Emitter<'_, 'a> {
    fn receiver(&mut self) -> Reg {
        self.take_slot(Kind::Ref);
        self.asm.allocate()
    }

    fn method(&mut self, method: MethodId, known_as: MethodId) {
        let (symbol, signature) = (&self.sema[method], self.sema.signature(method));
        let parameters: Vec<_> = signature.parameters.iter().map(|_| self.asm.allocate()).collect();
        if self.linker.is_operation(method) {
            self.asm.emit(Instr::EnterConcurrent, symbol.span);
        }
        if method != known_as {
            self.bridge(
                &parameters,
                signature.parameters.iter().copied(),
                signature.result,
                known_as,
                symbol.span,
            );
        }
        let Some(body) = self.sema.body(method) else { return self.implied_method(method, &parameters) };
        // javac passes the outer instance first.
        let hidden = u32::from(self.is_constructor && self.sema[self.class].outer_instance.is_some());
        self.next_slot += hidden;
        self.bind_parameters(body.parameters.iter().copied().zip(parameters.iter().copied()), 1 + hidden);
        if symbol.flags.has(Modifier::Synchronized) {
            let lock =
                self.this.unwrap_or_else(|| self.class_object(Erased::Class(self.class), None, symbol.span));
            let exit = body.block.span.last_byte();
            self.while_locked(lock, symbol.span, exit, |emitter| emitter.block(&body.block));
            return self.end(signature.result, exit);
        }
        body.constructor_call.iter().for_each(|call| self.constructor_call(call));
        self.block(&body.block);
        if symbol.kind == MethodKind::CompactConstructor {
            self.store_components(body, &parameters);
        }
        self.end(signature.result, body.block.span.last_byte());
    }

    fn end(&mut self, result: Erased, span: Span) {
        if result == Erased::Void {
            self.return_nothing(span);
        }
    }

    /// Casts the arguments, and arranges to cast the result, where `known_as` has other erased types.
    fn bridge(
        &mut self,
        registers: &[Reg],
        types: impl Iterator<Item = Erased>,
        result: Erased,
        known_as: MethodId,
        span: Span,
    ) {
        let known = self.sema.signature(known_as);
        let needs_cast = |from, to| from != to && !self.sema.is_erased_subtype(from, to);
        self.result_cast = needs_cast(result, known.result).then_some(known.result);
        let arguments = registers.iter().zip(types).zip(&known.parameters);
        let casts: Vec<_> = arguments.filter(|&((_, wanted), &given)| needs_cast(given, wanted)).collect();
        casts.into_iter().for_each(|((&register, wanted), _)| self.check_cast(register, wanted, span));
    }

    fn store_components(&mut self, body: &Body, parameters: &[Reg]) {
        for (field, &value) in self.components().into_iter().zip(parameters) {
            self.put_field(FieldKey::Declared(field), self.this, value, body.block.span.last_byte());
        }
    }

    /// The body is a method of the lambda's object, which starts by loading what that has captured.
    fn lambda(&mut self, id: LambdaId, known_as: MethodId) {
        let (sema, linked) = (self.sema, self.linker.lambda(id).clone());
        let (lambda, span, object) = (linked.lambda, linked.site.span, self.asm.allocate());
        let parameters: Vec<_> = lambda.parameters.iter().map(|_| self.asm.allocate()).collect();
        let result = sema.signature(lambda.method).result;
        self.bridge(
            &parameters,
            lambda.parameters.iter().map(|&local| sema[local].ty),
            result,
            known_as,
            span,
        );
        if linked.captures.this {
            let this = self.receiver();
            self.get_field(FieldKey::LambdaThis(id), Some(object), this, span);
            self.this = Some(this);
        } else {
            self.initialize_for_lambda_body(lambda, span);
        }
        let mut variables = Vec::new();
        for &local in &linked.captures.locals {
            let register = self.asm.allocate();
            self.get_field(FieldKey::LambdaCaptured(id, local), Some(object), register, span);
            variables.push((local, register));
        }
        variables.extend(lambda.parameters.iter().copied().zip(parameters));
        self.bind_parameters(variables, 1);
        self.block(&lambda.body);
        self.end(result, lambda.body.span.last_byte());
    }

    fn class_initializer(&mut self) {
        let (class, span) = (self.class, self.sema[self.class].span);
        let id = i32::from(self.linker.class_id(class).0);
        let ranges = self.guarded(None, |emitter| {
            emitter.initialize_supertypes(span);
            emitter.static_initializers(span);
        });
        let first = self.push_int(id, span);
        self.push_int(1, span);
        self.invoke_library("racevm.Vm", "initialized", &[Erased::INT, Erased::BOOLEAN], first, span);
        self.return_nothing(span);
        let failure = self.asm.allocate();
        self.asm.start_handler(&ranges, None, failure);
        self.asm.emit(Instr::Const(first, id as u32), span);
        let throwable = Erased::Class(self.sema.known(Known::Throwable));
        self.invoke_library("racevm.Faults", "initializerFailed", &[Erased::INT, throwable], first, span);
        self.return_nothing(span);
    }

    fn static_initializers(&mut self, span: Span) {
        let steps = self.sema.initializers(self.class, true);
        let (constants, others) = steps.split_at(self.enum_constants().len());
        self.initializers(constants, None);
        if self.linker.is_enum(self.class) {
            self.publish_constants(span);
        }
        self.initializers(others, None);
    }

    fn finish(self, heading: Heading) {
        let Heading { name, signature: (parameters, result), primitives, has_this, is_hidden, span } =
            heading;
        let assembled = match self.asm.finish() {
            Ok(assembled) => assembled,
            Err(reason) => {
                return self.sema.report(Diagnostic::error(span, format!("code too large: {reason}")));
            }
        };
        let class = &self.sema[self.class];
        let method = bytecode::Method {
            class: self.linker.class_id(self.class),
            name,
            role: self.role,
            hidden: is_hidden || (class.is_library && class.package == "racevm"),
            file: class.span.file.0,
            code: 0..0,
            has_this,
            parameters,
            result,
            primitives,
            frame_size: 0,
            handlers: Vec::new(),
            liveness: OnceLock::new(),
            seal: None,
        };
        self.linker.add(method, assembled);
    }
}
